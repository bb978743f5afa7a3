//! A fresh copy of this program that runs one child within limits and measures it.
//! A child inherits its parent's memory high-water mark, so the parent must be small.

use super::limits::Limits;
use super::reaped::Reaped;
use super::{interrupt, os};
use crate::failure::{Context, Failure, Result};
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::sync::mpsc;
use std::time::{Duration, Instant};

pub const COMMAND: &str = "__supervise";
pub const STDOUT: &str = "stdout";
pub const STDERR: &str = "stderr";

pub struct Measure {
    pub status: ExitStatus,
    pub time: Duration,
    pub peak_bytes: u64,
    pub output_bytes: u64,
}

/// What stands before a shell's command line, in place of an executable.
const SHELL: &str = "--shell";

pub enum Program<'a> {
    Executable { path: &'a Path, argument: Option<String> },
    Shell(&'a str),
}

/// The program's stdout and stderr become files in `folder`.
pub fn command(program: Program, limits: Limits, folder: &Path) -> Result<Command> {
    let mut command = Command::new(std::env::current_exe().about("this program")?);
    let Limits { time, memory_bytes, stack_bytes, output_bytes } = limits;
    let numbers = format!("{} {memory_bytes} {stack_bytes} {output_bytes}", time.as_micros());
    command.arg(COMMAND).arg(numbers).arg(folder);
    match program {
        Program::Executable { path, argument } => command.arg(path).args(argument),
        Program::Shell(line) => command.args([SHELL, line]),
    };
    // A backtrace takes tens of MiB to print, which would turn an RE into an MLE.
    command.env_remove("RUST_BACKTRACE");
    Ok(command)
}

/// Reads what `run` printed.
pub fn parse(report: &str) -> Option<Measure> {
    let [status, micros, peak_bytes, output_bytes] = numbers(report)?;
    let (status, time) = (os::status_from_raw(status as i32), Duration::from_micros(micros));
    Some(Measure { status, time, peak_bytes, output_bytes })
}

pub fn run(args: &[String]) -> Result {
    let malformed = || Failure::Usage(format!("{COMMAND} is internal"));
    let (limits, folder, program) = match args {
        [limits, folder, program, ..] => (limits, Path::new(folder), program),
        _ => return Err(malformed()),
    };
    let [micros, memory_bytes, stack_bytes, output_bytes] =
        numbers(limits).ok_or_else(malformed)?;
    let [stdout, stderr] = [STDOUT, STDERR].map(|name| folder.join(name));
    let written =
        || [&stdout, &stderr].iter().flat_map(fs::metadata).map(|file| file.len()).sum::<u64>();
    let mut command = Command::new(program);
    command.args(&args[3..]);
    if program == SHELL {
        command = os::shell(&args[3..].concat());
    }
    command.stdout(fresh(&stdout)?).stderr(fresh(&stderr)?);
    os::allow_stack(stack_bytes);
    interrupt::catch();

    let start = Instant::now();
    let child = os::isolate(&mut command).spawn().about(program)?;
    let pid = child.id();
    let (sender, ended) = mpsc::channel();
    std::thread::spawn(move || sender.send((os::reap(child), start.elapsed())));
    let (reaped, time) = loop {
        if let Ok(end) = ended.recv_timeout(Duration::from_millis(10)) {
            break end;
        }
        if interrupt::is_pending()
            || start.elapsed() > Duration::from_micros(micros)
            || written() > output_bytes
            || resident_bytes(pid).unwrap_or(0) > memory_bytes
        {
            os::kill_group(pid);
        }
    };
    os::kill_group(pid);
    let Reaped { status, peak_bytes } = reaped.about(program)?;
    say!("{} {} {peak_bytes} {}", os::raw_status(status) as u32, time.as_micros(), written());
    Ok(())
}

/// Unlinks first: some file systems write a truncated file to disk when it is closed.
fn fresh(path: &Path) -> Result<File> {
    let _ = fs::remove_file(path);
    File::create(path).about(path.display())
}

fn numbers<const N: usize>(text: &str) -> Option<[u64; N]> {
    text.split_whitespace().flat_map(str::parse).collect::<Vec<u64>>().try_into().ok()
}

/// Known on Linux only; elsewhere memory is judged when the child has ended.
fn resident_bytes(pid: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let [kib] = numbers(status.lines().find(|line| line.starts_with("VmRSS:"))?)?;
    Some(kib * 1024)
}
