//! `cargo test`, in parts that each get a line.

use super::report::Report;
use crate::failure::{Context, Result};
use crate::files;
use crate::process::interrupt;
use crate::workspace::Workspace;

pub fn run(workspace: &Workspace, report: &mut Report) -> Result {
    let mut suites = vec![
        "-p kmp-shared".to_string(),
        "--workspace --exclude kmp-shared --exclude judge".into(),
        "-p judge --bins".into(),
    ];
    let mut files = files::list(&workspace.root.join("judge/tests"))?;
    files.retain(|file| file.extension() == Some("rs".as_ref()));
    files.sort();
    let names = files.iter().filter_map(|file| file.file_stem()?.to_str());
    suites.extend(names.map(|name| format!("-p judge --test {name}")));

    for suite in suites {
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
