//! Runs a solution on one input and decides its verdict. `report.rs` formats the result.

use super::checker::{Check, Checker, Decision};
use super::compare::{self, Comparison, Difference};
use crate::failure::Result;
use crate::process::{self, Ending, Executable, Feed, Limits, Program, Run};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimitExceeded,
    MemoryLimitExceeded,
    RuntimeError,
    /// The program ended normally, but its output could not be judged. Either there is no expected
    /// output, or the checker has failed.
    Unchecked,
}

impl Verdict {
    pub fn label(self) -> &'static str {
        match self {
            Verdict::Accepted => "AC",
            Verdict::WrongAnswer => "WA",
            Verdict::TimeLimitExceeded => "TLE",
            Verdict::MemoryLimitExceeded => "MLE",
            Verdict::RuntimeError => "RE",
            Verdict::Unchecked => "FAIL",
        }
    }
}

/// How we decide whether an output is correct.
pub enum Criterion {
    Comparison(Comparison),
    Checker(Checker),
}

/// A finished run, with everything that its verdict depends on.
pub struct Outcome {
    pub run: Run,
    pub expected: Option<Vec<u8>>,
    pub assessment: Assessment,
}

/// What is known about the output of a run.
pub enum Assessment {
    /// There is no expected output, or the run failed and so the checker was not called.
    Skipped,
    Same,
    Different(Difference),
    /// The checker's decision. After a failed run, `stress` uses this for the checker's decision
    /// on the expected output.
    Checked(Check),
}

/// `limits.output_bytes` is allowed in addition to the size of the expected output.
pub fn run_solution(
    executable: &Executable,
    feed: Feed,
    expected: Option<&[u8]>,
    mut limits: Limits,
) -> Result<Run> {
    limits.output_bytes += expected.map_or(0, <[u8]>::len) as u64;
    process::run(Program::Solution { executable, argument: None }, feed, limits)
}

impl Criterion {
    /// Judges the output of a `run` that has read the file `input`.
    pub fn judge(&self, input: &Path, run: Run, expected: Option<Vec<u8>>) -> Result<Outcome> {
        let assessment = match &expected {
            // A failed run is still compared, so that its report can mark the first wrong line.
            Some(expected) if run.ending == Ending::Success || self.checker().is_none() => {
                self.assess(input, &run.stdout, expected)?
            }
            _ => Assessment::Skipped,
        };
        Ok(Outcome { run, expected, assessment })
    }

    pub fn assess(&self, input: &Path, output: &[u8], expected: &[u8]) -> Result<Assessment> {
        Ok(match self {
            Criterion::Comparison(comparison) => compare::difference(expected, output, *comparison)
                .map_or(Assessment::Same, Assessment::Different),
            Criterion::Checker(checker) => {
                Assessment::Checked(checker.check(input, output, expected)?)
            }
        })
    }

    pub fn checker(&self) -> Option<&Checker> {
        match self {
            Criterion::Comparison(_) => None,
            Criterion::Checker(checker) => Some(checker),
        }
    }

    /// The comparison that checks whether a case's two expected outputs, such as `1.out` and
    /// `1.ans`, agree.
    pub fn comparison(&self) -> Comparison {
        match self {
            Criterion::Comparison(comparison) => *comparison,
            Criterion::Checker(_) => Comparison::Luogu,
        }
    }
}

impl Assessment {
    /// The verdict for a run that ended normally.
    pub fn verdict(&self) -> Verdict {
        match self {
            Assessment::Skipped => Verdict::Unchecked,
            Assessment::Same => Verdict::Accepted,
            Assessment::Different(_) => Verdict::WrongAnswer,
            Assessment::Checked(check) => match check.decision {
                Decision::Accepted => Verdict::Accepted,
                Decision::Rejected => Verdict::WrongAnswer,
                _ => Verdict::Unchecked,
            },
        }
    }
}

impl Outcome {
    pub fn without_answer(run: Run) -> Self {
        Outcome { run, expected: None, assessment: Assessment::Skipped }
    }

    pub fn verdict(&self) -> Verdict {
        match self.run.ending {
            Ending::OverTime | Ending::Blocked => Verdict::TimeLimitExceeded,
            Ending::OverMemory => Verdict::MemoryLimitExceeded,
            Ending::Crash => Verdict::RuntimeError,
            Ending::OverStdout | Ending::OverStderr => Verdict::WrongAnswer,
            Ending::Success => self.assessment.verdict(),
        }
    }

    /// One line that says why the program stopped, or else why its output was not accepted.
    pub fn fault(&self) -> Option<String> {
        self.run.fault().or_else(|| match &self.assessment {
            Assessment::Skipped | Assessment::Same => None,
            Assessment::Different(difference) => Some(difference.to_string()),
            Assessment::Checked(check) => check.decision.fault(),
        })
    }
}
