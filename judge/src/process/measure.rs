//! The measurements of a child process that has ended. The `os` module produces them.

use std::process::ExitStatus;
use std::time::Duration;

pub struct Measure {
    pub status: ExitStatus,
    pub time: Duration,
    pub peak_bytes: u64,
}
