//! The time, memory and output that a child process may use. `monitor.rs` enforces these limits.

use std::time::Duration;

pub const MIB: u64 = 1 << 20;

#[derive(Clone, Copy)]
pub struct Limits {
    /// The CPU time.
    pub time: Duration,
    /// The wall-clock time for which the child may be blocked, for example in `sleep`.
    pub blocked_time: Duration,
    pub memory_bytes: u64,
    pub stack_bytes: u64,
    /// This limit applies to stdout and to stderr separately.
    pub output_bytes: u64,
}

impl Limits {
    /// The stack may use all the memory, as on most judges. It always gets at least the usual 8
    /// MiB, so that a program which exceeds a small memory limit gets MLE and not RE.
    pub const fn new(time: Duration, memory_bytes: u64) -> Self {
        let stack_bytes = if memory_bytes < 8 * MIB { 8 * MIB } else { memory_bytes };
        let blocked_time = time.saturating_mul(3);
        Limits { time, blocked_time, memory_bytes, stack_bytes, output_bytes: 128 * MIB }
    }
}
