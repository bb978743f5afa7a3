//! Formats the result of one run, for `test`, `stress` and `run`.
//!
//! A report starts with a verdict line. A detailed report continues with the cause of the failure,
//! the checker's message, the input, the output, the expected output and stderr. `excerpt.rs`
//! formats each of these texts.

use super::checker::{Check, Decision, Reply, Subject};
use super::escape::{escape, escape_name};
use super::excerpt::{self, counted, Focus};
use super::limits::Stated;
use super::quotes;
use super::verdict::{Assessment, Outcome, Verdict};
use crate::console;
use crate::files;
use crate::process::{os, Ending, Run, MIB};
use std::path::Path;

const GREEN: &str = "\x1b[32m";
const RED: &str = "\x1b[31m";
/// Aligns the details with the name on the verdict line.
const INDENT: &str = "       ";
/// A program that did not end normally may have been printing without end. A stream from such a
/// program is shortened if it has more bytes than this, even with `Detail::Whole`.
const MAX_RUNAWAY_BYTES: u64 = 4 * MIB;
/// The most bytes of a checker's message that are shown on the verdict line.
const MAX_REMARK_BYTES: usize = 100;
const RUN_ADVICE: &str = "to see only the output, use `cargo judge run PROBLEM FILE`";
const DECIMAL_ADVICE: &str =
    "the numbers are nearly equal; if the problem allows a small error in \
     them, it needs a checker: see docs/recipes.md#decimal-answers";

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    OneLine,
    /// Large texts are shortened, so that the report fits on about one screen.
    Shortened,
    Whole,
}

pub struct CaseReport<'a> {
    pub name: &'a str,
    pub input: InputFile<'a>,
    pub outcome: &'a Outcome,
    pub limits: &'a Stated,
}

#[derive(Clone, Copy)]
pub struct InputFile<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
}

impl CaseReport<'_> {
    /// Formats the report, with a newline at its end. Control characters in the case's files and in
    /// the program's output are escaped.
    pub fn format(&self, detail: Detail) -> String {
        let line = self.verdict_line();
        let texts = || texts(Some(self.input), self.outcome, detail);
        match (detail, self.cause()) {
            (Detail::OneLine, Some(cause)) => format!("{line}  {cause}\n"),
            (Detail::OneLine, None) => {
                let remark = checker_remark(self.outcome).map(|it| format!("  checker: {it}"));
                format!("{line}{}{}\n", self.stderr_note(), remark.unwrap_or_default())
            }
            (_, None) => format!("{line}{}\n{}", self.stderr_note(), texts()),
            (_, Some(cause)) => {
                format!("{line}\n{}{}", indented(&(cause + &self.quotes())), texts())
            }
        }
    }

    fn verdict_line(&self) -> String {
        let verdict = self.outcome.verdict();
        let label = format!("{:4}", verdict.label());
        let colour = if verdict == Verdict::Accepted { GREEN } else { RED };
        let label = console::paint(colour, &label);
        let measure = &self.outcome.run.measure;
        let (millis, mib) = (measure.millis(), measure.peak_mib());
        format!("  {label} {:<24} {millis:>7.1} ms {mib:>7.1} MiB", escape_name(self.name))
    }

    /// Why the case failed, on one line. Returns `None` for an accepted case.
    fn cause(&self) -> Option<String> {
        let fault = fault_with_limit(self.outcome, self.limits);
        if self.outcome.expected.is_some() {
            return fault;
        }
        let name = escape_name(self.name);
        let missing = format!("the expected output, {name}.out or {name}.ans, is missing");
        Some(match fault {
            Some(fault) => format!("{fault}; {missing}; {RUN_ADVICE}"),
            None => format!("{missing}; {RUN_ADVICE}"),
        })
    }

    /// The note that says how much an accepted solution wrote to stderr. It helps the user to
    /// notice a forgotten debug print, which could make the solution too slow on a judge.
    fn stderr_note(&self) -> String {
        match self.outcome.run.stderr.len() {
            0 => String::new(),
            len => format!("  (wrote {} to stderr)", counted(len, "byte")),
        }
    }

    /// Quotes the first wrong line of the output, below the line that was expected. The result
    /// starts with a newline, so that it can be appended to the cause of the failure.
    fn quotes(&self) -> String {
        let Outcome { run, expected, assessment } = self.outcome;
        match (run.ending, expected, assessment) {
            (Ending::Success, Some(expected), Assessment::Different(it)) => {
                let quotes = quotes::both(expected, &run.stdout, it.comparison, it.position);
                let advice = if it.is_nearly_equal { DECIMAL_ADVICE } else { "" };
                format!("\n{quotes}\n{advice}")
            }
            _ => String::new(),
        }
    }
}

/// The first line that a checker printed when it accepted the output.
pub fn checker_remark(outcome: &Outcome) -> Option<String> {
    let reply = match &outcome.assessment {
        Assessment::Checked(Check { decision: Decision::Accepted, replies }) => replies.first()?,
        _ => return None,
    };
    let line = reply.message.split(|&byte| byte == b'\n').next().filter(|it| !it.is_empty())?;
    let line = line.strip_suffix(b"\r").unwrap_or(line);
    let shown = &line[excerpt::window(line, 0, MAX_REMARK_BYTES)];
    Some(escape(shown) + if shown.len() < line.len() { "..." } else { "" })
}

