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
    /// As on most judges, the stack may take all the memory. It gets at least the usual 8 MiB, so
    /// that a program that passes a small memory limit is not taken to have crashed.
    pub const fn new(time: Duration, memory_bytes: u64) -> Self {
        let stack_bytes = if memory_bytes < 8 * MIB { 8 * MIB } else { memory_bytes };
        Limits { time, memory_bytes, stack_bytes, output_bytes: 128 * MIB }
    }
}
