//! KMP and fast I/O for judge solutions. Any of it may be pasted, so it keeps to
//! `super::` paths and to what rustc 1.63 and editions 2015 to 2024 all accept.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod batch;
mod cases;
mod counting;
pub mod deferred;
pub mod error;
mod filter;
pub mod input;
pub mod kmp;
mod listing;
mod number;
pub mod output;
mod program;
pub mod search;
mod short_case;
mod source;
mod table;
mod utf16;
pub mod vector;
pub mod views;

pub use self::cases::run_cases;
pub use self::program::run;
