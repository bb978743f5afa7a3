//! Runs a solution or a helper within limits. The result says how the program ended and what it
//! printed.

use super::executable::Executable;
use super::limits::Limits;
use super::measure::Measure;
use super::{interrupt, monitor, supervisor};
use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::text::Text;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::time::Duration;

/// Luogu sets this environment variable. Some solutions read local files when it is not set.
pub const ONLINE_JUDGE: [(&str, &str); 1] = [("ONLINE_JUDGE", "luogu")];

/// The environment variable that makes a Rust program print a backtrace when it panics.
pub const BACKTRACE: &str = "RUST_BACKTRACE";

/// The longest time that we wait for antivirus software to scan a new executable.
const LONGEST_SCAN: Duration = Duration::from_secs(10);

/// How to start a solution. It always runs in a new, empty folder, as it would on a judge.
#[derive(Clone, Copy)]
pub enum Program<'a> {
    Solution {
        executable: &'a Executable,
        argument: Option<&'a str>,
    },
    /// Keeps the user's `RUST_BACKTRACE` variable. Printing a backtrace takes tens of MiB, which
    /// could make a program exceed its memory limit. For that reason, such a run is never used for
    /// a verdict.
    Backtrace(&'a Executable),
}

/// How the input reaches a solution.
#[derive(Clone, Copy)]
pub enum Feed<'a> {
    File(&'a Path),
    Pipe(&'a [u8]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Success,
    Crash,
    OverTime,
    /// The program was stopped because it kept waiting without using the CPU.
    Blocked,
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

pub fn run(program: Program, feed: Feed, mut limits: Limits) -> Result<Run> {
    let (Program::Solution { executable, .. } | Program::Backtrace(executable)) = program;
    // On Windows and macOS, antivirus software can block the first start of a new executable.
    if !executable.has_started.replace(true) && !cfg!(target_os = "linux") {
        limits.blocked_time += LONGEST_SCAN;
    }
    let scratch = Scratch::new()?;
    let (stdin, piped) = match feed {
        Feed::File(path) => (File::open(path).about(path.display())?.into(), None),
        Feed::Pipe(bytes) => (Stdio::piped(), Some(bytes)),
    };
    let mut command = supervisor::command(limits, &scratch.0)?;
    match program {
        Program::Solution { executable, argument } => {
            command.arg(&executable.path).args(argument).env_remove(BACKTRACE)
        }
        Program::Backtrace(executable) => command.arg(&executable.path),
    };
    let folder = scratch.0.join("empty");
    fs::create_dir(&folder).about(folder.display())?;
    command.current_dir(folder).envs(ONLINE_JUDGE).stdin(stdin);
    let report = interrupt::output(&mut command, piped).about("cannot start the solution")?;
    let measure = supervisor::parse(&String::from_utf8_lossy(&report.stdout)).ok_or_else(|| {
        Failure::Error(String::from_utf8_lossy(&report.stderr).replacen("error: ", "", 1))
    })?;
    Run::collect(measure, limits, &scratch.0, executable.source.as_ref())
}

/// Runs a compiler in `folder`. The compiler's temporary files go in the parent of that folder, so
/// the parent must never be deleted. `files::use_temp_folder` gives the reason.
pub fn run_compiler(compiler: &mut Command, folder: &Path) -> Result<Output> {
    files::use_temp_folder(compiler, &folder.with_file_name(""));
    compiler.current_dir(folder).stdin(Stdio::null()).envs(ONLINE_JUDGE);
    interrupt::output(compiler, None).about(compiler.get_program().to_string_lossy())
}

/// Runs a helper's command in the user's current folder.
pub(super) fn run_helper(
    command: &mut Command,
    input: Option<&Path>,
    limits: Limits,
) -> Result<Run> {
    let scratch = Scratch::new()?;
    let stdin = input.map(|path| File::open(path).about(path.display())).transpose()?;
    command.stdin(stdin.map_or(Stdio::null(), Stdio::from)).env_remove(BACKTRACE);
    let measure = monitor::run(command, limits, &scratch.0);
    Run::collect(measure.about(command.get_program().to_string_lossy())?, limits, &scratch.0, None)
}

impl Run {
    /// Reads the output files in `folder`, and decides which limit was exceeded, if any.
    fn collect(
        measure: Measure,
        limits: Limits,
        folder: &Path,
        source: Option<&Text>,
    ) -> Result<Self> {
        let [stdout, stderr] = monitor::STREAMS.map(|name| files::read(&folder.join(name)));
        let (stdout, stderr) = (stdout?, stderr?);
        let ending = if measure.peak_bytes > limits.memory_bytes {
            Ending::OverMemory
        } else if stdout.len() as u64 > limits.output_bytes {
            Ending::OverStdout
        } else if stderr.len() as u64 > limits.output_bytes {
            Ending::OverStderr
        } else if measure.cpu_time > limits.time {
            Ending::OverTime
        } else if measure.was_blocked {
            Ending::Blocked
        } else if measure.status.success() {
            Ending::Success
        } else {
            Ending::Crash
        };
        Ok(Run { ending, measure, stdout, stderr: with_clear_panics(&stderr, source) })
    }

    /// One line that says why the run did not succeed.
    pub fn fault(&self) -> Option<String> {
        Some(match self.ending {
            Ending::Success => return None,
            Ending::OverTime => "the program exceeded the time limit".into(),
            Ending::Blocked => format!(
                "the program was stopped after {:.1?} of wall-clock time, because it was blocked \
                 and used almost no CPU time",
                self.measure.wall_time
            ),
            Ending::OverMemory => "the program exceeded the memory limit".into(),
            Ending::OverStdout => "the program was stopped because it wrote too much output".into(),
            Ending::OverStderr => "the program was stopped because it wrote too much on stderr; \
                 remove its debug prints"
                .into(),
            Ending::Crash => format!("the program failed with {}", self.measure.status),
        })
    }

    pub fn has_panicked(&self) -> bool {
        String::from_utf8_lossy(&self.stderr).contains("panicked at")
    }
}

/// Replaces the place of a panic in the bundle `source` with the user's own file and line.
///
/// After a panic, Rust also advises setting `BACKTRACE`. That advice is left out, because we remove
/// the variable from a program's environment.
fn with_clear_panics(stderr: &[u8], source: Option<&Text>) -> Vec<u8> {
    let advice = format!("note: run with `{BACKTRACE}=");
    let mut clear = Vec::new();
    for line in stderr.split_inclusive(|&byte| byte == b'\n') {
        // Old compilers print the place after the panic's message, which may have several lines.
        let may_have_place =
            line.starts_with(b"thread '") || line.windows(3).any(|it| it == b"', ");
        let source = source.filter(|_| may_have_place);
        match source.and_then(|source| source.with_origin(&String::from_utf8_lossy(line))) {
            Some(changed) => clear.extend(changed.bytes()),
            None if line.starts_with(advice.as_bytes()) => {}
            None => clear.extend(line),
        }
    }
    clear
}
