//! Runs `cargo test` for `test --all`. The tests are split into three suites, and each suite gets
//! one line in the results.

use super::tally::Tally;
use crate::compile::cargo;
use crate::failure::{Context, Result};
use crate::files;
use crate::process::interrupt;
use crate::workspace::Workspace;
use std::collections::BTreeSet;

const SUITES: [&str; 3] =
    ["-p kmp-shared", "--workspace --exclude kmp-shared --exclude judge", "-p judge"];

pub fn run(workspace: &Workspace, tally: &mut Tally) -> Result {
    say!("Compiling the tests...");
    // An interrupted test leaves its temporary files behind. They go in this folder, so that the
    // next run can remove them.
    let temp = workspace.target.join("tests.tmp");
    files::make_empty(&temp)?;
    // Build all the suites with one command, which keeps every core busy. Build errors are ignored
    // here, because they appear again when the affected suite runs.
    let mut build = cargo::command(&workspace.root, "test");
    build.args(["--workspace", "--no-run"]);
    interrupt::output(files::use_temp_folder(&mut build, &temp), None).about("cargo")?;
    // If cargo has just built this program, the tool's tests run it instead of their own build,
    // which is not optimised and so is much slower.
    let was_started_by_cargo = std::env::var_os("CARGO_MANIFEST_DIR").is_some();
    let tool = if was_started_by_cargo { std::env::current_exe().ok() } else { None };
    for suite in SUITES {
        say!("Running `cargo test {suite}`...");
        let mut cargo = cargo::command(&workspace.root, "test");
        cargo.arg("--no-fail-fast").args(suite.split(' '));
        if let Some(tool) = &tool {
            cargo.env("JUDGE_UNDER_TEST", tool);
        }
        let output =
            interrupt::output(files::use_temp_folder(&mut cargo, &temp), None).about("cargo")?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        tally.begin_group(format!("cargo test {suite}"));
        tally.add(output.status.success(), &text);
        tally.end_group();
        let skipped: BTreeSet<_> = text.lines().filter(|line| line.starts_with("SKIP")).collect();
        skipped.iter().for_each(|line| say!("{line}"));
    }
    Ok(())
}
