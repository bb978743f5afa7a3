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
/// A child counts as blocked for a whole `PERIOD` if it uses less than `LEAST_WORK` of CPU time in it.
/// Even on a very busy machine, a child that is computing gets more than that.
const PERIOD: Duration = Duration::from_secs(1);
const LEAST_WORK: Duration = Duration::from_millis(20);

/// The time that a running child has used so far.
#[derive(Default)]
struct Clock {
    cpu_time: Duration,
    blocked_time: Duration,
    /// The wall-clock time and the CPU time at the start of the current `PERIOD`.
    period_start: Duration,
    cpu_time_before: Duration,
}

impl Clock {
    fn update(&mut self, wall_time: Duration, cpu_time: Duration) {
        self.cpu_time = self.cpu_time.max(cpu_time);
        if wall_time >= self.period_start + PERIOD {
            if self.cpu_time < self.cpu_time_before + LEAST_WORK {
                self.blocked_time += PERIOD;
            }
            (self.period_start, self.cpu_time_before) = (wall_time, self.cpu_time);
        }
    }
}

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
        let (mut seen_bytes, mut clock) = (0, Clock::default());
        let measure = loop {
            if let Ok(measure) = ended.recv_timeout(CHECK_INTERVAL) {
                break measure;
            }
            seen_bytes = resident_bytes(pid).unwrap_or(0).max(seen_bytes);
            clock.update(start.elapsed(), group.cpu_time());
            if interrupt::is_pending()
                || clock.cpu_time > limits.time
                || clock.blocked_time >= limits.blocked_time
                || streams.iter().flat_map(fs::metadata).any(|it| it.len() > limits.output_bytes)
                || seen_bytes > limits.memory_bytes
            {
                group.kill();
            }
        };
        // This also stops any process that the child started and left running.
        group.kill();
        // The system's final figures can be lower than values that we saw while the child ran. Use
        // the larger ones, so that a child that we stopped at a limit gets that limit's verdict.
        measure.map(|measure| Measure {
            cpu_time: measure.cpu_time.max(clock.cpu_time),
            peak_bytes: measure.peak_bytes.max(seen_bytes),
            was_blocked: clock.blocked_time >= limits.blocked_time,
            ..measure
        })
    })
}

/// Works only on Linux. On other systems, memory is checked only after the child has ended.
fn resident_bytes(pid: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let line = status.lines().find(|line| line.starts_with("VmRSS:"))?;
    line.split_whitespace().nth(1)?.parse().ok().map(|kib: u64| kib * 1024)
}
