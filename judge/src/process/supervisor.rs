//! A fresh copy of this program that runs one child within limits and measures it.
//! A child inherits its parent's memory high-water mark, so the parent must be small.

use super::limits::Limits;
use super::measure::Measure;
use super::{interrupt, os};
use crate::failure::{Context, Failure, Result};
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc;
use std::time::{Duration, Instant};

pub const COMMAND: &str = "__supervise";
/// Stands before a shell's command line, in place of an executable.
pub const SHELL: &str = "--shell";
/// The files that the child's stdout and stderr become.
pub const STREAMS: [&str; 2] = ["stdout", "stderr"];

/// The caller adds the child's program and arguments. Its `STREAMS` go in `folder`.
pub fn command(limits: Limits, folder: &Path) -> Result<Command> {
    let mut command = Command::new(std::env::current_exe().about("this program")?);
    let Limits { time, memory_bytes, stack_bytes, output_bytes } = limits;
    let numbers = format!("{} {memory_bytes} {stack_bytes} {output_bytes}", time.as_micros());
    // A backtrace takes tens of MiB to print, which would turn an RE into an MLE.
    command.arg(COMMAND).arg(numbers).arg(folder).env_remove("RUST_BACKTRACE");
    Ok(command)
}

/// Reads the report of `run`.
pub fn parse(report: &str) -> Option<Measure> {
    let (figures, crash) = report.trim_end().split_once(':')?;
    let [micros, peak_bytes] = numbers(figures)?;
    Some(Measure {
        crash: (!crash.is_empty()).then(|| crash.into()),
        time: Duration::from_micros(micros),
        peak_bytes,
    })
}

/// Returns the report to print.
pub fn run(args: &[String]) -> Result<String> {
    let limits = args.first().and_then(|limits| numbers(limits)).filter(|_| args.len() >= 3);
    let [micros, memory_bytes, stack_bytes, output_bytes] =
        limits.ok_or(Failure::Usage(format!("{COMMAND} is internal")))?;
    let (streams, program) = (STREAMS.map(|name| Path::new(&args[1]).join(name)), &args[2]);
    let mut command = Command::new(program);
    command.args(&args[3..]);
    if program == SHELL {
        command = os::shell(&args[3..].concat());
    }
    let create = |path: &Path| File::create(path).about(path.display());
    command.stdout(create(&streams[0])?).stderr(create(&streams[1])?);
    os::allow_stack(stack_bytes);
    interrupt::catch();

    let start = Instant::now();
    let child = os::isolate(&mut command).spawn().about(program)?;
    let (pid, group) = (child.id(), os::Group::of(&child).about(program)?);
    let (sender, ended) = mpsc::channel();
    std::thread::spawn(move || sender.send(os::measure(child, start)));
    let mut seen_bytes = 0;
    let measure = loop {
        if let Ok(measure) = ended.recv_timeout(Duration::from_millis(10)) {
            break measure;
        }
        seen_bytes = resident_bytes(pid).unwrap_or(0).max(seen_bytes);
        if interrupt::is_pending()
            || start.elapsed() > Duration::from_micros(micros)
            || streams.iter().flat_map(fs::metadata).any(|file| file.len() > output_bytes)
            || seen_bytes > memory_bytes
        {
            group.kill();
        }
    };
    group.kill();
    let Measure { crash, time, peak_bytes } = measure.about(program)?;
    // The system's own peak can lag behind the figure for which the child was stopped.
    let peak_bytes = peak_bytes.max(seen_bytes);
    Ok(format!("{} {peak_bytes}:{}", time.as_micros(), crash.unwrap_or_default()))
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
