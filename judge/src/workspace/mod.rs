//! The layout of the checkout: where the library, the problems and their cases are.
//! `cargo::find_workspace` creates the `Workspace`.

mod matching;

use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use std::path::PathBuf;

pub struct Workspace {
    pub root: PathBuf,
    /// Cargo's target folder.
    pub target: PathBuf,
}

pub struct Problem {
    pub name: String,
    pub folder: PathBuf,
    pub testdata: PathBuf,
}

impl Problem {
    pub fn main_rs(&self) -> PathBuf {
        self.folder.join("src/main.rs")
    }

    pub fn plain_rs(&self) -> PathBuf {
        self.folder.join("src/plain.rs")
    }

    pub fn main_cpp(&self) -> PathBuf {
        self.folder.join("main.cpp")
    }
}

impl Workspace {
    /// Creates a temporary folder for executables. It is inside the target folder, because the
    /// system's temporary folder may be mounted with `noexec`.
    pub fn scratch(&self) -> Result<Scratch> {
        Scratch::within(&self.target.join("scratch"))
    }

    /// The folder of the library's package.
    pub fn library(&self) -> PathBuf {
        self.root.join("shared")
    }

    /// Returns the paths for a problem with this name, whether or not the problem exists.
    pub fn place(&self, name: &str) -> Problem {
        let under = |folder| self.root.join(folder).join(name);
        Problem { name: name.to_string(), folder: under("problems"), testdata: under("testdata") }
    }

    /// The names of all problems, sorted. These are the same folders that the root `Cargo.toml`
    /// includes as workspace members.
    pub fn names(&self) -> Result<Vec<String>> {
        let folders = files::list(&self.root.join("problems"))?;
        let packages =
            folders.iter().filter(|it| it.join("Cargo.toml").is_file() && it.join("src").is_dir());
        let names = packages.filter_map(|folder| folder.file_name()?.to_str());
        let mut names: Vec<String> =
            names.filter(|name| !name.starts_with('.')).map(String::from).collect();
        names.sort();
        Ok(names)
    }

    /// Finds a problem by its name, by a part of its name such as `P3375`, or by a path into its
    /// folder.
    pub fn problem(&self, typed: &str) -> Result<Problem> {
        let names = self.names()?;
        let fault = match &matching::fitting(&names, typed)[..] {
            [name] => return Ok(self.place(name)),
            [] => format!(
                "there is no problem `{typed}`; choose one of these:\n  {}",
                names.join("\n  ")
            ),
            several => format!(
                "`{typed}` matches several problems; choose one of these:\n  {}",
                several.join("\n  ")
            ),
        };
        Err(Failure::Usage(fault))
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
