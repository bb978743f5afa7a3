//! Decides whether `test` and `stress` judge a problem's outputs with a checker or by comparison.

use super::helper_file::HelperFile;
use crate::cargo::{Metadata, CHECKER_SETTING};
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::checker::Checker;
use crate::judging::compare::Comparison;
use crate::judging::escape::escape;
use crate::judging::verdict::Criterion;
use crate::process::Helper;
use crate::workspace::{Problem, Workspace};

pub const CHECKER: HelperFile =
    HelperFile { name: "checker", template: include_str!("../../template/checker.rs") };

/// `command` is the value of `--checker`. Without it, this builds the problem's own checker, if the
/// problem has one.
pub fn of(workspace: &Workspace, problem: &Problem, command: Option<&str>) -> Result<Criterion> {
    let checker = match command {
        Some(command) => {
            let name = format!("`{}`", escape(command.as_bytes()));
            Checker { name, program: Helper::Shell(command.into()) }
        }
        None if has_checker(workspace, problem)? => build_checker(workspace, problem)?,
        None => return Ok(Criterion::Comparison(Comparison::Luogu)),
    };
    Ok(Criterion::Checker(checker))
}

pub fn has_checker(workspace: &Workspace, problem: &Problem) -> Result<bool> {
    // Cargo is asked only if the setting may be there, so that `test --program` still works when
    // cargo cannot read the workspace.
    let manifest = files::read(&problem.folder.join("Cargo.toml"))?;
    if !String::from_utf8_lossy(&manifest).contains(CHECKER.name) {
        return Ok(false);
    }
    Ok(Metadata::of(workspace)?.package_in(&problem.folder)?.has_checker)
}

fn build_checker(workspace: &Workspace, problem: &Problem) -> Result<Checker> {
    let (source, name) = (CHECKER.source(), &problem.name);
    if !problem.folder.join(&source).is_file() {
        return Err(Failure::Error(format!(
            "the checker, problems/{name}/{source}, is missing; to create it, run `cargo judge \
             checker {name}`. To judge without a checker, remove its [[bin]] table and \
             `{CHECKER_SETTING}` from problems/{name}/Cargo.toml"
        )));
    }
    Ok(Checker { name: source, program: CHECKER.build(workspace, problem)? })
}

/// The end of the line above the verdicts. It is empty if there is no checker.
pub fn heading_suffix(criterion: &Criterion) -> String {
    criterion.checker().map_or(String::new(), |checker| format!(", checked by {}", checker.name))
}
