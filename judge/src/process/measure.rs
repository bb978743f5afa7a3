//! What the operating system says of a child that has ended.

use std::time::Duration;

pub struct Measure {
    /// How it ended, in words, unless it succeeded.
    pub crash: Option<String>,
    pub time: Duration,
    pub peak_bytes: u64,
}
