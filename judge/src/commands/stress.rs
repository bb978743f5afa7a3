//! `cargo judge stress`.

use super::{Args, Command};
use crate::cargo::{self, Profile};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::compare::Comparison;
use crate::judging::{limits, verdict};
use crate::process::{self, Feed, Limits, Program, MIB};
use crate::workspace::{Problem, Workspace};
use std::time::Duration;

pub const COMMAND: Command = Command {
    name: "stress",
    usage: "[PROBLEM] --gen CMD --brute CMD [--runs N] [--seed N] [--debug]",
    help: "Compares the solution with a brute force; saves the first disagreement as a case.
--gen CMD    a shell command that prints an input; the seed is its last argument
--brute CMD  a shell command that reads that input and prints the answer
--runs N     how many seeds to try (100)
--seed N     the first seed (1)
--debug      build the solution with overflow checks and debug assertions",
    run,
};

/// Each of a helper's threads may reserve a stack of this size.
const HELPER_LIMITS: Limits =
    Limits { stack_bytes: 512 * MIB, ..Limits::new(Duration::from_secs(30), 4096 * MIB) };

fn run(mut args: Args) -> Result {
    let mut required =
        |name| args.value(name)?.ok_or(Failure::Usage(format!("{name} CMD is missing")));
    let (generator, brute) = (required("--gen")?, required("--brute")?);
    let (runs, first_seed) = (args.positive("--runs", 100)?, args.positive("--seed", 1)?);
    let profile = if args.flag("--debug") { Profile::Checked } else { Profile::Release };
    let words = args.words()?;
    let workspace = Workspace::find()?;
    let problem = workspace.one_problem(&words)?;
    let limits = limits::of(&problem)?.run;
    let binary = cargo::build(&workspace, &problem.folder, profile)?.with_stack(limits)?;
    let scratch = Scratch::new()?;
    let input_file = scratch.0.join("input");
    let (mut first_input, mut all_same) = (None, true);

    for seed in (first_seed..=usize::MAX).take(runs) {
        let input = shell("the generator", &format!("{generator} {seed}"), Feed::Nothing, seed)?;
        if input.is_empty() {
            return Err(Failure::Error(format!("the generator printed nothing for seed {seed}")));
        }
        all_same &= *first_input.get_or_insert_with(|| input.clone()) == input;
        files::write(&input_file, &input)?;
        let feed = Feed::File(&input_file);
        let answer = shell("the brute force", &brute, feed, seed)?;
        let verdict = verdict::judge(&binary, feed, &answer, limits, Comparison::Luogu)?;
        if verdict.fault.is_some() {
            crate::console::print(&verdict.describe(&format!("seed {seed}")));
            return save(&problem, seed, &input, &answer).and(Err(Failure::Reported));
        }
    }
    if all_same && runs > 1 {
        let mend = "the generator must use the seed, its last argument";
        return Err(Failure::Error(format!("the {runs} inputs were all the same: {mend}")));
    }
    say!("{runs} runs, no disagreement");
    Ok(())
}

fn shell(role: &str, command: &str, feed: Feed, seed: usize) -> Result<Vec<u8>> {
    let run = process::run(Program::Shell(command), feed, HELPER_LIMITS)?;
    match run.fault() {
        Some(fault) => Err(Failure::Error(format!("{role} failed on seed {seed}: {fault}"))),
        None => Ok(run.stdout),
    }
}

fn save(problem: &Problem, seed: usize, input: &[u8], answer: &[u8]) -> Result {
    let file = |name: &str, extension| problem.testdata.join(format!("{name}.{extension}"));
    let (mut name, mut copy) = (format!("stress-{seed}"), 1);
    while ["in", "out", "ans"].iter().any(|&extension| file(&name, extension).exists()) {
        copy += 1;
        name = format!("stress-{seed}-{copy}");
    }
    files::create(&file(&name, "in"), input)?;
    files::create(&file(&name, "out"), answer)?;
    say!("saved testdata/{}/{name}.in and {name}.out", problem.name);
    Ok(())
}
