//! The versions of a solution that can be bundled: the fast version in `src/main.rs`, the plain
//! version in `src/plain.rs`, and the C++ port in `main.cpp`.

use super::assembly::Bundle;
use super::manifests::Manifests;
use super::modules;
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::{Problem, Workspace};
use std::fmt;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    Fast,
    Plain,
    Cpp,
}

impl Version {
    /// The versions for which the problem has a source file.
    pub fn of(problem: &Problem) -> impl Iterator<Item = Version> + '_ {
        [Version::Fast, Version::Plain, Version::Cpp]
            .into_iter()
            .filter(|version| version.file(problem).is_file())
    }

    /// The file that holds this version. A problem that was created from the plain template has no
    /// `plain.rs`, because its `main.rs` is the plain version.
    pub fn source(self, problem: &Problem) -> PathBuf {
        match self {
            Version::Plain if !problem.plain_rs().is_file() => problem.main_rs(),
            _ => self.file(problem),
        }
    }

    fn file(self, problem: &Problem) -> PathBuf {
        match self {
            Version::Fast => problem.main_rs(),
            Version::Plain => problem.plain_rs(),
            Version::Cpp => problem.main_cpp(),
        }
    }
}

pub fn cpp_port(problem: &Problem) -> Result<String> {
    if !problem.main_cpp().is_file() {
        return Err(Failure::Usage(format!(
            "{} has no C++ port; add main.cpp to its folder, or leave out --lang cpp",
            problem.name
        )));
    }
    files::read_source(&problem.main_cpp())
}

/// Loads a Rust version of the solution and its own modules as one text, without the library.
pub fn solution(version: Version, problem: &Problem, manifests: &Manifests) -> Result<String> {
    let (file, name) = (version.source(problem), &problem.name);
    let source = modules::load(&file)?;
    if file == version.file(problem) || Bundle::pruned(&manifests.library, &source)?.is_plain() {
        return Ok(source);
    }
    Err(Failure::Usage(format!(
        "{name} has no plain version; write problems/{name}/src/plain.rs using only std, \
         kmp, views and stdio, or leave out --plain"
    )))
}

/// Whether the problem has no plain version. If its files cannot be read, this returns false, so
/// that the build runs and reports the error.
pub fn lacks_plain(workspace: &Workspace, problem: &Problem) -> bool {
    let manifests = Manifests::of(workspace, &problem.folder);
    matches!(
        manifests.and_then(|it| solution(Version::Plain, problem, &it)),
        Err(Failure::Usage(_))
    )
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Version::Fast => "bundle of src/main.rs",
            Version::Plain => "bundle of src/plain.rs",
            Version::Cpp => "C++ port",
        })
    }
}
