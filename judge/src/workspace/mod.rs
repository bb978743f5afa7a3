//! The layout of the checkout: where the library, the problems and their cases are.
//! `compile::Project` creates the `Workspace`.

mod matching;
mod paths;
mod version;

use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
pub use matching::parts;
use paths::TypedPath;
use std::path::PathBuf;
pub use version::Version;

const NOT_IN_A_PROBLEM: &str =
    ", because this checkout has no file or folder of a problem at that path";

pub struct Workspace {
    pub root: PathBuf,
    /// Cargo's target folder.
    pub target: PathBuf,
}

#[derive(Clone)]
pub struct Problem {
    pub name: String,
    pub folder: PathBuf,
    pub testdata: PathBuf,
    /// The version whose file the user named, if they named such a file.
    pub named: Option<Version>,
}

impl Problem {
    /// Whether the problem has this version's file.
    pub fn has(&self, version: Version) -> bool {
        version.path(self).is_file()
    }

    pub fn manifest(&self) -> PathBuf {
        self.folder.join("Cargo.toml")
    }

    /// Whether the root `Cargo.toml` includes this folder. A problem that has only a C++ port is not
    /// a package.
    pub fn is_package(&self) -> bool {
        self.manifest().is_file() && self.folder.join("src").is_dir()
    }

    fn exists(&self) -> bool {
        !self.name.starts_with('.') && (self.is_package() || self.has(Version::Cpp))
    }
}

impl Workspace {
    /// Creates a temporary folder for executables. It is inside the target folder, because the
    /// system's temporary folder may be mounted with `noexec`.
    pub fn scratch(&self) -> Result<Scratch> {
        Scratch::within(&self.target.join("scratch"))
    }

    /// Returns the paths for a problem with this name, whether or not the problem exists.
    pub fn place(&self, name: &str) -> Problem {
        let under = |folder| self.root.join(folder).join(name);
        let (folder, testdata) = (under("problems"), under("testdata"));
        Problem { name: name.to_string(), folder, testdata, named: None }
    }

    /// The names of all problems, sorted.
    pub fn names(&self) -> Result<Vec<String>> {
        let folders = files::list(&self.root.join("problems"))?;
        let names = folders.iter().filter_map(|folder| folder.file_name()?.to_str());
        let mut names: Vec<String> =
            names.filter(|name| self.place(name).exists()).map(String::from).collect();
        names.sort();
        Ok(names)
    }

    /// Finds a problem by its name, by a part of its name such as `P3375`, or by a path into its
    /// folder.
    pub fn problem(&self, text: &str) -> Result<Problem> {
        if self.is_whole_name(text)? {
            return Ok(self.place(text));
        }
        let path = self.path(text);
        if let Some(problem) = self.owner(&path)? {
            return Ok(problem);
        }
        let names = self.names()?;
        let fitting =
            if path.is_only_a_path() { Vec::new() } else { matching::fitting(&names, text) };
        let fault = match &fitting[..] {
            [name] => return Ok(self.place(name)),
            [] => {
                let looks_like_a_path = text.contains(['/', '\\', '.']);
                let detail = if looks_like_a_path { NOT_IN_A_PROBLEM } else { "" };
                let names = names.join("\n  ");
                format!("there is no problem `{text}`{detail}; choose one of these:\n  {names}")
            }
            several => format!(
                "`{text}` matches several problems; choose one of these:\n  {}",
                several.join("\n  ")
            ),
        };
        Err(Failure::Usage(fault))
    }

    /// A whole name is never a path, even if the current folder has a file with that name.
    pub fn is_whole_name(&self, text: &str) -> Result<bool> {
        Ok(self.names()?.iter().any(|name| name == text))
    }

    pub fn path(&self, text: &str) -> TypedPath {
        TypedPath::new(text, &self.root)
    }

    /// The problem whose folder or `testdata` folder contains the path.
    pub fn owner(&self, path: &TypedPath) -> Result<Option<Problem>> {
        let problems: Vec<Problem> = self.names()?.iter().map(|name| self.place(name)).collect();
        Ok(path.owner(&problems).map(|it| Problem { named: path.version(it), ..it.clone() }))
    }

    /// Finds the single problem that the command line names. Without a name, it uses the problem
    /// whose folder the user is in.
    pub fn one_problem(&self, words: &[String]) -> Result<Problem> {
        let wrong =
            |fault: &str| Failure::Usage(format!("expected one problem{fault}; see --help"));
        match words {
            [typed] => self.problem(typed),
            [] => self
                .problem(".")
                .map_err(|_| wrong(" (give its name, or run the command in its folder)")),
            _ => Err(wrong("")),
        }
    }
}
