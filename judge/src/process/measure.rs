//! The measurements of a child process that has ended. The `os` module produces them.

use std::time::Duration;

pub struct Measure {
    /// The exit status or signal as text, or `None` if the child succeeded.
    pub crash: Option<String>,
    pub time: Duration,
    pub peak_bytes: u64,
}
