//! Finds the problems that match what the user typed, which may be a name, part of a name, or a
//! path.

use std::path::{Component, Path, PathBuf};

/// What the user typed to choose a problem.
pub struct Typed<'a> {
    pub text: &'a str,
    /// The text as a path, which need not exist.
    pub path: PathBuf,
    /// The existing file or folder that `path` leads to, as an absolute path without links or `..`.
    pub resolved: Option<PathBuf>,
}

impl<'a> Typed<'a> {
    /// A relative path may start from the current folder, or otherwise from the checkout's `root`.
    pub fn new(text: &'a str, root: &Path) -> Self {
        // On Windows, a quoted path that ends with `\"` reaches us with a `"` at its end.
        let path = PathBuf::from(text.trim_end_matches('"').replace('\\', "/"));
        let resolved = path.canonicalize().or_else(|_| root.join(&path).canonicalize()).ok();
        Typed { text, path, resolved }
    }

    pub fn is_missing_source_file(&self) -> bool {
        let extension = self.path.extension().unwrap_or_default().to_ascii_lowercase();
        (extension == "rs" || extension == "cpp") && self.resolved.is_none()
    }
}

/// The ways in which the typed text can match a problem, from best to worst. The examples are for
/// `poj-3461`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    /// A path that leads into the problem's folder, such as `.` when the user is in that folder.
    ResolvedPath,
    /// A path such as `problems/poj-3461/notes` that does not exist, or that leads elsewhere
    /// because the problem's folder is a link.
    WrittenPath,
    /// `POJ3461`.
    AllWords,
    /// `3461`.
    SomeWords,
}

/// Returns the `names` that match best. It returns several names if `typed` is ambiguous.
pub fn fitting<'a>(names: &'a [String], typed: &Typed) -> Vec<&'a str> {
    let best = names.iter().filter_map(|name| fit(name, typed)).min();
    let names = names.iter().map(String::as_str);
    names.filter(|name| best.is_some() && fit(name, typed) == best).collect()
}

fn fit(name: &str, typed: &Typed) -> Option<Fit> {
    if typed.path == Path::new(name) {
        Some(Fit::Exact)
    } else if typed.resolved.as_deref().map(owner) == Some(Path::new(name)) {
        Some(Fit::ResolvedPath)
    } else if owner(&after_last_parent(&typed.path)) == Path::new(name) {
        Some(Fit::WrittenPath)
    } else if words(name) == words(typed.text) {
        Some(Fit::AllWords)
    } else {
        holds(&words(name), &words(typed.text)).then_some(Fit::SomeWords)
    }
}

/// The part of the path after its last `..`. The path may have left any folder before that.
fn after_last_parent(path: &Path) -> PathBuf {
    let mut rest = PathBuf::new();
    for component in path.components() {
        match component {
            Component::ParentDir => rest.clear(),
            _ => rest.push(component),
        }
    }
    rest
}

/// For a path into `problems/NAME` or `testdata/NAME`, returns `NAME`. Any other path is returned
/// unchanged.
fn owner(path: &Path) -> &Path {
    let is_home = |home: &Path| home.ends_with("problems") || home.ends_with("testdata");
    let folder = path.ancestors().find(|folder| folder.parent().map_or(false, is_home));
    folder.and_then(Path::file_name).map_or(path, Path::new)
}

/// Splits a name into lower-case runs of letters and runs of digits. `luogu-p3375` gives `luogu`,
/// `p` and `3375`.
fn words(name: &str) -> Vec<String> {
    let words = parts(name).into_iter().filter(|part| part.starts_with(char::is_alphanumeric));
    words.map(str::to_lowercase).collect()
}

/// Splits `text` into runs of letters, runs of digits, and single other characters.
pub fn parts(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(first) = text.chars().next() {
        let goes_on = |next: char| {
            first.is_alphabetic() && next.is_alphabetic() || first.is_numeric() && next.is_numeric()
        };
        let len = text.find(|next| !goes_on(next)).unwrap_or(text.len());
        let (part, rest) = text.split_at(len.max(first.len_utf8()));
        parts.push(part);
        text = rest;
    }
    parts
}

fn holds(words: &[String], part: &[String]) -> bool {
    !part.is_empty() && words.windows(part.len()).any(|window| window == part)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_words_fit_and_a_whole_name_fits_best() {
        let names =
            ["aoj-alds1-14-b", "luogu-p3375", "poj-3461", "poj-3461-fast", "hdu-34610", "A", "a"];
        let names = names.map(String::from);
        for (typed, expected) in [
            ("P3375", &["luogu-p3375"][..]),
            ("3375", &["luogu-p3375"]),
            ("ALDS1_14_B", &["aoj-alds1-14-b"]),
            ("POJ3461", &["poj-3461"]),
            ("3461", &["poj-3461", "poj-3461-fast"]),
            ("A", &["A"]),
            ("346", &[]),
            ("-", &[]),
            ("", &[]),
        ] {
            assert_eq!(fitting(&names, &Typed::new(typed, Path::new(""))), expected, "{typed}");
        }
    }
}
