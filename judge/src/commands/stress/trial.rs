//! Runs the generator, the brute force and the solution for one seed of a stress test.

use super::helper::{Role, BRUTE_FORCE, GENERATOR};
use super::save;
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::answer;
use crate::judging::compare::Comparison;
use crate::judging::limits::Stated;
use crate::judging::report::{self, Detail, InputFile};
use crate::judging::verdict::{self, Outcome, Verdict};
use crate::process::{Ending, Executable, Feed, Helper, Run};
use crate::workspace::{Problem, Workspace};
use std::path::Path;

pub struct StressTest {
    pub workspace: Workspace,
    pub problem: Problem,
    pub limits: Stated,
    pub solution: Executable,
    pub generator: Helper,
    pub brute_force: Helper,
    /// Holds the current input as a file.
    pub scratch: Scratch,
}

/// An input on which the solution fails, if the output of the brute force is correct.
pub struct Disagreement {
    pub seed: usize,
    pub input: Vec<u8>,
    pub outcome: Outcome,
}

impl StressTest {
    pub fn generate(&self, seed: usize) -> Result<Vec<u8>> {
        let run = self.generator.run(&[seed.to_string()], None)?;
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

    /// Returns `None` if the solution and the brute force agree on `input`.
    pub fn compare(&self, seed: usize, input: Vec<u8>) -> Result<Option<Disagreement>> {
        let file = self.scratch.0.join("input");
        files::write(&file, &input)?;
        let run = self.run_brute_force(&file)?;
        if run.ending != Ending::Success {
            let path = &save::input_only(&self.workspace, &self.problem, seed, &input)?;
            let input = InputFile { path, bytes: &input };
            return Err(helper_failure(&BRUTE_FORCE, seed, run, Some(input)));
        }
        let outcome = self.judge_solution(&file, run.stdout)?;
        Ok((outcome.verdict() != Verdict::Accepted).then_some(Disagreement {
            seed,
            input,
            outcome,
        }))
    }

    /// The output is decoded in the same way as a file with an expected output.
    pub fn run_brute_force(&self, input: &Path) -> Result<Run> {
        let run = self.brute_force.run(&[], Some(input))?;
        Ok(Run { stdout: answer::decode(run.stdout), ..run })
    }

    pub fn judge_solution(&self, input: &Path, expected: Vec<u8>) -> Result<Outcome> {
        let (feed, limits) = (Feed::File(input), self.limits.run);
        verdict::judge(&self.solution, feed, Some(expected), limits, Comparison::Luogu)
    }
}

fn helper_failure(role: &Role, seed: usize, run: Run, input: Option<InputFile>) -> Failure {
    let outcome = Outcome::new(run, None, Comparison::Luogu);
    let texts = report::texts(input, &outcome, Detail::Shortened);
    let fault = outcome.fault().unwrap_or_default();
    Failure::Error(format!("{} failed on seed {seed}: {fault}\n{texts}", role.title))
}
