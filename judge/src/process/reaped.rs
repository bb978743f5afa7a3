//! What the system tells of a child that has ended.

use std::process::ExitStatus;

pub struct Reaped {
    pub status: ExitStatus,
    pub peak_bytes: u64,
}
