//! The two helpers that only a stress test has: the generator and the brute force.

use crate::cargo::Metadata;
use crate::commands::helper_file::HelperFile;
use crate::failure::{Failure, Result};
use crate::process::Helper;
use crate::workspace::{Problem, Workspace};

/// The facts that differ between the generator and the brute force.
pub struct Role {
    /// The name in messages.
    pub title: &'static str,
    pub file: HelperFile,
}

pub const GENERATOR: Role = Role {
    title: "the generator",
    file: HelperFile { name: "gen", template: include_str!("../../../template/gen.rs") },
};
pub const BRUTE_FORCE: Role = Role {
    title: "the brute force",
    file: HelperFile { name: "brute", template: include_str!("../../../template/brute.rs") },
};

impl Role {
    /// Uses the user's shell `command` if there is one, and otherwise builds the source file.
    pub fn helper(
        &self,
        command: Option<String>,
        workspace: &Workspace,
        problem: &Problem,
    ) -> Result<Helper> {
        match command {
            Some(command) => Ok(Helper::Shell(command)),
            None => self.file.build(workspace, problem),
        }
    }

    /// Fails, with instructions, unless cargo can build this helper for the problem.
    pub fn require_source(&self, workspace: &Workspace, problem: &Problem) -> Result {
        let (source, name) = (self.file.source(), &problem.name);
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
            self.title, self.file.name
        )))
    }
}
