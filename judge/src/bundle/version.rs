//! Loads the source of each version of a solution: `src/main.rs`, the plain version, and the C++
//! port in `main.cpp`.

use super::assembly::Bundle;
use super::manifests::Manifests;
use super::modules;
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::{Problem, Version, Workspace};

pub fn cpp_port(problem: &Problem) -> Result<String> {
    problem.require_port()?;
    files::read_source(&Version::Cpp.path(problem))
}

/// Loads a Rust version of the solution and its own modules as one text, without the library.
pub fn solution(version: Version, problem: &Problem, manifests: &Manifests) -> Result<String> {
    if version == Version::Plain && !has_plain(problem, manifests)? {
        let name = &problem.name;
        return Err(Failure::Usage(format!(
            "{name} has no plain version; write problems/{name}/src/plain.rs using only std, \
             kmp, views and stdio, or leave out --plain"
        )));
    }
    modules::load(&version.holder(problem).path(problem))
}

/// Whether the problem has no plain version. If its files cannot be read, this returns false, so
/// that the build runs and reports the error.
pub fn lacks_plain(workspace: &Workspace, problem: &Problem) -> bool {
    let manifests = Manifests::of(workspace, problem, Version::Plain);
    let has_plain = manifests.and_then(|manifests| has_plain(problem, &manifests));
    matches!(has_plain, Ok(false))
}

/// Whether the problem has a `plain.rs`, or a `main.rs` that does not use the fast library.
fn has_plain(problem: &Problem, manifests: &Manifests) -> Result<bool> {
    if Version::Plain.path(problem).is_file() {
        return Ok(true);
    }
    let main = modules::load(&problem.main_rs())?;
    Ok(Bundle::pruned(&manifests.library, &main)?.is_plain())
}
