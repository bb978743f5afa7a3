//! Loads the source of each version of a solution: `src/main.rs`, the plain version, and the C++
//! port in `main.cpp`.

use super::assembly::Bundle;
use super::manifests::Manifests;
use super::modules;
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::{Problem, Version, Workspace};

pub fn cpp_port(problem: &Problem) -> Result<String> {
    let file = Version::Cpp.path(problem);
    if !file.is_file() {
        return Err(Failure::Usage(format!(
            "{} has no C++ port; add main.cpp to its folder, or ask for Rust, without --lang cpp \
             or a .cpp file",
            problem.name
        )));
    }
    files::read_source(&file)
}

/// Loads a Rust version of the solution and its own modules as one text, without the library.
pub fn solution(version: Version, problem: &Problem, manifests: &Manifests) -> Result<String> {
    let (holder, name) = (version.holder(problem), &problem.name);
    let source = modules::load(&holder.path(problem))?;
    if holder == version || Bundle::pruned(&manifests.library, &source)?.is_plain() {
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
    let manifests = Manifests::of(workspace, problem, Version::Plain);
    matches!(
        manifests.and_then(|it| solution(Version::Plain, problem, &it)),
        Err(Failure::Usage(_))
    )
}
