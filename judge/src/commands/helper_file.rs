//! A generator, a brute force or a checker that is written in Rust, in the problem's `src/bin/`
//! folder. `scaffold.rs` creates such a file.

use crate::compile::{cargo, Profile, Project};
use crate::failure::Result;
use crate::process::Helper;
use crate::workspace::Problem;

pub struct HelperFile {
    /// The short name, such as `gen`. It gives the option `--gen` and the file name `gen.rs`.
    pub name: &'static str,
    /// The name in messages.
    pub title: &'static str,
    /// The example that the user starts from.
    pub template: &'static str,
    /// The command that creates the file. `PROBLEM` stands for the problem's name.
    creator: &'static str,
}

pub const GENERATOR: HelperFile = HelperFile {
    name: "gen",
    title: "the generator",
    template: include_str!("../../template/gen.rs"),
    creator: "cargo judge stress PROBLEM --init",
};
pub const BRUTE_FORCE: HelperFile = HelperFile {
    name: "brute",
    title: "the brute force",
    template: include_str!("../../template/brute.rs"),
    creator: GENERATOR.creator,
};
pub const CHECKER: HelperFile = HelperFile {
    name: "checker",
    title: "the checker",
    template: include_str!("../../template/checker.rs"),
    creator: "cargo judge checker PROBLEM",
};

impl HelperFile {
    /// The file's path, relative to the problem's folder.
    pub fn source(&self) -> String {
        format!("src/bin/{}.rs", self.name)
    }

    /// If cargo cannot find this helper in the problem, returns a message that says how to add it.
    pub fn absence(&self, project: &Project, problem: &Problem) -> Result<Option<String>> {
        let (source, name) = (self.source(), &problem.name);
        let fault = if !problem.folder.join(&source).is_file() {
            "is missing; to create it"
        } else if project.metadata()?.package_in(&problem.folder)?.binary_at(&source).is_none() {
            "is not a binary in Cargo.toml; to add it"
        } else {
            return Ok(None);
        };
        let creator = self.creator.replace("PROBLEM", name);
        Ok(Some(format!("{}, problems/{name}/{source}, {fault}, run `{creator}`", self.title)))
    }

    pub fn build(&self, project: &Project, problem: &Problem) -> Result<Helper> {
        // `--debug` does not apply to helpers, because random number code often overflows on
        // purpose.
        let binary = project.metadata()?.binary(&problem.folder, &self.source())?;
        let built = cargo::build(&project.workspace, &problem.folder, &binary, Profile::Release)?;
        built.with_stack(Helper::LIMITS).map(Helper::Built)
    }
}
