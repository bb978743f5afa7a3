//! `cargo judge test`, which is also `./run_tests.sh`.

mod report;
mod suites;
mod tester;

use super::{Args, Command};
use crate::cargo::Profile;
use crate::compile::Compilers;
use crate::failure::{Failure, Result};
use crate::judging::compare::Comparison;
use crate::judging::names;
use crate::workspace::{Problem, Workspace};
use report::{Detail, Report};
use std::path::PathBuf;
use tester::{Stdin, Tester};

pub const COMMAND: Command = Command {
    name: "test",
    usage: "[PROBLEM...] [--cases DIR] [--pipe] [--debug] [--exact] [--bundles] [--all] [--program FILE] [--rustc FILE]",
    help: "Gives each case a verdict: AC, WA, TLE, MLE or RE. Also run as ./run_tests.sh.
--cases DIR     take the cases from DIR instead of testdata/PROBLEM
--pipe          give the input through a pipe, not as a file
--debug         build with overflow checks and debug assertions
--exact         compare bytes, not as Luogu does
--bundles       judge the files to paste as well
--all           then also: from a pipe, the files to paste, and `cargo test`
--program FILE  judge this executable instead of building the problem
--rustc FILE    compile the files to paste with this compiler",
    run,
};

fn run(mut args: Args) -> Result {
    let (all, bundles) = (args.flag("--all"), args.flag("--bundles"));
    let stdin = if args.flag("--pipe") && !all { Stdin::Pipe } else { Stdin::File };
    let mut tester = Tester {
        workspace: Workspace::find()?,
        folder: args.value("--cases")?.map(PathBuf::from),
        program: args.value("--program")?.map(PathBuf::from),
        comparison: if args.flag("--exact") { Comparison::Exact } else { Comparison::Luogu },
        profile: if args.flag("--debug") { Profile::Checked } else { Profile::Release },
        compilers: Compilers::new(args.value("--rustc")?),
        report: Report::default(),
    };
    let problems = problems(&tester, args.words()?)?;
    if tester.compilers.is_named() && !bundles && !all {
        eprintln!("warning: --rustc is for the files to paste; add --bundles to judge them");
    }

    let mut subjects = Vec::new();
    for problem in problems {
        let prepared = tester.prepare(problem);
        if let Some(subject) = tester.report.attempt(prepared) {
            tester.binary(&subject, stdin);
            if bundles && !all {
                tester.pastes(&subject, &[stdin]);
            }
            subjects.push(subject);
        }
    }
    if all {
        say!("\nThe slower checks:");
        tester.report.detail = Detail::Failures;
        for subject in &subjects {
            tester.binary(subject, Stdin::Pipe);
            tester.pastes(subject, &[Stdin::File, Stdin::Pipe]);
        }
        suites::run(&tester.workspace, &mut tester.report)?;
    }
    tester.report.finish()
}

/// Those named, or else all, once the options are known to suit them.
fn problems(tester: &Tester, mut names: Vec<String>) -> Result<Vec<Problem>> {
    let wrong = |fault: String| Err(Failure::Usage(fault));
    if names.is_empty() {
        if tester.folder.is_some() || tester.program.is_some() {
            return wrong("--cases and --program need a problem".into());
        }
        names = tester.workspace.names()?;
    }
    if tester.program.is_some() && tester.profile == Profile::Checked {
        return wrong("--debug changes the build, and --program builds nothing".into());
    }
    if let Some(folder) = tester.folder.as_ref().filter(|folder| !folder.is_dir()) {
        let fault =
            if names::is_archive(folder) { "an archive: unpack it" } else { "not a folder" };
        return wrong(format!("{} is {fault}", folder.display()));
    }
    names.iter().map(|name| tester.workspace.problem(name)).collect()
}
