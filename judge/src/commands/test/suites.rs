//! `cargo test`, in parts that each get a line.

use super::tally::Tally;
use crate::cargo::{self, BuildFolder, Purpose};
use crate::failure::Result;
use crate::workspace::Workspace;
use std::collections::BTreeSet;

const SUITES: [&str; 3] =
    ["-p kmp-shared", "--workspace --exclude kmp-shared --exclude judge", "-p judge"];

pub fn run(workspace: &Workspace, tally: &mut Tally) -> Result {
    let mut build_folder = BuildFolder::lock(workspace, Purpose::Tests)?;
    for suite in SUITES {
        // Tests that are interrupted leave their own folders behind, so those go in ours.
        let scratch = workspace.scratch()?;
        let mut cargo = cargo::command(workspace, "test");
        cargo.arg("--no-fail-fast").args(suite.split(' '));
        let output = build_folder.run(scratch.lend_to(&mut cargo))?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        tally.begin_group(format!("cargo test {suite}"));
        tally.add(output.status.success(), &text);
        tally.end_group();
        let skipped: BTreeSet<_> = text.lines().filter(|line| line.starts_with("SKIP")).collect();
        skipped.iter().for_each(|line| say!("{line}"));
    }
    Ok(())
}
