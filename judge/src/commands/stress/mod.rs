//! `cargo judge stress`: compares a solution with a brute force on generated inputs.
//!
//! This file reads the options and tries the seeds. `trial.rs` runs the three programs, and
//! `finding.rs` handles a disagreement. `save.rs` saves a failed input.

mod finding;
mod save;
mod trial;

use super::helper_file::{HelperFile, BRUTE_FORCE, GENERATOR};
use super::scaffold::{self, Settings};
use super::{criterion, solution, Args, Command, VersionOptions};
use crate::bundle::Bundler;
use crate::compile::{Profile, Project};
use crate::console::{self, ProgressLine};
use crate::failure::{Failure, Result};
use crate::files::Scratch;
use crate::judging::limits;
use crate::judging::report::{self, Detail};
use crate::process::Helper;
use crate::workspace::Problem;
use finding::Author;
use std::collections::HashSet;
use trial::StressTest;

/// An accepted run is shown only if its checker prints something new, and at most this many times.
const MAX_SHOWN_REMARKS: usize = 3;

pub const COMMAND: Command = Command {
    name: "stress",
    usage: "[PROBLEM] [OPTIONS]",
    help: "Compares the solution with a brute force on generated inputs, and saves an input
that fails as a case. By default it uses the problem's src/bin/gen.rs and src/bin/brute.rs.
--init         Create examples of those two files, and do not run the test.
--runs N       Try N inputs. The default is 100.
--seed N       Start from this seed. The default is 1.
--plain        Test the plain version.
--lang LANG    Test src/main.rs for `rust`, or main.cpp for `cpp`.
--debug        Build the solution with overflow checks and debug assertions.
--gen CMD      Use this shell command to print an input. The seed is its last argument.
--brute CMD    Use this shell command to read an input and print the expected output.
--checker CMD  Judge each output with this shell command, run as CMD INPUT OUTPUT ANSWER.",
    run,
};

fn run(mut args: Args) -> Result {
    if args.flag("--init") {
        return init(args);
    }
    let (generator, brute_force) = (args.value("--gen")?, args.value("--brute")?);
    let checker = args.value("--checker")?;
    let (runs, first_seed) = (args.positive("--runs", 100)?, args.positive("--seed", 1)?);
    let profile = if args.flag("--debug") { Profile::Checked } else { Profile::Release };
    let options = VersionOptions::take(&mut args)?;
    let words = args.words()?;
    let project = Project::find(None)?;
    let problem = project.workspace.one_problem(&words)?;
    let version = options.choose(&project, &problem)?;
    for (file, command) in [(GENERATOR, &generator), (BRUTE_FORCE, &brute_force)] {
        if command.is_none() {
            require_source(&file, &project, &problem)?;
        }
    }
    let limits = limits::of(&problem)?;
    let bundler = Bundler { project: &project, problem: &problem, limits: &limits, profile };
    let helper = |command: Option<String>, file: HelperFile| match command {
        Some(command) => Ok(Helper::Shell(command)),
        None => {
            let built = file.build(&project, &problem)?;
            bundler.check_input_and_output(&file.source()).map(|()| built)
        }
    };
    // The solution is compiled while cargo builds the helpers.
    let (solution, criterion, generator, brute_force) = std::thread::scope(|scope| -> Result<_> {
        let solution = scope.spawn(|| solution::build(bundler, version));
        let criterion = criterion::of(&project, &problem, checker.as_deref())?;
        let (generator, brute_force) =
            (helper(generator, GENERATOR)?, helper(brute_force, BRUTE_FORCE)?);
        Ok((solution.join().expect("the build panicked")?, criterion, generator, brute_force))
    })?;
    let heading = solution::heading(&problem, &limits, &solution.label);
    say!("{heading}{}", criterion::heading_suffix(&criterion));
    let test = StressTest {
        solution: solution.executable,
        generator,
        brute_force,
        scratch: Scratch::new()?,
        limits,
        criterion,
        problem,
        workspace: project.workspace,
    };
    try_seeds(&test, first_seed, runs)
}

fn require_source(file: &HelperFile, project: &Project, problem: &Problem) -> Result {
    match file.absence(project, problem)? {
        Some(absence) => Err(Failure::Usage(format!(
            "{absence}. You can also give a shell command with --{} CMD",
            file.name
        ))),
        None => Ok(()),
    }
}

fn try_seeds(test: &StressTest, first_seed: usize, runs: usize) -> Result {
    let (mut first_input, mut all_same) = (None, true);
    let mut seeds = (first_seed..=usize::MAX).take(runs);
    let mut progress = ProgressLine::new();
    let mut shown_remarks = HashSet::new();
    while let Some(seed) = seeds.next() {
        progress.show(&format!("run {} of {runs}", seed - first_seed + 1));
        let input = test.generate(seed)?;
        match &first_input {
            None => first_input = Some(input.clone()),
            Some(first) if *first != input => all_same = false,
            Some(_) => {}
        }
        let trial = test.compare(seed, input)?;
        if !trial.is_accepted() {
            drop(progress);
            finding::report(test, trial, seeds)?;
            return Err(Failure::Reported);
        }
        if let Some(remark) = report::checker_remark(&trial.outcome) {
            if shown_remarks.len() < MAX_SHOWN_REMARKS && shown_remarks.insert(remark) {
                console::print(&trial.report(test, None, Detail::OneLine));
            }
        }
    }
    drop(progress);
    if all_same && runs > 1 {
        return Err(Failure::Error(format!(
            "the {runs} inputs were all the same; make the generator use the seed, which is its \
             last argument"
        )));
    }
    // The two programs may share a mistake, such as a wrong idea of the input's format.
    if let Some(fault) = finding::fault_on_a_sample(test, Author::Solution)? {
        return Err(Failure::Error(format!(
            "{fault}The two programs agree on the {runs} generated inputs, so check the brute \
             force and the generator too."
        )));
    }
    say!("{runs} runs, no disagreement");
    Ok(())
}

fn init(args: Args) -> Result {
    let words = args.words().map_err(|_| {
        Failure::Usage("--init only creates files, so use it without other options".into())
    })?;
    let project = Project::find(None)?;
    let problem = project.workspace.one_problem(&words)?;
    scaffold::add(&project, &problem, &[GENERATOR, BRUTE_FORCE], |_| Ok(Settings::default()))?;
    say!(
        "Adapt both files to your problem: gen.rs prints a random input, and brute.rs solves it in \
         the simplest way.\nThen run: cargo judge stress {}",
        problem.name
    );
    Ok(())
}
