//! Reads a judge's input from a file, a pipe or a terminal. Solutions use `Input` and `Deferred`.
//!
//! `stdio::Reader` does the reading. `reader.rs` adds labels and errors to it. `short.rs` and
//! `decimal.rs` are its fast paths for short words and for integers.

mod reader;

mod decimal;
mod deferred;
mod short;

pub use self::deferred::Deferred;
pub use self::reader::Input;
