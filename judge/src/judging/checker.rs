//! Runs a *checker*, which is a program that decides whether an output is correct. It is called as
//! the testlib library calls its checkers: `CHECKER INPUT OUTPUT ANSWER`, with three paths.

use crate::failure::Result;
use crate::files::{self, Scratch};
use crate::process::{os, Ending, Helper, Run};
use std::cell::Cell;
use std::path::Path;
use std::process::ExitStatus;

/// With this exit status, a checker says that it cannot judge the output.
const CANNOT_JUDGE: i32 = 3;

pub struct Checker {
    /// The checker's source file or its shell command, for headings.
    pub name: String,
    program: Helper,
    problem_name: String,
    has_tried_an_empty_output: Cell<bool>,
}

/// The result of checking one output.
pub struct Check {
    pub decision: Decision,
    /// The runs of the checker that led to this decision.
    pub replies: Vec<Reply>,
}

/// How one run of a checker ended, and what it printed.
pub struct Reply {
    pub subject: Subject,
    pub status: ExitStatus,
    pub message: Vec<u8>,
}

/// The text that a checker gets as its `OUTPUT`.
#[derive(Clone, Copy)]
pub enum Subject {
    Output,
    Answer,
}

#[derive(Debug, PartialEq)]
pub enum Decision {
    Accepted,
    Rejected,
    /// The checker rejects the expected output, so it can say nothing about the solution.
    RejectedTheAnswer,
    /// The checker could not judge. The text says how the checker ended.
    Undecided(String),
}

impl Checker {
    pub fn new(name: String, program: Helper, problem_name: String) -> Self {
        Checker { name, program, problem_name, has_tried_an_empty_output: Cell::new(false) }
    }

    /// An output is rejected only if the checker accepts the `answer` in its place. A missing or
    /// broken checker rejects both, so it cannot cause a WA.
    pub fn check(&self, input: &Path, output: &[u8], answer: &[u8]) -> Result<Check> {
        self.try_an_empty_output_once(input, answer)?;
        let mut check = self.run(Subject::Output, input, output, answer)?;
        if check.decision == Decision::Rejected {
            if let Some(failed) = self.fault_on_the_answer(input, answer)? {
                check.decision = failed.decision;
                check.replies.extend(failed.replies);
            }
        }
        Ok(check)
    }

    /// Checks the expected output itself. Returns `None` if the checker accepts it.
    pub fn fault_on_the_answer(&self, input: &Path, answer: &[u8]) -> Result<Option<Check>> {
        let check = self.run(Subject::Answer, input, answer, answer)?;
        Ok(match check.decision {
            Decision::Accepted => None,
            Decision::Rejected => Some(Check { decision: Decision::RejectedTheAnswer, ..check }),
            _ => Some(check),
        })
    }

    /// A checker that only prints its verdict accepts every output. An empty output reveals that
    /// mistake, because it is almost always wrong if the `answer` is not empty.
    fn try_an_empty_output_once(&self, input: &Path, answer: &[u8]) -> Result {
        if answer.iter().all(u8::is_ascii_whitespace)
            || self.has_tried_an_empty_output.replace(true)
        {
            return Ok(());
        }
        if self.run(Subject::Output, input, b"", answer)?.decision == Decision::Accepted {
            eprintln!(
                "warning: the checker of {} accepts an empty output, so it may accept every \
                 output; a checker must reject a wrong output with a non-zero exit status",
                self.problem_name
            );
        }
        Ok(())
    }

    /// The checker gets temporary copies, so it cannot change the user's files.
    fn run(&self, subject: Subject, input: &Path, output: &[u8], answer: &[u8]) -> Result<Check> {
        let scratch = Scratch::new()?;
        let paths = ["input", "output", "answer"].map(|name| scratch.0.join(name));
        files::write(&paths[0], files::read(input)?)?;
        files::write(&paths[1], output)?;
        files::write(&paths[2], answer)?;
        let run = self.program.run(&paths.map(|path| path.display().to_string()), None)?;
        let reply = Reply { subject, status: run.measure.status, message: message(&run) };
        Ok(Check { decision: Decision::of(&run), replies: vec![reply] })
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

/// The checker's stdout and then its stderr. Blank lines are left out, so that the message of a
/// panic is easy to find.
fn message(run: &Run) -> Vec<u8> {
    let mut message = Vec::new();
    for stream in [&run.stdout, &run.stderr] {
        for line in stream.split(|&byte| byte == b'\n') {
            if !line.iter().all(u8::is_ascii_whitespace) {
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