/// The last line of `cargo judge run`, for a solution whose source is `file`. It has a verdict only
/// if the run failed.
pub fn run_summary(outcome: &Outcome, limits: &Stated, file: &str) -> String {
    let measure = &outcome.run.measure;
    let line = format!("{:.1} ms, {:.1} MiB, {file}", measure.millis(), measure.peak_mib());
    match fault_with_limit(outcome, limits) {
        Some(fault) => format!("{} {line}: {fault}", outcome.verdict().label()),
        None => line,
    }
}

/// The outcome's fault. For TLE and MLE, it adds the limit and the place that the limit came from.
fn fault_with_limit(outcome: &Outcome, limits: &Stated) -> Option<String> {
    let fault = outcome.fault()?;
    let Stated { run, time_place, memory_place, .. } = limits;
    let (limit, place) = match outcome.run.ending {
        Ending::OverTime => (format!("{:?}", run.time), time_place),
        Ending::OverMemory => (format!("{} MiB", run.memory_bytes / MIB), memory_place),
        Ending::Crash if os::was_killed(outcome.run.measure.status) => {
            return Some(fault + &note_a_small_stack(run.stack_bytes))
        }
        _ => return Some(fault),
    };
    Some(match place {
        Some(place) => format!("{fault} of {limit}, which is set at {place}"),
        None => format!("{fault} of {limit}, which is the default"),
    })
}

/// A deep recursion can crash here and still pass on the judge, if this system limits the stack.
fn note_a_small_stack(wanted_bytes: u64) -> String {
    match os::largest_stack() {
        largest if largest < wanted_bytes => format!(
            "; this system allows a stack of only {} KiB, but the problem allows {} KiB, so a deep \
             recursion may still pass on the judge",
            largest / 1024,
            wanted_bytes / 1024
        ),
        _ => String::new(),
    }
}

/// Formats the checker's message, the input, the output, the expected output and stderr, each under
/// a heading.
pub fn texts(input: Option<InputFile>, outcome: &Outcome, detail: Detail) -> String {
    let Outcome { run, expected, assessment } = outcome;
    let focus = match assessment {
        Assessment::Different(difference) => Focus::Around(difference.position),
        _ => Focus::Start,
    };
    let mut texts = String::new();
    if let Assessment::Checked(check) = assessment {
        texts.extend(check.replies.iter().map(|reply| checker_message(check, reply, detail)));
    }
    if let Some(InputFile { path, bytes }) = input {
        let heading = format!("input ({})", escape_name(files::relative(path)));
        texts += &section(&heading, bytes, Focus::Start, detail);
    }
    texts += &stream("output", run, &run.stdout, focus, detail);
    if let Some(expected) = expected {
        texts += &section("expected output", expected, focus, detail);
    }
    if !run.stderr.is_empty() {
        texts += &stream("stderr", run, &run.stderr, Focus::BothEnds, detail);
    }
    texts
}

/// If the checker has failed, the heading says what it was given and how it ended.
fn checker_message(check: &Check, reply: &Reply, detail: Detail) -> String {
    let Reply { subject, status, message } = reply;
    let heading = match (&check.decision, subject) {
        (Decision::Accepted | Decision::Rejected, _) => "checker's message".into(),
        (_, Subject::Output) => format!("checker's message for the output ({status})"),
        (_, Subject::Answer) => format!("checker's message for the expected output ({status})"),
    };
    // A checker that could not judge may have been printing without end.
    let is_runaway = message.len() as u64 > MAX_RUNAWAY_BYTES;
    section(&heading, message, Focus::BothEnds, if is_runaway { Detail::Shortened } else { detail })
}

/// The body of an error message: the cause of the failure on one line, and the shortened `texts`.
pub fn fault_and_texts(input: Option<InputFile>, outcome: &Outcome) -> String {
    format!("{}\n{}", outcome.fault().unwrap_or_default(), texts(input, outcome, Detail::Shortened))
}

/// Like `section`, for the stdout or the stderr of `run`.
pub fn stream(heading: &str, run: &Run, text: &[u8], focus: Focus, detail: Detail) -> String {
    let is_runaway = run.ending != Ending::Success && text.len() as u64 > MAX_RUNAWAY_BYTES;
    section(heading, text, focus, if is_runaway { Detail::Shortened } else { detail })
}

/// A heading, followed by the numbered lines of `text`.
fn section(heading: &str, text: &[u8], focus: Focus, detail: Detail) -> String {
    indented(&match detail {
        _ if text.is_empty() => format!("{heading}: (empty)"),
        Detail::Whole => format!("{heading}:\n{}", excerpt::whole(text, focus)),
        _ => format!("{heading}:\n{}", excerpt::shortened(text, focus)),
    })
}

fn indented(lines: &str) -> String {
    lines.lines().flat_map(|line| [INDENT, line, "\n"]).collect()
}
