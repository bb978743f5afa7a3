//! `cargo judge checker`: adds an example checker to a problem, and turns it on.

use super::helper_file::CHECKER;
use super::scaffold::{self, Settings};
use super::{Args, Command};
use crate::compile::{CheckerSetting, Package, Project};
use crate::failure::{Failure, Result};
use crate::workspace::Problem;

/// The two forms of the setting that turns the checker on. The line is not valid TOML if the
/// manifest also has the table `[package.metadata]`.
const AS_A_LINE: &str = "metadata.judge.checker = true";
const AS_A_TABLE: &str = "[package.metadata.judge]\nchecker = true";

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
    let project = Project::find(None)?;
    let problem = project.workspace.one_problem(&words)?;
    scaffold::add(&project, &problem, &[CHECKER], |package| turning_on(package, &problem))?;
    say!(
        "Adapt that file to your problem: it must panic if the output is wrong. docs/recipes.md \
         has an example.\nThen run: cargo judge test {}",
        problem.name
    );
    Ok(())
}

/// The settings that turn the checker on. Fails if the manifest turns it off, or if the checker's
/// file already exists and may be another program.
fn turning_on(package: &Package, problem: &Problem) -> Result<Settings> {
    let (source, name) = (CHECKER.source(), &problem.name);
    let (settings, advice) = match package.checker {
        CheckerSetting::On => return Ok(Settings::default()),
        CheckerSetting::Off => {
            let fault = format!(
                "problems/{name}/Cargo.toml turns the checker off; change the value of `checker` \
                 in that file to `true`, and run this command again"
            );
            return Err(Failure::Error(fault));
        }
        CheckerSetting::Absent if package.has_metadata => (
            Settings { tables: format!("\n{AS_A_TABLE}\n"), ..Settings::default() },
            "`checker = true` in the table [package.metadata.judge]".into(),
        ),
        CheckerSetting::Absent => (
            Settings { keys: format!("{AS_A_LINE}\n"), ..Settings::default() },
            format!("`{AS_A_LINE}` below [package]"),
        ),
    };
    // This file may be any program. If it always succeeds, it would accept every output.
    if problem.folder.join(&source).symlink_metadata().is_ok() {
        return Err(Failure::Error(format!(
            "problems/{name}/{source} already exists, but is not used as a checker; rename it, and \
             run this command again. To use that file as the checker instead, put {advice} in \
             problems/{name}/Cargo.toml"
        )));
    }
    Ok(settings)
}
