//! Judges one run of a solution.

use super::compare::{self, Comparison};
use crate::console;
use crate::failure::Result;
use crate::process::{self, Ending, Executable, Feed, Limits, Program, Run, MIB};

const GREEN: &str = "\x1b[32m";
const RED: &str = "\x1b[31m";
const RESET: &str = "\x1b[0m";

pub struct Verdict {
    run: Run,
    /// Why the run is not accepted.
    pub fault: Option<String>,
}

pub fn judge(
    executable: &Executable,
    feed: Feed,
    answer: &[u8],
    mut limits: Limits,
    comparison: Comparison,
) -> Result<Verdict> {
    limits.output_bytes += answer.len() as u64;
    let run = process::run(Program::Solution { executable, argument: None }, feed, limits)?;
    let difference = || compare::difference(answer, &run.stdout, comparison);
    let fault =
        run.fault().or_else(|| Some(difference()? + &process::excerpt("stderr", &run.stderr)));
    Ok(Verdict { run, fault })
}

impl Verdict {
    /// Whole lines.
    pub fn describe(&self, case: &str) -> String {
        let label = match self.run.ending {
            _ if self.fault.is_none() => "AC ",
            Ending::Success | Ending::OverStdout | Ending::OverStderr => "WA ",
            Ending::OverTime => "TLE",
            Ending::OverMemory => "MLE",
            Ending::Crash => "RE ",
        };
        let colour = if self.fault.is_none() { GREEN } else { RED };
        let label =
            if console::has_colour() { [colour, label, RESET].concat() } else { label.into() };
        let millis = self.run.measure.time.as_secs_f64() * 1e3;
        let mib = self.run.measure.peak_bytes as f64 / MIB as f64;
        let lines = self.fault.iter().flat_map(|fault| fault.lines());
        let detail: String = lines.flat_map(|line| ["       ", line, "\n"]).collect();
        format!("  {label}  {case:<24} {millis:>7.1} ms {mib:>7.1} MiB\n{detail}")
    }
}
