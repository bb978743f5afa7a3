//! Runs a child within limits, on each operating system.

mod limits;
pub mod os;
mod run;
pub mod supervisor;

pub use limits::{Limits, MIB};
pub use run::{run, Ending, Feed};
