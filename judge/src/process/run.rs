//! Runs a program within limits, and says how it ended.

use super::limits::Limits;
use super::supervisor::{self, Measure};
use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use std::ffi::OsString;
use std::fs::File;
use std::io::Write;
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

pub fn run(program: &[OsString], feed: Feed, limits: Limits) -> Result<Run> {
    let scratch = Scratch::new()?;
    let stdin = match feed {
        Feed::Nothing => Stdio::null(),
        Feed::File(path) => File::open(path).about(path.display())?.into(),
        Feed::Pipe(_) => Stdio::piped(),
    };
    let mut command = supervisor::command(limits, &scratch.0)?;
    command.args(program).stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().about("the supervisor")?;
    if let (Feed::Pipe(bytes), Some(mut pipe)) = (feed, child.stdin.take()) {
        // A program may end without reading it all.
        let _ = pipe.write_all(bytes);
    }
    let report = child.wait_with_output().about("the supervisor")?;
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
    let read = |name| match ending {
        Ending::OverOutput => Ok(Vec::new()),
        _ => files::read(&scratch.0.join(name)),
    };
    Ok(Run {
        ending,
        measure,
        stdout: read(supervisor::STDOUT)?,
        stderr: read(supervisor::STDERR)?,
    })
}

impl Run {
    /// Why the run did not succeed, in a few short lines.
    pub fn fault(&self) -> Option<String> {
        match self.ending {
            Ending::Success => None,
            Ending::OverTime => Some("over the time limit".into()),
            Ending::OverMemory => Some("over the memory limit".into()),
            Ending::OverOutput => Some("stopped: too much output".into()),
            Ending::Crash => {
                let stderr = String::from_utf8_lossy(&self.stderr);
                let lines: Vec<&str> = stderr.lines().filter(|line| !line.is_empty()).collect();
                let mut fault = self.measure.status.to_string();
                // The cause is first if a trace follows it, and last after debug prints.
                for (index, line) in lines.iter().enumerate() {
                    if index < 5 || index + 5 >= lines.len() {
                        fault.extend("\n".chars().chain(line.chars().take(200)));
                    } else if index == 5 {
                        fault += "\n...";
                    }
                }
                Some(fault)
            }
        }
    }
}
