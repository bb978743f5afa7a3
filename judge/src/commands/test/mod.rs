//! `cargo judge test`, which `./run_tests.sh` also runs. This file reads the options and puts the
//! checks in order. `selection.rs` decides which solutions are judged, `tester.rs` judges their
//! cases, and `suites.rs` runs `cargo test`.

mod selection;
mod suites;
mod tally;
mod tester;

use super::{solution, Args, Command, VersionOptions};
use crate::cargo::{self, Profile};
use crate::compile::Compilers;
use crate::failure::{Failure, Result};
use crate::judging::escape::escape_name;
use crate::judging::names::{self, Role};
use crate::workspace::Version;
use selection::{Selection, Selector};
use std::path::{Path, PathBuf};
use tally::{Listing, Tally};
use tester::{Stdin, Subject, Tester};

pub const COMMAND: Command = Command {
    name: "test",
    usage: "[PROBLEM...] [OPTIONS]",
    help:
        "Runs the solutions on their cases, and gives each case a verdict: AC, WA, TLE, MLE or RE.
Without a PROBLEM, it tests src/main.rs, src/plain.rs and main.cpp of every problem.
./run_tests.sh takes the same arguments.
--cases PATH    Use the cases in this folder, or only the case of this input file.
--plain         Judge the plain version instead of src/main.rs.
--lang cpp      Judge the C++ port, main.cpp. With --lang rust, no port is judged.
--verbose       Show the whole input, output and stderr of every case.
--debug         Build with overflow checks and debug assertions.
--pipe          Send the input through a pipe instead of a file.
--checker CMD   Judge each output with this shell command, run as CMD INPUT OUTPUT ANSWER.
--exact         Compare every byte, including whitespace at the end of a line. No checker is used.
--bundles       Also judge the bundles, compiled as their judge would compile them.
--rustc FILE    Compile the bundles with this compiler.
--program FILE  Judge this executable instead of building the solution.
--all           Also judge with piped input, judge the bundles, and run `cargo test`.",
    run,
};

fn run(mut args: Args) -> Result {
    let (all, bundles) = (args.flag("--all"), args.flag("--bundles"));
    let stdin = if args.flag("--pipe") && !all { Stdin::Pipe } else { Stdin::File };
    let mut tester = Tester {
        workspace: cargo::find_workspace()?,
        cases: args.value("--cases")?.map(PathBuf::from),
        program: args.value("--program")?.map(PathBuf::from),
        checker: args.value("--checker")?,
        is_exact: args.flag("--exact"),
        profile: if args.flag("--debug") { Profile::Checked } else { Profile::Release },
        compilers: Compilers::new(args.value("--rustc")?),
        tally: Tally::new(args.flag("--verbose")),
    };
    let options = VersionOptions::take(&mut args)?;
    let names = args.words()?;
    check_options(&tester, &names)?;
    let selector =
        Selector { workspace: &tester.workspace, options: &options, wants_bundles: bundles || all };
    let selections =
        if names.is_empty() { selector.every_problem()? } else { selector.named(&names)? };
    check_selections(&tester, &selections)?;
    if tester.is_exact && tester.checker.is_some() {
        eprintln!("warning: --checker is not used, because --exact compares bytes");
    }

    let mut subjects = Vec::new();
    for selection in selections {
        if !names.is_empty() && tester.program.is_none() {
            solution::note_an_unsupported_version(&selection.problem, selection.versions[0]);
        }
        if let Some(subject) = tester.build_and_judge(selection, stdin) {
            if !all {
                tester.judge_bundles(&subject, &[stdin]);
            }
            subjects.push(subject);
        }
    }
    if all {
        run_slower_checks(&mut tester, &subjects)?;
    } else if names.is_empty() && !options.wants_plain {
        say!("\nAdd --all to run every check, including the tests of the library and the tool.");
    }
    tester.tally.finish()
}

fn run_slower_checks(tester: &mut Tester, subjects: &[Subject]) -> Result {
    say!("\nThe cases so far: {}", tester.tally.total());
    say!("\nThe slower checks start now. Judging piped input, and compiling the bundles...");
    if !tester.tally.is_verbose {
        tester.tally.listing = Listing::FailuresOnly;
    }
    for subject in subjects {
        tester.judge_solutions(subject, Stdin::Pipe);
        tester.judge_bundles(subject, &[Stdin::File, Stdin::Pipe]);
    }
    suites::run(&tester.workspace, &mut tester.tally)
}

/// Fails if the options conflict, or if they need a problem and `names` is empty.
fn check_options(tester: &Tester, names: &[String]) -> Result {
    let wrong = |fault: &str| Err(Failure::Usage(fault.into()));
    let has_program = tester.program.is_some();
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

/// Checks that `--program` and `--rustc` fit the selected versions.
fn check_selections(tester: &Tester, selections: &[Selection]) -> Result {
    let versions = || selections.iter().flat_map(|selection| &selection.versions);
    if let Some(version) = versions().find(|&&it| it != Version::Main && tester.program.is_some()) {
        return Err(Failure::Usage(format!(
            "you chose both {} and --program as the program to judge; use only one",
            version.file()
        )));
    }
    // The plain version is always built from its bundle.
    let builds_a_bundle = versions().any(|&version| version == Version::Plain)
        || selections.iter().any(|selection| !selection.bundles.is_empty());
    if tester.compilers.is_named() && !builds_a_bundle {
        eprintln!(
            "warning: --rustc is used only for bundles in Rust; to judge them, add --bundles \
             and do not select the C++ port"
        );
    }
    Ok(())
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
