//! KMP and fast I/O for judge solutions. Any of it may be pasted, so it keeps to
//! `super::` paths and to what rustc 1.63 and editions 2015 to 2024 all accept.

mod automaton;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod cases;
pub mod deferred;
pub mod error;
mod filter;
pub mod input;
pub mod kmp;
pub mod output;
mod program;
pub mod search;
mod source;
mod utf16;
pub mod vector;
pub mod views;

pub use self::cases::run_cases;
pub use self::program::run;
