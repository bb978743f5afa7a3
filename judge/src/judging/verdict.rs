//! Runs a solution on one input and decides its verdict. `report.rs` formats the result.

use super::compare::{self, Comparison, Difference};
use crate::failure::Result;
use crate::process::{self, Ending, Executable, Feed, Limits, Program, Run};

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimitExceeded,
    MemoryLimitExceeded,
    RuntimeError,
    /// The program ended normally, but there is no expected output to compare with.
    Unchecked,
}

/// A finished run, with everything that its verdict depends on.
pub struct Outcome {
    pub run: Run,
    pub expected: Option<Vec<u8>>,
    pub comparison: Comparison,
    pub difference: Option<Difference>,
}

pub fn judge(
    executable: &Executable,
    feed: Feed,
    expected: Option<Vec<u8>>,
    mut limits: Limits,
    comparison: Comparison,
) -> Result<Outcome> {
    limits.output_bytes += expected.as_ref().map_or(0, Vec::len) as u64;
    let run = process::run(Program::Solution { executable, argument: None }, feed, limits)?;
    Ok(Outcome::new(run, expected, comparison))
}

impl Outcome {
    pub fn new(run: Run, expected: Option<Vec<u8>>, comparison: Comparison) -> Self {
        let difference =
            expected.as_ref().and_then(|it| compare::difference(it, &run.stdout, comparison));
        Outcome { run, expected, comparison, difference }
    }

    pub fn verdict(&self) -> Verdict {
        match self.run.ending {
            Ending::OverTime => Verdict::TimeLimitExceeded,
            Ending::OverMemory => Verdict::MemoryLimitExceeded,
            Ending::Crash => Verdict::RuntimeError,
            Ending::OverStdout | Ending::OverStderr => Verdict::WrongAnswer,
            Ending::Success if self.difference.is_some() => Verdict::WrongAnswer,
            Ending::Success if self.expected.is_none() => Verdict::Unchecked,
            Ending::Success => Verdict::Accepted,
        }
    }

    /// One line that says why the program stopped, or else where its output is wrong.
    pub fn fault(&self) -> Option<String> {
        self.run.fault().or_else(|| self.difference.as_ref().map(Difference::to_string))
    }
}
