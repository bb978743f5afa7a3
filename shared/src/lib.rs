//! KMP and fast I/O for judge solutions. Any of it may be pasted, so it keeps to
//! `super::` paths and to what rustc 1.63 and editions 2015 to 2024 all accept.

pub mod kmp;
pub mod views;
