//! Runs a *checker*, which is a program that decides whether an output is correct. It is called as
//! the testlib library calls its checkers: `CHECKER INPUT OUTPUT ANSWER`, with three paths.

use crate::failure::Result;
use crate::files::{self, Scratch};
use crate::process::{os, Ending, Helper, Run};
use std::path::Path;

/// With this exit status, a checker says that it cannot judge the output.
const CANNOT_JUDGE: i32 = 3;

pub struct Checker {
    /// The checker's source file or its shell command, for headings.
    pub name: String,
    pub program: Helper,
}

/// The result of checking one output.
pub struct Check {
    pub decision: Decision,
    /// What the checker printed in the run that led to this decision.
    pub message: Vec<u8>,
}

#[derive(Debug, PartialEq)]
pub enum Decision {
    Accepted,
    Rejected,
    /// The checker also rejects the expected output, so its rejection says nothing about the
    /// solution.
    RejectedTheAnswer,
    /// The checker could not judge. The text says how the checker ended.
    Undecided(String),
}

impl Checker {
    /// An output is rejected only if the checker accepts the `answer` in its place. A missing or
    /// broken checker rejects both, so it cannot cause a WA.
    pub fn check(&self, input: &Path, output: &[u8], answer: &[u8]) -> Result<Check> {
        let first = self.run(input, output, answer)?;
        if first.decision != Decision::Rejected {
            return Ok(first);
        }
        let second = self.run(input, answer, answer)?;
        Ok(match second.decision {
            Decision::Accepted => first,
            Decision::Rejected => Check { decision: Decision::RejectedTheAnswer, ..second },
            _ => second,
        })
    }

    /// The checker gets temporary copies, so it cannot change the user's files.
    fn run(&self, input: &Path, output: &[u8], answer: &[u8]) -> Result<Check> {
        let scratch = Scratch::new()?;
        let paths = ["input", "output", "answer"].map(|name| scratch.0.join(name));
        files::write(&paths[0], files::read(input)?)?;
        files::write(&paths[1], output)?;
        files::write(&paths[2], answer)?;
        let run = self.program.run(&paths.map(|path| path.display().to_string()), None)?;
        Ok(Check { decision: Decision::of(&run), message: message(&run) })
    }
}

impl Decision {
    fn of(run: &Run) -> Self {
        let status = run.measure.status;
        let gave_up = status.code() == Some(CANNOT_JUDGE) || os::was_killed(status);
        match run.ending {
            Ending::Success => Decision::Accepted,
            Ending::Crash if gave_up => Decision::Undecided(format!("it ended with {status}")),
            Ending::Crash => Decision::Rejected,
            Ending::OverTime => {
                let limit = Helper::LIMITS.time;
                Decision::Undecided(format!("it exceeded its time limit of {limit:?}"))
            }
            Ending::OverMemory => Decision::Undecided("it used too much memory".into()),
            Ending::OverStdout | Ending::OverStderr => {
                Decision::Undecided("it printed too much".into())
            }
        }
    }

    /// One line that says why the output was not accepted.
    pub fn fault(&self) -> Option<String> {
        Some(match self {
            Decision::Accepted => return None,
            Decision::Rejected => "the checker rejects the output".into(),
            Decision::RejectedTheAnswer => {
                "the checker rejects the expected output, so the checker or the expected output is wrong".into()
            }
            Decision::Undecided(ending) => format!("the checker could not judge: {ending}"),
        })
    }
}

/// The checker's stdout and then its stderr. Empty lines are left out, so that the message of a
/// panic is easy to find.
fn message(run: &Run) -> Vec<u8> {
    let mut message = Vec::new();
    for stream in [&run.stdout, &run.stderr] {
        for line in stream.split(|&byte| byte == b'\n') {
            if !line.is_empty() {
                message.extend_from_slice(line);
                message.push(b'\n');
            }
        }
    }
    message
}

#[test]
fn a_checker_that_is_stopped_at_a_limit_has_not_judged() {
    use crate::process::measure::Measure;
    // On Windows, a stopped program has an ordinary exit status, which must not count as WA.
    let status = os::shell("exit 1").status().unwrap();
    let decide = |ending| {
        let measure = Measure { status, time: Default::default(), peak_bytes: 0 };
        Decision::of(&Run { ending, measure, stdout: Vec::new(), stderr: Vec::new() })
    };
    assert_eq!(decide(Ending::Crash), Decision::Rejected);
    let late = Decision::Undecided("it exceeded its time limit of 30s".into());
    assert_eq!(decide(Ending::OverTime), late);
    for ending in [Ending::OverMemory, Ending::OverStdout, Ending::OverStderr] {
        assert!(matches!(decide(ending), Decision::Undecided(_)));
    }
}
