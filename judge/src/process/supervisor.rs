//! The *supervisor* is a new copy of this program that runs one solution through `monitor.rs`.
//!
//! A child process inherits the peak memory figure of its parent. The main `judge` process may hold
//! large test files, so solutions are started from this small process instead.

use super::limits::Limits;
use super::measure::Measure;
use super::{interrupt, monitor, os};
use crate::failure::{Context, Failure, Result};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

/// The hidden subcommand that makes this program act as a supervisor.
pub const COMMAND: &str = "__supervise";

/// Returns a command that starts a supervisor. The caller must append the solution's path and
/// arguments to the command. The solution's stdout and stderr will be saved in `folder`.
pub fn command(limits: Limits, folder: &Path) -> Result<Command> {
    let mut command = Command::new(std::env::current_exe().about("this program")?);
    let Limits { time, blocked_time, memory_bytes, stack_bytes, output_bytes } = limits;
    let [time, blocked_time] = [time, blocked_time].map(|it| it.as_micros());
    let numbers = format!("{time} {blocked_time} {memory_bytes} {stack_bytes} {output_bytes}");
    command.arg(COMMAND).arg(numbers).arg(folder);
    Ok(command)
}

/// Parses the line that `run` returned and the supervisor printed.
pub fn parse(report: &str) -> Option<Measure> {
    let [cpu_time, wall_time, peak_bytes, was_blocked, status] = numbers(report)?;
    let status = os::status_from_number(status as u32);
    let [cpu_time, wall_time] = [cpu_time, wall_time].map(Duration::from_micros);
    Some(Measure { status, cpu_time, wall_time, peak_bytes, was_blocked: was_blocked == 1 })
}

/// The supervisor's main function. Returns the measurements as a line to print.
pub fn run(args: &[String]) -> Result<String> {
    let limits = args.first().and_then(|limits| numbers(limits)).filter(|_| args.len() >= 3);
    let [time, blocked_time, memory_bytes, stack_bytes, output_bytes] =
        limits.ok_or(Failure::Usage(format!("{COMMAND} is for internal use; see --help")))?;
    let [time, blocked_time] = [time, blocked_time].map(Duration::from_micros);
    let limits = Limits { time, blocked_time, memory_bytes, stack_bytes, output_bytes };
    let (folder, program) = (Path::new(&args[1]), &args[2]);
    interrupt::catch();
    os::limit_cpu_time(time);
    let Measure { status, cpu_time, wall_time, peak_bytes, was_blocked } =
        monitor::run(Command::new(program).args(&args[3..]), limits, folder).about(program)?;
    let [cpu_time, wall_time] = [cpu_time, wall_time].map(|it| it.as_micros());
    let (was_blocked, status) = (was_blocked as u8, os::status_to_number(status));
    Ok(format!("{cpu_time} {wall_time} {peak_bytes} {was_blocked} {status}"))
}

fn numbers<const N: usize>(text: &str) -> Option<[u64; N]> {
    text.split_whitespace().flat_map(str::parse).collect::<Vec<u64>>().try_into().ok()
}
