//! Runs a program within limits, and says how it ended.

use super::interrupt;
use super::limits::Limits;
use super::supervisor::{self, Measure, Program};
use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use std::fs::File;
use std::path::Path;
use std::process::Stdio;

#[derive(Clone, Copy)]
pub enum Feed<'a> {
    Nothing,
    File(&'a Path),
    Pipe(&'a [u8]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Success,
    Crash,
    OverTime,
    OverMemory,
    OverOutput,
}

pub struct Run {
    pub ending: Ending,
    pub measure: Measure,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

pub fn run(program: Program, feed: Feed, limits: Limits) -> Result<Run> {
    let scratch = Scratch::new()?;
    let (stdin, piped) = match feed {
        Feed::Nothing => (Stdio::null(), None),
        Feed::File(path) => (File::open(path).about(path.display())?.into(), None),
        Feed::Pipe(bytes) => (Stdio::piped(), Some(bytes)),
    };
    let mut command = supervisor::command(program, limits, &scratch.0)?;
    let report = interrupt::output(command.stdin(stdin), piped).about("the supervisor")?;
    let measure = supervisor::parse(&String::from_utf8_lossy(&report.stdout)).ok_or_else(|| {
        Failure::Error(String::from_utf8_lossy(&report.stderr).replacen("error: ", "", 1))
    })?;
    let ending = if measure.peak_bytes > limits.memory_bytes {
        Ending::OverMemory
    } else if measure.output_bytes > limits.output_bytes {
        Ending::OverOutput
    } else if measure.time > limits.time {
        Ending::OverTime
    } else if measure.status.success() {
        Ending::Success
    } else {
        Ending::Crash
    };
    let read = |name| files::read(&scratch.0.join(name));
    let stdout = if ending == Ending::OverOutput { Vec::new() } else { read(supervisor::STDOUT)? };
    Ok(Run { ending, measure, stdout, stderr: read(supervisor::STDERR)? })
}

impl Run {
    /// Why the run did not succeed, in a few short lines.
    pub fn fault(&self) -> Option<String> {
        let cause = match self.ending {
            Ending::Success => return None,
            Ending::OverTime => "over the time limit".into(),
            Ending::OverMemory => "over the memory limit".into(),
            Ending::OverOutput => "stopped: too much output".into(),
            Ending::Crash => self.measure.status.to_string() + &excerpt("stdout", &self.stdout),
        };
        Some(cause + &excerpt("stderr", &self.stderr))
    }
}

/// A stream's first and last lines, each after a newline. A cause is first if a trace follows
/// it, and last after debug prints.
pub fn excerpt(stream: &str, bytes: &[u8]) -> String {
    const LINES: usize = 4;
    const LETTERS: usize = 200;
    let text = String::from_utf8_lossy(bytes);
    let mut lines = text.lines().filter(|line| !line.is_empty());
    let first: Vec<&str> = lines.by_ref().take(LINES).collect();
    let last: Vec<&str> = lines.by_ref().rev().take(LINES).collect();
    let shown = first.into_iter().chain(lines.next().map(|_| "...")).chain(last.into_iter().rev());
    let cut = |line: &str| line.chars().take(LETTERS).collect::<String>();
    shown.flat_map(|line| [format!("\n{stream}: "), cut(line)]).collect()
}
