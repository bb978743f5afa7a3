//! Builds the version of a solution that `test`, `run` or `stress` uses, and describes it in a
//! heading.

use crate::bundle::{self, output_misuse, Bundler};
use crate::cargo::{self, Profile};
use crate::failure::Result;
use crate::process::{Executable, Limits, MIB};
use crate::workspace::{Problem, Version};

/// `version` must be one of the two Rust versions.
pub fn build(
    bundler: &Bundler,
    version: Version,
    profile: Profile,
    limits: Limits,
) -> Result<Executable> {
    let built = match version {
        Version::Plain => bundle::plain_executable(bundler, profile)?,
        _ => cargo::build(bundler.workspace, &bundler.problem.folder, version.file(), profile)?,
    };
    output_misuse::warn(bundler.problem, version);
    built.with_stack(limits)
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
