//! A generator, a brute force or a checker that is written in Rust, in the problem's `src/bin/`
//! folder. `scaffold.rs` creates such a file.

use crate::cargo::{self, Profile};
use crate::failure::Result;
use crate::process::Helper;
use crate::workspace::{Problem, Workspace};

pub struct HelperFile {
    /// The short name, such as `gen`. It gives the option `--gen` and the file name `gen.rs`.
    pub name: &'static str,
    /// The example that the user starts from.
    pub template: &'static str,
}

impl HelperFile {
    /// The file's path, relative to the problem's folder.
    pub fn source(&self) -> String {
        format!("src/bin/{}.rs", self.name)
    }

    pub fn build(&self, workspace: &Workspace, problem: &Problem) -> Result<Helper> {
        // `--debug` does not apply to helpers, because random number code often overflows on
        // purpose.
        let built = cargo::build(workspace, &problem.folder, &self.source(), Profile::Release)?;
        built.with_stack(Helper::LIMITS).map(Helper::Built)
    }
}
