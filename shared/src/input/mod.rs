//! Reads a judge's input from a file, a pipe or a terminal. Solutions use `Input` and `Deferred`.
//!
//! `source.rs` fills a buffer block by block, and `utf16.rs` decodes UTF-16 for it. `space.rs`
//! finds where words start and end, `decimal.rs` parses integers, and `reader.rs` combines these
//! parts.

mod reader;

mod decimal;
mod deferred;
mod source;
mod space;
mod utf16;

pub use self::deferred::Deferred;
pub use self::reader::Input;
