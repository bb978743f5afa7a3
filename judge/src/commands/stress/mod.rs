//! `cargo judge stress`: compares a solution with a brute force on generated inputs.
//!
//! This file runs the test. `helper.rs` runs the generator and the brute force, `init.rs` creates
//! examples of both, and `save.rs` saves a failed input as a case.

mod helper;
mod init;
mod save;

use super::{Args, Command};
use crate::cargo::{self, Profile};
use crate::console;
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::compare::Comparison;
use crate::judging::limits;
use crate::judging::report::{self, CaseReport, Detail, InputFile};
use crate::judging::verdict::{self, Outcome, Verdict};
use crate::process::{Ending, Executable, Feed, Run};
use crate::workspace::{Problem, Workspace};
use helper::{Helper, Role, BRUTE_FORCE, GENERATOR};

pub const COMMAND: Command = Command {
    name: "stress",
    usage: "[PROBLEM] [OPTIONS]",
    help: "Compares the solution with a brute force on generated inputs, and saves the first input
that fails as a case. By default it uses the problem's src/bin/gen.rs and src/bin/brute.rs.
--init       Create examples of those two files, and do not run the test.
--runs N     Try N inputs. The default is 100.
--seed N     Start from this seed. The default is 1.
--debug      Build the solution with overflow checks and debug assertions.
--gen CMD    Use this shell command to print an input. The seed is its last argument.
--brute CMD  Use this shell command to read an input and print the expected output.",
    run,
};

fn run(mut args: Args) -> Result {
    if args.flag("--init") {
        let words = args.words().map_err(|_| {
            Failure::Usage("--init only creates files, so use it without other options".into())
        })?;
        let workspace = cargo::find_workspace()?;
        return init::run(&workspace, &workspace.one_problem(&words)?);
    }
    let (generator, brute_force) = (args.value("--gen")?, args.value("--brute")?);
    let (runs, first_seed) = (args.positive("--runs", 100)?, args.positive("--seed", 1)?);
    let profile = if args.flag("--debug") { Profile::Checked } else { Profile::Release };
    let words = args.words()?;
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    for (role, command) in [(GENERATOR, &generator), (BRUTE_FORCE, &brute_force)] {
        if command.is_none() {
            role.require_source(&workspace, &problem)?;
        }
    }
    let limits = limits::of(&problem)?;
    let solution = cargo::build(&workspace, &problem.folder, "src/main.rs", profile)?;
    let test = StressTest {
        solution: solution.with_stack(limits.run)?,
        generator: Helper::new(&GENERATOR, generator, &workspace, &problem)?,
        brute_force: Helper::new(&BRUTE_FORCE, brute_force, &workspace, &problem)?,
        scratch: Scratch::new()?,
        limits,
        problem,
        workspace,
    };

    let (mut first_input, mut all_same) = (None, true);
    for seed in (first_seed..=usize::MAX).take(runs) {
        let input = test.generate(seed)?;
        test.check(seed, &input)?;
        all_same &= *first_input.get_or_insert_with(|| input.clone()) == input;
    }
    if all_same && runs > 1 {
        return Err(Failure::Error(format!(
            "the {runs} inputs were all the same; make the generator use the seed, which is its \
             last argument"
        )));
    }
    say!("{runs} runs, no disagreement");
    Ok(())
}

struct StressTest {
    workspace: Workspace,
    problem: Problem,
    limits: limits::Stated,
    solution: Executable,
    generator: Helper,
    brute_force: Helper,
    /// Holds the current input as a file.
    scratch: Scratch,
}

impl StressTest {
    fn generate(&self, seed: usize) -> Result<Vec<u8>> {
        let run = self.generator.run(Some(&seed.to_string()), None)?;
        if run.ending != Ending::Success {
            return Err(helper_failure(&GENERATOR, seed, run, None));
        }
        if run.stdout.is_empty() {
            return Err(Failure::Error(format!(
                "the generator printed nothing for seed {seed}; it must print an input on stdout"
            )));
        }
        Ok(run.stdout)
    }

    /// Fails unless the solution and the brute force agree on `input`.
    fn check(&self, seed: usize, input: &[u8]) -> Result {
        let file = self.scratch.0.join("input");
        files::write(&file, input)?;
        let run = self.brute_force.run(None, Some(&file))?;
        if run.ending != Ending::Success {
            // Without an expected output this input is not a case, so it stays out of `testdata/`.
            let name = format!("{}-{seed}.in", self.problem.name);
            let path = &self.workspace.target.join("stress").join(name);
            files::write_with_folders(path, input)?;
            let input = InputFile { path, bytes: input };
            return Err(helper_failure(&BRUTE_FORCE, seed, run, Some(input)));
        }
        let (feed, expected) = (Feed::File(&file), Some(run.stdout));
        let outcome =
            verdict::judge(&self.solution, feed, expected, self.limits.run, Comparison::Luogu)?;
        if outcome.verdict() == Verdict::Accepted {
            return Ok(());
        }

        let expected = outcome.expected.as_deref().unwrap_or_default();
        let saved = save::case(&self.problem, seed, input, expected);
        // The report is printed even if the case could not be saved.
        let path = saved.as_ref().map_or(&file, |saved| &saved.input_file);
        let input = InputFile { path, bytes: input };
        let report = CaseReport {
            name: &format!("seed {seed}"),
            input,
            outcome: &outcome,
            limits: &self.limits,
        };
        console::print(&report.format(Detail::Shortened));
        if outcome.difference.is_some() && expected.iter().all(u8::is_ascii_whitespace) {
            say!(
                "note: the expected output is empty; check that the brute force prints its answer"
            );
        }
        say!("{}", saved?.message);
        Err(Failure::Reported)
    }
}

fn helper_failure(role: &Role, seed: usize, run: Run, input: Option<InputFile>) -> Failure {
    let outcome = Outcome::new(run, None, Comparison::Luogu);
    let texts = report::texts(input, &outcome, Detail::Shortened);
    let fault = outcome.fault().unwrap_or_default();
    Failure::Error(format!("{} failed on seed {seed}: {fault}\n{texts}", role.title))
}
