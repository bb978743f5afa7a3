//! KMP and fast input and output for judge solutions.
//!
//! Start with `kmp` and `stdio`, the two short snippets that the plain solutions use. The fast
//! solutions call `run` for input and output, and most of them use `search` in place of `kmp`.
//!
//! Any part of this library may be copied into a bundle. So the code must compile with rustc 1.63,
//! and under every edition from 2015 to 2024.

// A bundle contains the modules in this order. The blank lines stop rustfmt from sorting them.

pub mod kmp;
pub mod views;

pub mod stdio;

pub mod search;

pub mod batch;
pub mod input;
pub mod output;
mod program;

pub mod error;
pub mod memory;
#[doc(hidden)] // Only the tests use this module from outside the library.
pub mod vector;

pub use self::program::{run, run_cases};
