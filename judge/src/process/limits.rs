//! What a child may use before it is stopped.

use std::time::Duration;

pub const MIB: u64 = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    pub time: Duration,
    pub memory_bytes: u64,
    pub stack_bytes: u64,
    /// For stdout, and as much again for stderr.
    pub output_bytes: u64,
}

impl Limits {
    /// As on most judges, the stack may take all the memory.
    pub const fn new(time: Duration, memory_bytes: u64) -> Self {
        Limits { time, memory_bytes, stack_bytes: memory_bytes, output_bytes: 128 * MIB }
    }
}
