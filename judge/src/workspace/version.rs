//! The versions of a solution, and their files.

use super::Problem;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    /// The problem's own binary, `src/main.rs`, whether its code is fast or plain.
    Main,
    Plain,
    Cpp,
}

impl Version {
    const ALL: [Version; 3] = [Version::Main, Version::Plain, Version::Cpp];

    /// The version's own file, relative to the problem's folder.
    pub fn file(self) -> &'static str {
        match self {
            Version::Main => "src/main.rs",
            Version::Plain => "src/plain.rs",
            Version::Cpp => "main.cpp",
        }
    }

    /// The versions for which the problem has a file.
    pub fn of(problem: &Problem) -> impl Iterator<Item = Version> + '_ {
        Version::ALL.into_iter().filter(|version| version.path(problem).is_file())
    }

    pub fn path(self, problem: &Problem) -> PathBuf {
        problem.folder.join(self.file())
    }

    /// The version whose file holds this version's code. A problem from the plain template has no
    /// `plain.rs`, because its `main.rs` is the plain version.
    pub fn holder(self, problem: &Problem) -> Version {
        match self {
            Version::Plain if !self.path(problem).is_file() => Version::Main,
            _ => self,
        }
    }
}
