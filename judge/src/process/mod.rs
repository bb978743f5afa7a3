//! Runs a child within limits, on each operating system.

mod executable;
pub mod interrupt;
mod limits;
mod measure;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
pub mod os;
mod run;
pub mod supervisor;

pub use executable::Executable;
pub use limits::{Limits, MIB};
pub use run::{excerpt, run, Ending, Feed, Program, Run, ONLINE_JUDGE};
