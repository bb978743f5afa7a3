//! Starts a child process, measures it, and stops it as soon as it exceeds a limit.
//!
//! A solution is started from a separate small process (`supervisor.rs`), so that its memory is
//! measured exactly. A helper (`helper.rs`) does not need that, so `run.rs` calls this module
//! directly for a helper.

use super::limits::Limits;
use super::measure::Measure;
use super::{interrupt, os};
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Command;
use std::sync::mpsc;
use std::time::{Duration, Instant};

/// The names of the files that receive the child's stdout and stderr.
pub const STREAMS: [&str; 2] = ["stdout", "stderr"];

/// How often the child is checked against its limits.
const CHECK_INTERVAL: Duration = Duration::from_millis(10);

/// Runs `command` to its end, and saves its stdout and stderr as two files in `folder`.
pub fn run(command: &mut Command, limits: Limits, folder: &Path) -> io::Result<Measure> {
    let streams = STREAMS.map(|name| folder.join(name));
    command.stdout(File::create(&streams[0])?).stderr(File::create(&streams[1])?);
    os::allow_stack(limits.stack_bytes);

    let start = Instant::now();
    interrupt::spawn_and_wait(command, |child| {
        let (pid, group) = (child.id(), os::Group::of(&child)?);
        let (sender, ended) = mpsc::channel();
        std::thread::spawn(move || sender.send(os::measure(child, start)));
        let mut seen_bytes = 0;
        let measure = loop {
            if let Ok(measure) = ended.recv_timeout(CHECK_INTERVAL) {
                break measure;
            }
            seen_bytes = resident_bytes(pid).unwrap_or(0).max(seen_bytes);
            if interrupt::is_pending()
                || start.elapsed() > limits.time
                || streams.iter().flat_map(fs::metadata).any(|it| it.len() > limits.output_bytes)
                || seen_bytes > limits.memory_bytes
            {
                group.kill();
            }
        };
        // This also stops any process that the child started and left running.
        group.kill();
        // The system's final figure for peak memory can be slightly lower than a value that we saw
        // while the child ran. Use the larger one, so that a child that we stopped for its memory
        // gets MLE.
        measure.map(|measure| Measure { peak_bytes: measure.peak_bytes.max(seen_bytes), ..measure })
    })
}

/// Works only on Linux. On other systems, memory is checked only after the child has ended.
fn resident_bytes(pid: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let line = status.lines().find(|line| line.starts_with("VmRSS:"))?;
    line.split_whitespace().nth(1)?.parse().ok().map(|kib: u64| kib * 1024)
}
