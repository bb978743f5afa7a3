//! The two *helpers* of a stress test: the generator and the brute force. Each is either a shell
//! command or a Rust program in the problem's `src/bin/` folder.

use crate::cargo::{self, Metadata, Profile};
use crate::failure::{Failure, Result};
use crate::process::{self, os, Executable, Limits, Run, MIB};
use crate::workspace::{Problem, Workspace};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

/// Every thread of a helper may reserve memory for a full stack. The stack limit is therefore much
/// lower than the memory limit, so that a helper can start several threads.
const LIMITS: Limits =
    Limits { stack_bytes: 512 * MIB, ..Limits::new(Duration::from_secs(30), 4096 * MIB) };

/// The facts that differ between the generator and the brute force.
pub struct Role {
    /// The name in messages.
    pub title: &'static str,
    /// The short name, such as `gen`. It gives the option `--gen` and the file name `gen.rs`.
    pub name: &'static str,
    /// The example that `--init` creates.
    pub template: &'static str,
}

pub const GENERATOR: Role = Role {
    title: "the generator",
    name: "gen",
    template: include_str!("../../../template/gen.rs"),
};
pub const BRUTE_FORCE: Role = Role {
    title: "the brute force",
    name: "brute",
    template: include_str!("../../../template/brute.rs"),
};

impl Role {
    /// The helper's source file, relative to the problem's folder.
    pub fn source(&self) -> String {
        format!("src/bin/{}.rs", self.name)
    }

    /// Fails, with instructions, unless cargo can build this helper for the problem.
    pub fn require_source(&self, workspace: &Workspace, problem: &Problem) -> Result {
        let (source, name) = (self.source(), &problem.name);
        let fault = if !problem.folder.join(&source).is_file() {
            "is missing; to create it"
        } else if Metadata::of(workspace)?.package_in(&problem.folder)?.binary_at(&source).is_none()
        {
            "is not a binary in Cargo.toml; to add it"
        } else {
            return Ok(());
        };
        Err(Failure::Usage(format!(
            "{}, problems/{name}/{source}, {fault}, run `cargo judge stress {name} --init`. \
             You can also give a shell command with --{} CMD",
            self.title, self.name
        )))
    }
}

pub enum Helper {
    Shell(String),
    Built(Executable),
}

impl Helper {
    /// Uses the user's shell `command` if there is one, and otherwise builds the source file.
    pub fn new(
        role: &Role,
        command: Option<String>,
        workspace: &Workspace,
        problem: &Problem,
    ) -> Result<Self> {
        if let Some(command) = command {
            return Ok(Helper::Shell(command));
        }
        // `--debug` does not apply to helpers, because random number code often overflows on
        // purpose.
        let built = cargo::build(workspace, &problem.folder, &role.source(), Profile::Release)?;
        built.with_stack(LIMITS).map(Helper::Built)
    }

    pub fn run(&self, argument: Option<&str>, input: Option<&Path>) -> Result<Run> {
        match self {
            Helper::Built(executable) => {
                process::run_helper(Command::new(&executable.path).args(argument), input, LIMITS)
            }
            Helper::Shell(command) => {
                let words: Vec<&str> = [command.as_str()].into_iter().chain(argument).collect();
                process::run_helper(&mut os::shell(&words.join(" ")), input, LIMITS)
            }
        }
    }
}
