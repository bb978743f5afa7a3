//! Decides from a file's path whether it is an input or an expected output, and which case it
//! belongs to. `cases.rs` uses this to pair the files.
//!
//! A *role word* is a word in the path that shows the kind of file, such as `in`, `out` or `ans`.

use crate::workspace::parts;
use std::path::{Path, PathBuf};

const DATA_EXTENSIONS: [&str; 3] = ["txt", "dat", "data"];
/// A file is not test data if it has one of these extensions, or one of these words in its name.
const OTHER_EXTENSIONS: &str =
    "md rst html pdf doc docx tex png jpg jpeg gif svg json yml yaml toml \
    xml ini conf cfg log rs c cc cpp h py java pas js sh bat ps exe";
const NOTE_WORDS: &str = "readme note notes license licence todo";
const LONG_ROLE_WORDS: [(&str, &str); 7] = [
    ("input", " in "),
    ("输入", " in "),
    ("output", " out "),
    ("输出", " out "),
    ("answer", " ans "),
    ("expected", " ans "),
    ("答案", " ans "),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Input,
    Answer,
    /// The path has no role word. An example is Polygon's input `01`, whose expected output is
    /// `01.a`.
    Unstated,
}

#[derive(PartialEq)]
pub struct Name {
    pub file: PathBuf,
    /// `file` as text, with `/` as the separator.
    pub path: String,
    /// The file's extension, in lower case.
    pub extension: String,
    /// Whether the file is an input or an expected output. The last `in`, `out` or `ans` in the
    /// path decides this, so `in/1.out` is an expected output.
    pub role: Role,
    /// The words and numbers in the path, in lower case and without the role words and the
    /// `DATA_EXTENSIONS`. The files of one case have the same key.
    pub key: Vec<String>,
    /// Whether the file looks like test data. It is false for a program or a document, such as
    /// `gen_input.py`.
    pub is_data: bool,
}

impl Name {
    pub fn new(file: &Path) -> Self {
        let path = with_slashes(file);
        let extension = extension(file);
        // The extension `.a` means the same as `.ans`.
        let spelt_out = if extension == "a" { file.with_extension("ans") } else { file.into() };
        let mut normalised = with_slashes(&spelt_out).to_lowercase();
        // Shorten the long role words, even inside another word, as in `sampleinput1`.
        for (long, short) in LONG_ROLE_WORDS {
            normalised = normalised.replace(&format!("{long}s"), short).replace(long, short);
        }
        let mut words = parts(&normalised);
        words.retain(|word| word.starts_with(char::is_alphanumeric));
        let is_stated = |word: &&str| role_of(word) != Role::Unstated;
        let role = words.iter().copied().rfind(is_stated).map_or(Role::Unstated, role_of);
        let in_role_folder =
            normalised.split('/').rev().skip(1).any(|folder| is_stated(&folder.trim()));
        let is_data = in_role_folder
            || words.last().map_or(false, is_stated)
            || DATA_EXTENSIONS.contains(&extension.as_str())
            || extension.is_empty()
            // A file is also test data if its extension contains a digit, as in `task.in.1a`.
            || extension.contains(char::is_numeric) && !is_archive(file);
        let is_in_key = |word: &&str| !is_stated(word) && !DATA_EXTENSIONS.contains(word);
        let key = words.into_iter().filter(is_in_key).map(String::from).collect();
        Name { file: file.into(), path, extension, role, key, is_data }
    }

