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
/// No problem has this output as an answer.
const NONSENSE: &[u8] = b"?!nonsense#-7.x\n";
const HOW_TO_REJECT: &str = "a checker must reject a wrong output with a non-zero exit status";

pub struct Checker {
    /// The checker's source file or its shell command, for headings.
    pub name: String,
    program: Helper,
    /// Whether we have seen the checker reject an output.
    can_reject: Cell<bool>,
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
    /// The checker exited with status 0, but its message says that the output is wrong.
    Contradictory,
    /// The checker also accepts both an empty output and a nonsense one.
    CannotReject,
    /// The checker could not judge. The text says how the checker ended.
    Undecided(String),
}

impl Checker {
    pub fn new(name: String, program: Helper) -> Self {
        Checker { name, program, can_reject: Cell::new(false) }
    }

    /// An output is rejected only if the checker accepts the `answer` in its place. A missing or
    /// broken checker rejects both, so it cannot cause a WA.
    pub fn check(&self, input: &Path, output: &[u8], answer: &[u8]) -> Result<Check> {
        let mut check = self.run(Subject::Output, input, output, answer)?;
        if check.decision == Decision::Accepted && self.accepts_anything(input, answer)? {
            check.decision = Decision::CannotReject;
        } else if check.decision == Decision::Rejected {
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

    /// Whether the checker exits with 0 for both a nonsense output and an empty output, as it does
    /// if it only prints its verdict. The empty output alone is not enough, because it can be correct.
    fn accepts_anything(&self, input: &Path, answer: &[u8]) -> Result<bool> {
        for output in [NONSENSE, b""] {
            if !self.can_reject.get() {
                let replies = self.run(Subject::Output, input, output, answer)?.replies;
                self.can_reject.set(replies.iter().any(|reply| !reply.status.success()));
            }
        }
        Ok(!self.can_reject.get())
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
            Ending::Success if says_wrong(&run.stdout) || says_wrong(&run.stderr) => {
                Decision::Contradictory
            }
            Ending::Success => Decision::Accepted,
            Ending::Crash if gave_up => Decision::Undecided(format!("it ended with {status}")),
            Ending::Crash => Decision::Rejected,
            Ending::OverTime | Ending::Blocked => {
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
            Decision::Contradictory => format!(
                "the checker's message rejects the output, but its exit status is 0; \
                 {HOW_TO_REJECT}"
            ),
            Decision::CannotReject => format!(
                "the checker accepts both an empty output and a nonsense one; {HOW_TO_REJECT}"
            ),
            Decision::Undecided(ending) => format!("the checker could not judge: {ending}"),
        })
    }
}

/// Whether the text starts with the word `WA`, or with `wrong` or `partially correct`, in any letter
/// case. A word such as `warning` does not count.
fn says_wrong(text: &[u8]) -> bool {
    let text = String::from_utf8_lossy(text).trim_start().to_lowercase();
    let first_word = text.split(|symbol: char| !symbol.is_ascii_alphabetic()).next();
    first_word == Some("wa") || text.starts_with("wrong") || text.starts_with("partially correct")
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
        let measure = Measure::new(status, Default::default(), Default::default(), 0);
        Decision::of(&Run { ending, measure, stdout: Vec::new(), stderr: Vec::new() })
    };
    assert_eq!(decide(Ending::Crash), Decision::Rejected);
    let late = Decision::Undecided("it exceeded its time limit of 30s".into());
    assert_eq!(decide(Ending::OverTime), late);
    for ending in [Ending::Blocked, Ending::OverMemory, Ending::OverStdout, Ending::OverStderr] {
        assert!(matches!(decide(ending), Decision::Undecided(_)));
    }
}
