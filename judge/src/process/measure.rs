//! The measurements of a child process that has ended. The `os` module produces them.

use super::limits::MIB;
use std::process::ExitStatus;
use std::time::Duration;

pub struct Measure {
    pub status: ExitStatus,
    /// Verdicts depend on this time, because other programs on the machine do not change it.
    pub cpu_time: Duration,
    pub wall_time: Duration,
    pub peak_bytes: u64,
    /// Whether we stopped the child because it was waiting, and not computing.
    pub was_blocked: bool,
}

impl Measure {
    pub fn new(
        status: ExitStatus,
        cpu_time: Duration,
        wall_time: Duration,
        peak_bytes: u64,
    ) -> Self {
        Measure { status, cpu_time, wall_time, peak_bytes, was_blocked: false }
    }

    pub fn millis(&self) -> f64 {
        self.cpu_time.as_secs_f64() * 1e3
    }

    pub fn peak_mib(&self) -> f64 {
        self.peak_bytes as f64 / MIB as f64
    }
}