    /// Returns the paths in `others` that are most similar to this path. To compare two paths, it
    /// removes their common prefix and suffix. The less that remains, the more similar they are.
    pub fn most_similar<'a>(&self, others: &[&'a Name]) -> Vec<&'a Name> {
        let distance = |other: &Name| {
            let (mut ours, mut theirs) = (&parts(&self.path)[..], &parts(&other.path)[..]);
            while !ours.is_empty() && ours.first() == theirs.first() {
                ours = &ours[1..];
                theirs = &theirs[1..];
            }
            let same_end = ours.iter().rev().zip(theirs.iter().rev()).take_while(|(a, b)| a == b);
            ours.len().max(theirs.len()) - same_end.count()
        };
        let least = others.iter().map(|other| distance(other)).min();
        others.iter().copied().filter(|other| Some(distance(other)) == least).collect()
    }

    /// Says why a file that was not paired counts as a failure. Returns `None` if the file does not
    /// look like part of a case. `unpaired` lists every file that was not paired.
    pub fn why_not_run(&self, unpaired: &[&Name]) -> Option<String> {
        let file_name = self.path.rsplit('/').next()?.to_lowercase();
        let is_one_of = |list: &str, word: &str| list.split_whitespace().any(|it| it == word);
        let has_word = |list| parts(&file_name).iter().any(|word| is_one_of(list, word));
        let is_named_like_a_case =
            file_name.contains(char::is_numeric) || has_word("test case sample");
        // Two files such as `big.txt` and `big_result.txt` are probably a case.
        let extends = |other: &&Name| {
            self.is_data
                && other.is_data
                && other.key != self.key
                && self.key.starts_with(&other.key)
        };
        let reason = match self.role {
            _ if is_archive(&self.file) => "it is an archive; unpack it, and move the archive away",
            _ if is_one_of(OTHER_EXTENSIONS, &self.extension) || has_word(NOTE_WORDS) => {
                return None
            }
            Role::Unstated if !is_named_like_a_case && !unpaired.iter().any(extends) => {
                return None
            }
            Role::Answer => {
                "it looks like an expected output, but it has no matching input file; name a pair \
                 like 2.in and 2.out, or move the file away"
            }
            Role::Unstated => {
                "it may be part of a case; name a pair like 2.in and 2.out, or move the file away"
            }
            Role::Input => {
                "it looks like an input, but it has no matching expected output; name a pair like \
                 2.in and 2.out, or move the file away and use `cargo judge run`"
            }
        };
        Some(format!("{} was not run: {reason}", self.path))
    }
}

/// Whether this is a backup, lock or metadata file that an editor, an archiver or the system
/// created.
pub fn is_leftover(path: &Path) -> bool {
    const BACKUPS: [&str; 9] =
        ["bak", "old", "orig", "rej", "save", "swp", "swo", "kate-swp", "tmp"];
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    // A hidden file with an extension, such as `.1.in`, may still be a case.
    let is_hidden = name.starts_with('.') && (path.is_dir() || path.extension().is_none());
    let is_lock = [".#", ".~", "~$"].iter().any(|mark| name.starts_with(mark));
    let is_backup = name.ends_with('~')
        || name.starts_with('#') && name.ends_with('#')
        || name.contains("___jb_")
        || !path.is_dir() && BACKUPS.contains(&extension(path).as_str());
    let is_about_files = name.starts_with("._")
        || name.starts_with("paxheader")
        || name.ends_with("zone.identifier")
        || matches!(name.as_str(), "__macosx" | "thumbs.db" | "desktop.ini");
    is_hidden || is_lock || is_backup || is_about_files
}

/// Decides from a file's name whether it is an input, an expected output, or neither. The folders
/// in `path` are ignored.
pub fn role_of_file(path: &Path) -> Role {
    Name::new(path.file_name().unwrap_or_default().as_ref()).role
}

pub fn is_archive(file: &Path) -> bool {
    ["zip", "rar", "7z", "tar", "tgz", "gz", "xz", "bz2", "zst"].contains(&extension(file).as_str())
}

fn with_slashes(file: &Path) -> String {
    file.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

fn extension(file: &Path) -> String {
    file.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn role_of(word: &str) -> Role {
    match word {
        "in" => Role::Input,
        "out" | "ans" => Role::Answer,
        _ => Role::Unstated,
    }
}
