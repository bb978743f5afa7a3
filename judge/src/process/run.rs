//! Runs a program within limits, and says how it ended.

use super::executable::Executable;
use super::interrupt;
use super::limits::Limits;
use super::measure::Measure;
use super::{os, supervisor};
use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use std::fs::{self, File};
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

/// Luogu sets this variable, and solutions look for it to switch off their local files.
pub const ONLINE_JUDGE: [(&str, &str); 1] = [("ONLINE_JUDGE", "luogu")];

/// How long a virus scan may hold up the first start of an executable.
const LONGEST_SCAN: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub enum Program<'a> {
    /// Runs as on a judge, in an empty folder of its own.
    Solution { executable: &'a Executable, argument: Option<&'a str> },
    /// Runs where the user is.
    Shell(&'a str),
}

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
    OverStdout,
    OverStderr,
}

pub struct Run {
    pub ending: Ending,
    pub measure: Measure,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

/// On Windows and macOS a virus scan can delay a new executable's first start. So a first run that
/// is over the time limit does not count, and is made again.
pub fn run(program: Program, feed: Feed, limits: Limits) -> Result<Run> {
    let is_first_start = match program {
        Program::Solution { executable, .. } => !executable.has_started.replace(true),
        Program::Shell(_) => false,
    };
    let cpu_time_before = os::children_cpu_time();
    let run = run_once(program, feed, limits)?;
    if !is_first_start || run.ending != Ending::OverTime {
        return Ok(run);
    }
    // If it only waited, the scan may not be over, and to stop it again would not let it end.
    let has_worked = os::children_cpu_time() - cpu_time_before > limits.time / 4;
    if !has_worked {
        run_once(program, feed, Limits { time: LONGEST_SCAN, ..limits })?;
    }
    run_once(program, feed, limits)
}

fn run_once(program: Program, feed: Feed, limits: Limits) -> Result<Run> {
    let scratch = Scratch::new()?;
    let (stdin, piped) = match feed {
        Feed::Nothing => (Stdio::null(), None),
        Feed::File(path) => (File::open(path).about(path.display())?.into(), None),
        Feed::Pipe(bytes) => (Stdio::piped(), Some(bytes)),
    };
    let mut command = supervisor::command(limits, &scratch.0)?;
    match program {
        Program::Solution { executable, argument } => {
            let folder = scratch.0.join("empty");
            fs::create_dir(&folder).about(folder.display())?;
            command.arg(&executable.path).args(argument).current_dir(folder).envs(ONLINE_JUDGE)
        }
        Program::Shell(line) => command.args([supervisor::SHELL, line]),
    };
    let report = interrupt::output(command.stdin(stdin), piped).about("the supervisor")?;
    let measure = supervisor::parse(&String::from_utf8_lossy(&report.stdout)).ok_or_else(|| {
        Failure::Error(String::from_utf8_lossy(&report.stderr).replacen("error: ", "", 1))
    })?;
    let [stdout, stderr] = supervisor::STREAMS.map(|name| files::read(&scratch.0.join(name)));
    let (stdout, stderr) = (stdout?, stderr?);
    let ending = if measure.peak_bytes > limits.memory_bytes {
        Ending::OverMemory
    } else if stdout.len() as u64 > limits.output_bytes {
        Ending::OverStdout
    } else if stderr.len() as u64 > limits.output_bytes {
        Ending::OverStderr
    } else if measure.time > limits.time {
        Ending::OverTime
    } else if measure.crash.is_none() {
        Ending::Success
    } else {
        Ending::Crash
    };
    Ok(Run { ending, measure, stdout, stderr })
}

impl Run {
    /// Why the run did not succeed, in a few short lines.
    pub fn fault(&self) -> Option<String> {
        let cause = match self.ending {
            Ending::Success => return None,
            Ending::OverTime => "over the time limit".into(),
            Ending::OverMemory => "over the memory limit".into(),
            Ending::OverStdout => "stopped: too much output".into(),
            Ending::OverStderr => "stopped: too much on stderr; remove the debug prints".into(),
            Ending::Crash => self.measure.crash.clone()? + &excerpt("stdout", &self.stdout),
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
