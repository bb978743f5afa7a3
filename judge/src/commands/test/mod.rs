//! `cargo judge test`, which `./run_tests.sh` also runs. This file reads the options and puts the
//! checks in order. `selection.rs` decides which solutions are judged, `tester.rs` judges their
//! cases, and `suites.rs` runs `cargo test`.

mod selection;
mod suites;
mod tally;
mod tester;

use super::{solution, Args, Command, VersionOptions};
use crate::compile::{Profile, Project};
use crate::failure::{Failure, Result};
use crate::judging::escape::escape_name;
use crate::judging::names::{self, Role};
use crate::workspace::Version;
use selection::{Breadth, Program, Selection, Selector};
use std::path::{Path, PathBuf};
use tally::{Listing, Tally};
use tester::{Stdin, Subject, Tester};

pub const COMMAND: Command = Command {
    name: "test",
    usage: "[PROBLEM...] [OPTIONS]",
    help:
        "Runs the solutions on their cases, and gives each case a verdict: AC, WA, TLE, MLE or RE.
It judges the file to submit, compiled as its judge would compile it.
Without a PROBLEM, it judges every problem, with its plain version and its port.
./run_tests.sh takes the same arguments.
--cases PATH    Use the cases in this folder, or only the case of this input file.
--plain         Judge the plain version.
--lang LANG     Judge only Rust for `rust`, or only main.cpp for `cpp`.
--verbose       Show the whole input, output and stderr of every case.
--debug         Build with overflow checks and debug assertions.
--pipe          Send the input through a pipe instead of a file.
--checker CMD   Judge each output with this shell command, run as CMD INPUT OUTPUT ANSWER.
--exact         Compare every byte, including whitespace at the end of a line. No checker is used.
--bundles       Judge every version of the named problem.
--rustc FILE    Compile the bundles with this compiler.
--program FILE  Judge this executable instead of building the solution.
--all           Also judge with piped input, and run `cargo test`.",
    run,
};

fn run(mut args: Args) -> Result {
    let (all, bundles) = (args.flag("--all"), args.flag("--bundles"));
    let stdin = if args.flag("--pipe") && !all { Stdin::Pipe } else { Stdin::File };
    let (rustc, given) = (args.value("--rustc")?, args.value("--program")?.map(PathBuf::from));
    let project = &Project::find(rustc)?;
    let mut tester = Tester {
        project,
        cases: args.value("--cases")?.map(PathBuf::from),
        checker: args.value("--checker")?,
        is_exact: args.flag("--exact"),
        profile: if args.flag("--debug") { Profile::Checked } else { Profile::Release },
        tally: Tally::new(args.flag("--verbose")),
    };
    let options = VersionOptions::take(&mut args)?;
    let names = args.words()?;
    check_options(&tester, &names, given.is_some())?;
    let breadth = match (bundles, all) {
        (true, _) => Breadth::Every,
        (false, true) => Breadth::Usual,
        (false, false) => Breadth::One,
    };
    let selector = Selector { project, options, breadth, profile: tester.profile, given };
    let selections = if names.is_empty() {
        selector.every_problem()?
    } else {
        names.iter().map(|name| selector.named(name)).collect::<Result<_>>()?
    };
    warn_of_unused_options(&tester, &selections);
    if !names.is_empty() && selector.given.is_none() {
        selections.iter().for_each(|selection| solution::note_a_missing_port(&selection.problem));
    }

    let subjects = tester.build(selections);
    subjects.iter().for_each(|subject| tester.judge(subject, stdin));
    if all {
        run_slower_checks(&mut tester, &subjects)?;
    } else if names.is_empty() && !options.wants_plain {
        say!("\nAdd --all to run every check, including the tests of the library and the tool.");
    }
    tester.tally.finish()
}

fn run_slower_checks(tester: &mut Tester, subjects: &[Subject]) -> Result {
    say!("\nThe cases so far: {}", tester.tally.total());
    say!("\nThe slower checks start now. Judging piped input...");
    if !tester.tally.is_verbose {
        tester.tally.listing = Listing::FailuresOnly;
    }
    subjects.iter().for_each(|subject| tester.judge(subject, Stdin::Pipe));
    suites::run(&tester.project.workspace, &mut tester.tally)
}

/// Fails if the options conflict, or if they need a problem and `names` is empty.
fn check_options(tester: &Tester, names: &[String], has_program: bool) -> Result {
    let wrong = |fault: &str| Err(Failure::Usage(fault.into()));
    if names.is_empty() && (tester.cases.is_some() || tester.checker.is_some() || has_program) {
        return wrong(
            "--cases, --checker and --program need a problem; add its name, such as P3375",
        );
    }
    if has_program && tester.profile == Profile::Checked {
        return wrong("--debug cannot be used with --program, which builds nothing");
    }
    tester.cases.as_deref().map_or(Ok(()), check_cases_path)
}

fn warn_of_unused_options(tester: &Tester, selections: &[Selection]) {
    let mut programs = selections.iter().flat_map(|selection| &selection.programs);
    let has_rust =
        programs.any(|it| matches!(it, Program::Version(Version::Main | Version::Plain)));
    if tester.project.compilers.is_named() && !has_rust {
        eprintln!("warning: --rustc is not used, because no bundle in Rust is judged");
    }
    if tester.is_exact && tester.checker.is_some() {
        eprintln!("warning: --checker is not used, because --exact compares bytes");
    }
}

fn check_cases_path(path: &Path) -> Result {
    let fault = if path.is_dir() {
        return Ok(());
    } else if names::is_archive(path) {
        "is an archive; unpack it and name the folder"
    } else if !path.is_file() {
        "is not a folder or a file; check the path after --cases"
    } else if names::role_of_file(path) == Role::Answer {
        "is an expected output; name the input file instead"
    } else {
        return Ok(());
    };
    Err(Failure::Usage(format!("{} {fault}", escape_name(path))))
}
