//! Asks cargo about the workspace, and builds with it.

mod build;
mod command;
mod json;
mod metadata;

pub use build::{build, Profile};
pub use command::command;
