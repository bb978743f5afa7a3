//! Decides whether `test` and `stress` judge a problem's outputs with a checker or by comparison.

use super::helper_file::CHECKER;
use crate::compile::{CheckerSetting, Project};
use crate::failure::{Failure, Result};
use crate::judging::checker::Checker;
use crate::judging::compare::Comparison;
use crate::judging::escape::escape;
use crate::judging::verdict::Criterion;
use crate::process::Helper;
use crate::workspace::Problem;

/// `command` is the value of `--checker`. Without it, this builds the problem's own checker, if the
/// problem has one.
pub fn of(project: &Project, problem: &Problem, command: Option<&str>) -> Result<Criterion> {
    let checker = match command {
        Some(command) => {
            let name = format!("`{}`", escape(command.as_bytes()));
            Checker::new(name, Helper::Shell(command.into()))
        }
        None if has_checker(project, problem)? => build_checker(project, problem)?,
        None => return Ok(Criterion::Comparison(Comparison::Luogu)),
    };
    Ok(Criterion::Checker(checker))
}

fn has_checker(project: &Project, problem: &Problem) -> Result<bool> {
    Ok(problem.is_package()
        && project.metadata()?.package_in(&problem.folder)?.checker == CheckerSetting::On)
}

fn build_checker(project: &Project, problem: &Problem) -> Result<Checker> {
    let name = &problem.name;
    if let Some(absence) = CHECKER.absence(project, problem)? {
        return Err(Failure::Error(format!(
            "{absence}. To judge without a checker, remove its [[bin]] table and the line with \
             `checker = true` from problems/{name}/Cargo.toml"
        )));
    }
    Ok(Checker::new(CHECKER.source(), CHECKER.build(project, problem)?))
}

/// The end of the line above the verdicts. It is empty if there is no checker.
pub fn heading_suffix(criterion: &Criterion) -> String {
    criterion.checker().map_or(String::new(), |checker| format!(", checked by {}", checker.name))
}
