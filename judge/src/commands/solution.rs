//! Builds the version of a solution that `test`, `run` or `stress` uses, and describes it to the
//! user.

use crate::bundle::{self, output_misuse, Bundler};
use crate::cargo::{self, Profile};
use crate::compile::judges;
use crate::failure::Result;
use crate::judging::limits::Stated;
use crate::process::{Executable, Limits, MIB};
use crate::workspace::{Problem, Version};

pub fn build(
    bundler: &Bundler,
    version: Version,
    profile: Profile,
    limits: &Stated,
) -> Result<Executable> {
    let Bundler { workspace, problem, .. } = *bundler;
    let built = match version {
        Version::Main => cargo::build(workspace, &problem.folder, version.file(), profile)?,
        Version::Plain => bundle::plain_executable(bundler, profile)?,
        // The port is already the file to submit.
        Version::Cpp => bundle::executable(bundler, version, profile, limits)?,
    };
    output_misuse::warn(problem, version);
    built.with_stack(limits.run)
}

/// Prints a note if `version` is in Rust and the problem's judge does not support Rust.
pub fn note_an_unsupported_version(problem: &Problem, version: Version) {
    let name = &problem.name;
    if let Some(judge) = judges::without_rust(name).filter(|_| version != Version::Cpp) {
        eprintln!(
            "note: {judge} does not accept Rust, so you must submit problems/{name}/main.cpp; to \
             use that file, add --lang cpp"
        );
    }
}

/// Returns ` --lang cpp` if the problem's judge does not support Rust, and otherwise nothing. We
/// add this text to each command that we suggest.
pub fn language_option(problem: &Problem) -> &'static str {
    judges::without_rust(&problem.name).map_or("", |_| " --lang cpp")
}

/// The line above the verdicts, such as `demo (1s, 256 MiB), src/main.rs`.
pub fn heading(problem: &Problem, limits: Limits, file: &str) -> String {
    let Limits { time, memory_bytes, stack_bytes, .. } = limits;
    let mut heading = format!("{} ({time:?}, {} MiB)", problem.name, memory_bytes / MIB);
    if stack_bytes < memory_bytes {
        heading += &format!(", stack {} KiB", stack_bytes / 1024);
    }
    format!("{heading}, {file}")
}
