//! A crate's files, found as rustc finds them.

mod declarations;
mod inline;
mod list;

pub use inline::load;
pub use list::{files_of_crate, includes, Includes};
