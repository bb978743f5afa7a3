//! Runs the generator, the brute force, the solution and any checker for one seed of a stress test.

use super::save;
use crate::commands::helper_file::{HelperFile, BRUTE_FORCE, GENERATOR};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::encoding;
use crate::judging::limits::Stated;
use crate::judging::report::{self, CaseReport, Detail, InputFile};
use crate::judging::verdict::{self, Assessment, Criterion, Outcome, Verdict};
use crate::process::{Ending, Executable, Feed, Helper, Run};
use crate::workspace::{Problem, Workspace};
use std::path::Path;

pub struct StressTest {
    pub workspace: Workspace,
    pub problem: Problem,
    pub limits: Stated,
    pub criterion: Criterion,
    pub solution: Executable,
    pub generator: Helper,
    pub brute_force: Helper,
    /// Holds the current input as a file.
    pub scratch: Scratch,
}

/// The solution's result for one seed, with the brute force's output as the expected output.
pub struct Trial {
    pub seed: usize,
    pub input: Vec<u8>,
    pub outcome: Outcome,
}

impl Trial {
    pub fn is_accepted(&self) -> bool {
        self.outcome.verdict() == Verdict::Accepted
    }

    /// If the checker does not accept the brute force's output, returns the reason.
    pub fn fault_of_the_answer(&self) -> Option<String> {
        let assessment = &self.outcome.assessment;
        match assessment {
            Assessment::Checked(check) if assessment.verdict() == Verdict::Unchecked => {
                check.decision.fault()
            }
            _ => None,
        }
    }

    /// `saved` is the file that holds the input.
    pub fn report(&self, test: &StressTest, saved: Option<&Path>, detail: Detail) -> String {
        let input = InputFile { path: saved.unwrap_or(Path::new("not saved")), bytes: &self.input };
        let name = &format!("seed {}", self.seed);
        CaseReport { name, input, outcome: &self.outcome, limits: &test.limits }.format(detail)
    }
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
        Ok(encoding::decode(run.stdout))
    }

    /// Fails if the brute force fails, or if the checker cannot judge the solution's output.
    pub fn compare(&self, seed: usize, input: Vec<u8>) -> Result<Trial> {
        let file = self.scratch.0.join("input");
        files::write(&file, &input)?;
        let keep_input = || save::input_only(&self.workspace, &self.problem, seed, &input);
        let run = self.run_brute_force(&file)?;
        if run.ending != Ending::Success {
            let input = InputFile { path: &keep_input()?, bytes: &input };
            return Err(helper_failure(&BRUTE_FORCE, seed, run, Some(input)));
        }
        let mut outcome = self.judge_solution(&file, run.stdout)?;
        if outcome.verdict() == Verdict::Unchecked {
            let input = InputFile { path: &keep_input()?, bytes: &input };
            let failure = checker_failure(&format!("seed {seed}"), input, &outcome);
            return Err(Failure::Error(format!(
                "{failure} The expected output is from the brute force."
            )));
        }
        // The brute force's output may be saved as a case, so the checker must see it even if the
        // solution's run failed.
        if let (Assessment::Skipped, Some(checker), Some(answer)) =
            (&outcome.assessment, self.criterion.checker(), &outcome.expected)
        {
            let failed = checker.fault_on_the_answer(&file, answer)?;
            outcome.assessment = failed.map_or(Assessment::Skipped, Assessment::Checked);
        }
        Ok(Trial { seed, input, outcome })
    }

    /// The output is decoded in the same way as a file with an expected output.
    pub fn run_brute_force(&self, input: &Path) -> Result<Run> {
        let run = self.brute_force.run(&[], Some(input))?;
        Ok(Run { stdout: encoding::decode(run.stdout), ..run })
    }

    pub fn judge_solution(&self, input: &Path, expected: Vec<u8>) -> Result<Outcome> {
        let (feed, limits) = (Feed::File(input), self.limits.run);
        let run = verdict::run_solution(&self.solution, feed, Some(&expected), limits)?;
        self.criterion.judge(input, run, Some(expected))
    }
}

/// The error for an `outcome` that the checker could not judge. `name` says which case it is.
pub fn checker_failure(name: &str, input: InputFile, outcome: &Outcome) -> Failure {
    let fault = report::fault_and_texts(Some(input), outcome);
    Failure::Error(format!("FAIL on {name}: {fault}No case was added."))
}

fn helper_failure(helper: &HelperFile, seed: usize, run: Run, input: Option<InputFile>) -> Failure {
    let fault = report::fault_and_texts(input, &Outcome::without_answer(run));
    Failure::Error(format!("{} failed on seed {seed}: {fault}", helper.title))
}
