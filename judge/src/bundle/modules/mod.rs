//! Finds the source files of a crate in the same way as rustc. `inline.rs` joins them into one
//! text, and `list.rs` lists them.

mod declarations;
mod inline;
mod list;

pub use inline::{load, read, LoadError};
pub use list::Includes;
