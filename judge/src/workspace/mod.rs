//! The checkout and its problems.

mod matching;

use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use std::path::PathBuf;

pub struct Workspace {
    pub root: PathBuf,
    /// Where cargo builds.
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
    /// A folder in which programs can run: the system's temporary one may be mounted `noexec`.
    pub fn scratch(&self) -> Result<Scratch> {
        Scratch::within(&self.target.join("scratch"))
    }

    /// The folder of its package.
    pub fn library(&self) -> PathBuf {
        self.root.join("shared")
    }

    /// Where a problem of this name lives, whether or not it exists.
    pub fn place(&self, name: &str) -> Problem {
        let under = |folder| self.root.join(folder).join(name);
        Problem { name: name.to_string(), folder: under("problems"), testdata: under("testdata") }
    }

    /// Of the folders that the root's `Cargo.toml` takes for problems.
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

    /// Takes a name, a part of one such as `P3375`, or a path as a shell completes it.
    pub fn problem(&self, typed: &str) -> Result<Problem> {
        let names = self.names()?;
        let fault = match &matching::fitting(&names, typed)[..] {
            [name] => return Ok(self.place(name)),
            [] => format!("no problem `{typed}`; there are:\n  {}", names.join("\n  ")),
            several => format!("`{typed}` fits several problems:\n  {}", several.join("\n  ")),
        };
        Err(Failure::Usage(fault))
    }

    /// The one problem that `words` name, or with no word the one whose folder the user is in.
    pub fn one_problem(&self, words: &[String]) -> Result<Problem> {
        let wrong =
            |fault: &str| Failure::Usage(format!("expected one problem{fault}; see --help"));
        match words {
            [typed] => self.problem(typed),
            [] => self.problem(".").map_err(|_| wrong(": name it, or run this in its folder")),
            _ => Err(wrong("")),
        }
    }
}
