//! Judges one run of a solution.

use super::compare::{self, Comparison};
use crate::console;
use crate::failure::Result;
use crate::process::supervisor::Measure;
use crate::process::{self, Ending, Feed, Program};
use crate::process::{Limits, MIB};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimit,
    MemoryLimit,
    RuntimeError,
}

pub struct Judgement {
    pub verdict: Verdict,
    measure: Measure,
    detail: String,
}

pub fn judge(
    program: &Path,
    feed: Feed,
    answer: &[u8],
    mut limits: Limits,
    comparison: Comparison,
) -> Result<Judgement> {
    limits.output_bytes += answer.len() as u64;
    let run = process::run(Program::Solution { path: program, argument: None }, feed, limits)?;
    let difference = || compare::difference(answer, &run.stdout, comparison);
    let fault =
        run.fault().or_else(|| Some(difference()? + &process::excerpt("stderr", &run.stderr)));
    let verdict = match run.ending {
        Ending::Success if fault.is_none() => Verdict::Accepted,
        Ending::Success | Ending::OverStdout | Ending::OverStderr => Verdict::WrongAnswer,
        Ending::OverTime => Verdict::TimeLimit,
        Ending::OverMemory => Verdict::MemoryLimit,
        Ending::Crash => Verdict::RuntimeError,
    };
    Ok(Judgement { verdict, measure: run.measure, detail: fault.unwrap_or_default() })
}

impl Judgement {
    /// Whole lines.
    pub fn describe(&self, case: &str) -> String {
        let label = match self.verdict {
            Verdict::Accepted => "AC ",
            Verdict::WrongAnswer => "WA ",
            Verdict::TimeLimit => "TLE",
            Verdict::MemoryLimit => "MLE",
            Verdict::RuntimeError => "RE ",
        };
        let label = match self.verdict {
            _ if !console::has_colour() => label.to_string(),
            Verdict::Accepted => format!("\x1b[32m{label}\x1b[0m"),
            _ => format!("\x1b[31m{label}\x1b[0m"),
        };
        let millis = self.measure.time.as_secs_f64() * 1e3;
        let mib = self.measure.peak_bytes as f64 / MIB as f64;
        let detail: String = self.detail.lines().flat_map(|line| ["       ", line, "\n"]).collect();
        format!("  {label}  {case:<24} {millis:>7.1} ms {mib:>7.1} MiB\n{detail}")
    }
}
