//! The versions of a solution, and their files.

use super::Problem;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    /// `src/main.rs`, whether its code is fast or plain.
    Main,
    Plain,
    Cpp,
}

impl Version {
    pub const ALL: [Version; 3] = [Version::Main, Version::Plain, Version::Cpp];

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
        Version::ALL.into_iter().filter(|version| problem.has(*version))
    }

    pub fn path(self, problem: &Problem) -> PathBuf {
        problem.folder.join(self.file())
    }

    /// Like `file`, but without the folder.
    pub fn file_name(self) -> &'static str {
        self.file().trim_start_matches("src/")
    }
}
