//! Information about rustc that several modules need: its location, its version, its editions, the
//! files that it read, and how it splits source code into tokens.

mod dep_info;
mod edition;
mod program;
pub mod tokens;

pub use dep_info::DepInfo;
pub use edition::Edition;
pub use program::{named_by_variable, Rustc};
