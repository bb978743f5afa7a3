//! KMP and fast I/O for judge solutions. Any of it may be pasted, so it keeps to
//! `super::` paths and to what rustc 1.63 and editions 2015 to 2024 all accept.

mod automaton;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod filter;
pub mod kmp;
pub mod search;
pub mod vector;
pub mod views;

