//! `cargo judge checker`: adds an example checker to a problem, and turns it on.

use super::criterion::{has_checker, CHECKER};
use super::{scaffold, Args, Command};
use crate::cargo::{self, CHECKER_SETTING};
use crate::failure::{Failure, Result};

pub const COMMAND: Command = Command {
    name: "checker",
    usage: "[PROBLEM]",
    help: "Creates src/bin/checker.rs for a problem that has several correct answers.
`test` and `stress` then ask that program whether an output is correct.
This command never overwrites a file.",
    run,
};

fn run(args: Args) -> Result {
    let words = args.words()?;
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    let (source, name) = (CHECKER.source(), &problem.name);
    let new_key = if has_checker(&workspace, &problem)? {
        String::new()
    } else if problem.folder.join(&source).symlink_metadata().is_ok() {
        // This file may be any program. If it always succeeds, it would accept every output.
        return Err(Failure::Error(format!(
            "problems/{name}/{source} already exists, but is not used as a checker; rename it, and \
             run this command again. To use that file as the checker instead, put \
             `{CHECKER_SETTING}` below [package] in problems/{name}/Cargo.toml"
        )));
    } else {
        format!("{CHECKER_SETTING}\n")
    };
    scaffold::add(&workspace, &problem, &[CHECKER], &new_key)?;
    say!(
        "Adapt that file to your problem: it must panic if the output is wrong. docs/recipes.md \
         has an example.\nThen run: cargo judge test {name}"
    );
    Ok(())
}
