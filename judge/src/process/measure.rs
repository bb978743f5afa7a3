//! The measurements of a child process that has ended. The `os` module produces them.

use super::limits::MIB;
use std::process::ExitStatus;
use std::time::Duration;

pub struct Measure {
    pub status: ExitStatus,
    pub time: Duration,
    pub peak_bytes: u64,
}

impl Measure {
    pub fn millis(&self) -> f64 {
        self.time.as_secs_f64() * 1e3
    }

    pub fn peak_mib(&self) -> f64 {
        self.peak_bytes as f64 / MIB as f64
    }
}
