//! `cargo test`, in parts that each get a line.

use super::report::Report;
use crate::failure::{Context, Result};
use crate::process::interrupt;
use crate::workspace::Workspace;

const SUITES: [&str; 3] =
    ["-p kmp-shared", "--workspace --exclude kmp-shared --exclude judge", "-p judge"];

pub fn run(workspace: &Workspace, report: &mut Report) -> Result {
    for suite in SUITES {
        // Tests that are interrupted leave their own folders behind, so those go in ours.
        let scratch = workspace.scratch()?;
        let mut cargo = workspace.cargo();
        cargo.args(["test", "--quiet", "--no-fail-fast"]).args(suite.split(' '));
        let output = interrupt::output(scratch.lend_to(&mut cargo), None).about("cargo")?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        let passed = output.status.success();
        report.outcome(passed, &format!("cargo test {suite}"));
        report.count(passed);
        let mut shown: Vec<&str> =
            text.lines().filter(|line| !passed || line.starts_with("SKIP")).collect();
        shown.dedup();
        shown.iter().for_each(|line| say!("{line}"));
    }
    Ok(())
}
