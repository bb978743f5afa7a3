//! Information about rustc that both `cargo/` and `compile/` need: its location, its version, its
//! editions, and the files that it read.

mod dep_info;
mod edition;
mod program;

pub use dep_info::DepInfo;
pub use edition::Edition;
pub use program::{named_by_variable, Rustc};
