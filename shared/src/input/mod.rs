//! Reads a judge's input in blocks, from a file, a pipe or a terminal.

mod reader;

mod decimal;
mod deferred;
mod source;
mod space;
mod utf16;

pub use self::deferred::Deferred;
pub use self::reader::{Input, LONGEST};
