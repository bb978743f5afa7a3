//! Runs child processes with time and memory limits. `run.rs` is the entry point, and the `os`
//! module, which is `unix.rs` or `windows.rs`, contains the code for each operating system.

mod executable;
mod helper;
pub mod interrupt;
mod limits;
pub mod measure;
mod monitor;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
pub mod os;
mod run;
pub mod supervisor;

pub use executable::Executable;
pub use helper::Helper;
pub use limits::{Limits, MIB};
pub use run::{run, run_compiler, Ending, Feed, Program, Run, BACKTRACE, ONLINE_JUDGE};
