//! KMP and fast I/O for judge solutions. Any of it may be pasted, so it keeps to what
//! rustc 1.63 and editions 2015 to 2024 all accept.

// A pasted file has the modules in this order. The blank lines stop rustfmt from sorting them.

pub mod kmp;
pub mod views;

pub mod search;

pub mod batch;
pub mod input;
pub mod output;
mod program;

pub mod error;
pub mod memory;
pub mod vector;

mod released;

pub use self::program::{run, run_cases};
#[doc(hidden)]
pub use self::released::deferred;
