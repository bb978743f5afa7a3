//! What both cargo's builds and the pastes need to know about rustc.

mod dep_info;
mod edition;
mod program;

pub use dep_info::DepInfo;
pub use edition::Edition;
pub use program::{named_by_variable, Rustc};
