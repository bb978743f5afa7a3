//! Everything that runs cargo: finding the workspace, reading its metadata, and building binaries.
//! Bundles are built without cargo, in `compile/`.

mod build;
mod build_folder;
mod command;
mod locate;
mod metadata;

pub use build::{build, Profile};
pub use build_folder::{BuildFolder, Purpose};
pub use command::command;
pub use locate::find_workspace;
pub use metadata::{CheckerSetting, Kind, Metadata, Package};
