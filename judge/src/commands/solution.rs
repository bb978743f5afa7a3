//! Builds the program that `test`, `run` or `stress` uses, and describes it to the user.

use crate::bundle::Bundler;
use crate::compile::{cargo, judges, Profile};
use crate::failure::{Failure, Result};
use crate::judging::limits::Stated;
use crate::process::{Executable, Limits, MIB};
use crate::workspace::{Problem, Version};

pub struct Solution {
    pub executable: Executable,
    /// The solution's file, and anything unusual about its build.
    pub label: String,
}

/// Builds the file to submit, except in the cases in which we judge cargo's binary.
pub fn build(bundler: Bundler, version: Version) -> Result<Solution> {
    let Bundler { project, problem, limits, profile } = bundler;
    let mut label = version.file().to_string();
    let executable = match version {
        Version::Cpp => {
            let port = bundler.port()?;
            label.extend(port.compiler.width_flag().map(|flag| format!(", built with {flag}")));
            port.executable
        }
        // A backtrace of cargo's binary names the user's own files and lines.
        Version::Main if profile == Profile::Checked => {
            return binary_in_place_of_a_bundle(bundler)
        }
        _ => match bundler.rust(version) {
            Ok(submission) => submission.executable,
            // A solution that needs another crate cannot be bundled, but it can still be judged.
            Err(Failure::Rejected { .. })
                if version == Version::Main
                    && !project.metadata()?.other_crates(&problem.folder).is_empty() =>
            {
                return binary_in_place_of_a_bundle(bundler)
            }
            Err(failure) => return Err(failure),
        },
    };
    Ok(Solution { executable: executable.with_stack(limits.run)?, label })
}

/// Like `cargos_binary`, but it also refuses mixed input and output, because no bundle has been checked.
fn binary_in_place_of_a_bundle(bundler: Bundler) -> Result<Solution> {
    let solution = cargos_binary(bundler)?;
    bundler.check_input_and_output(Version::Main.file()).map(|()| solution)
}

pub fn cargos_binary(bundler: Bundler) -> Result<Solution> {
    let Bundler { project, problem, limits, profile } = bundler;
    let file = Version::Main.file();
    let binary = project.metadata()?.binary(&problem.folder, file)?;
    let executable = cargo::build(&project.workspace, &problem.folder, &binary, profile)?;
    let label = format!("{file}, cargo's binary");
    Ok(Solution { executable: executable.with_stack(limits.run)?, label })
}

/// Prints a note if the problem's judge does not support Rust, and the problem has no C++ port.
pub fn note_a_missing_port(problem: &Problem) {
    let name = &problem.name;
    if let Some(judge) = judges::without_rust(name).filter(|_| !problem.has(Version::Cpp)) {
        eprintln!(
            "note: {judge} does not accept Rust; to submit there, write problems/{name}/main.cpp"
        );
    }
}

/// The line above the verdicts, such as `demo (2s, 64 MiB), src/main.rs`.
pub fn heading(problem: &Problem, limits: &Stated, label: &str) -> String {
    let Limits { time, memory_bytes, stack_bytes, .. } = limits.run;
    let has_defaults = limits.time_place.is_none() && limits.memory_place.is_none();
    let origin = if has_defaults { ", the default limits" } else { "" };
    let mut heading = format!("{} ({time:?}, {} MiB{origin})", problem.name, memory_bytes / MIB);
    if stack_bytes < memory_bytes {
        heading += &format!(", stack {} KiB", stack_bytes / 1024);
    }
    format!("{heading}, {label}")
}
