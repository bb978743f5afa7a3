//! Finds the test cases in a folder and its subfolders, under all the common naming schemes.
//!
//! An input and an expected output form a case if their paths are the same after three things are
//! ignored: letter case, punctuation, and role words such as `in`, `input`, `out` and `ans`.
//! `names.rs` analyses each path.

use super::names::{is_leftover, role_of_file, Name, Role};
use crate::failure::{Context, Result};
use crate::files;
use crate::workspace::parts;
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

pub struct Case {
    pub name: String,
    pub input: PathBuf,
    /// The files with the expected output. There may be several, such as `1.out` and `1.ans`.
    pub answers: Vec<PathBuf>,
}

#[derive(Default)]
pub struct Listing {
    /// Sorted by name, with numbers in numeric order, so that 2 comes before 10.
    pub cases: Vec<Case>,
    /// A message for each file that looks like part of a case but could not be paired.
    pub not_run: Vec<String>,
}

pub fn list(folder: &Path) -> Result<Listing> {
    list_where(folder, &|_| true)
}

/// The names that a new case in one folder must avoid, because the case would overwrite a file or
/// be paired with one.
pub struct TakenNames {
    keys: HashSet<Vec<String>>,
}

impl TakenNames {
    pub fn of(folder: &Path) -> Result<Self> {
        let mut paths = files_under(folder, &[], &|_| true)?;
        // A subfolder is not part of a case, but it can still be in the way of a new file.
        paths.extend(files::list(folder)?.into_iter().filter(|path| path.is_dir()));
        Ok(TakenNames { keys: paths.iter().map(|path| name_in(folder, path).key).collect() })
    }

    pub fn contains(&self, name: &str) -> bool {
        self.keys.contains(&Name::new(Path::new(name)).key)
    }
}

fn name_in(folder: &Path, path: &Path) -> Name {
    Name::new(path.strip_prefix(folder).unwrap_or(path))
}

/// Returns the case for one input file. It first looks for the expected output in the file's own
/// folder. If the file is in a folder such as `data/in`, it then searches `data` too.
pub fn with_input(file: &Path) -> Result<Case> {
    let folder = files::absolute(file).with_file_name("");
    let folder = folder.canonicalize().about(folder.display())?;
    let input = folder.join(file.file_name().unwrap_or_default());
    let above_inputs = folder.ancestors().find(|it| role_of_file(it) == Role::Input);
    for root in [Some(&*folder), above_inputs.and_then(Path::parent)].into_iter().flatten() {
        let key_of = |path: &Path| name_in(root, path).key;
        // The input file may be in a large folder, such as the home folder. So we search only the
        // paths that can lead to the matching expected output.
        let key = key_of(&input);
        let cases = list_where(root, &|path| key.starts_with(&key_of(path)))?.cases;
        if let Some(case) = cases.into_iter().find(|it| it.input == input && !it.answers.is_empty())
        {
            return Ok(Case { input: file.into(), ..case });
        }
    }
    let name = file.file_stem().unwrap_or_default().to_string_lossy().into();
    Ok(Case { name, input: file.into(), answers: Vec::new() })
}

/// Lists the cases among the files and subfolders for which `is_wanted` is true.
fn list_where(folder: &Path, is_wanted: &dyn Fn(&Path) -> bool) -> Result<Listing> {
    let mut groups: BTreeMap<Vec<String>, Vec<Name>> = BTreeMap::new();
    for file in files_under(folder, &[], is_wanted)? {
        let name = name_in(folder, &file);
        groups.entry(name.key.clone()).or_default().push(name);
    }
    let mut listing = Listing::default();
    let unpaired: Vec<&Name> = groups.values().flat_map(|it| listing.add(folder, it)).collect();
    listing.not_run = unpaired.iter().filter_map(|name| name.why_not_run(&unpaired)).collect();
    listing.cases.sort_by_cached_key(|case| (pad_numbers(&case.name), case.name.clone()));
    Ok(listing)
}

impl Listing {
    /// Pairs inputs with expected outputs. The paths in `group` differ only in words such as `in`
    /// and `out`, in punctuation, or in letter case. If several pairings are possible, it pairs the
    /// files with the most similar paths. Returns the files that belong to no case.
    fn add<'a>(&mut self, folder: &Path, group: &'a [Name]) -> Vec<&'a Name> {
        let with =
            |role| group.iter().filter(|it| it.role == role && it.is_data).collect::<Vec<_>>();
        let (mut inputs, answers) = (with(Role::Input), with(Role::Answer));
        if inputs.is_empty() {
            inputs = with(Role::Unstated);
        }
        let mut used = Vec::new();
        for &input in &inputs {
            let mut own = answers.clone();
            own.retain(|answer| answer.most_similar(&inputs).contains(&input));
            let own = input.most_similar(&own);
            // A `.in` file is always a case. If it has no expected output, the case fails.
            let stem =
                (input.extension == "in").then(|| &input.path[..input.path.len() - ".in".len()]);
            if !own.is_empty() || stem.is_some() {
                self.cases.push(Case {
                    name: stem.unwrap_or(&input.path).into(),
                    input: folder.join(&input.file),
                    answers: own.iter().map(|answer| folder.join(&answer.file)).collect(),
                });
                used.extend(own.into_iter().chain([input]));
            }
        }
        group.iter().filter(|it| !used.contains(it)).collect()
    }
}

/// Lists the files at any depth. It skips backup and system files, and links that form a cycle.
/// `above` holds the folders that are already being listed.
fn files_under(
    folder: &Path,
    above: &[PathBuf],
    is_wanted: &dyn Fn(&Path) -> bool,
) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for path in files::list(folder)? {
        if is_leftover(&path) || !is_wanted(&path) {
            continue;
        }
        if !path.is_dir() {
            found.push(path);
            continue;
        }
        let above = [above, &[folder.canonicalize().about(folder.display())?]].concat();
        if !above.contains(&path.canonicalize().about(path.display())?) {
            found.extend(files_under(&path, &above, is_wanted)?);
        }
    }
    Ok(found)
}

fn pad_numbers(name: &str) -> String {
    let pad = |part: &str| match part.starts_with(|first: char| first.is_ascii_digit()) {
        true => format!("{part:0>40}"),
        false => part.to_string(),
    };
    parts(name).into_iter().map(pad).collect()
}
