//! Finds the checkout, and asks cargo about it once for each command.

use super::choice::Compilers;
use super::metadata::Metadata;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::workspace::Workspace;
use std::path::PathBuf;

/// Everything that a command needs in order to build a problem's programs.
pub struct Project {
    pub workspace: Workspace,
    pub compilers: Compilers,
    metadata: Result<Metadata>,
}

impl Project {
    /// Finds the checkout from which cargo started this program. If cargo did not start it, this
    /// finds the checkout that contains the current folder. `rustc` is the value of `--rustc`.
    pub fn find(rustc: Option<String>) -> Result<Self> {
        let current = std::env::current_dir().about("the current folder")?;
        let start = std::env::var_os("CARGO_MANIFEST_DIR").map_or(current, PathBuf::from);
        let root = start.ancestors().find(|folder| folder.join("shared/Cargo.toml").is_file());
        let root = root.ok_or(Failure::Usage(
            "this folder is not in the workspace; run the command inside the checkout".into(),
        ))?;
        let metadata = Metadata::read(root);
        let target = match (&metadata, std::env::var_os("CARGO_TARGET_DIR")) {
            (Ok(metadata), _) => metadata.target_folder.clone(),
            (Err(_), named) => named.map_or(root.join("target"), files::absolute),
        };
        let workspace = Workspace { root: root.into(), target };
        Ok(Project { workspace, compilers: Compilers::new(rustc), metadata })
    }

    /// If cargo cannot read the workspace, only the steps that need its answer fail.
    pub fn metadata(&self) -> Result<&Metadata> {
        self.metadata.as_ref().map_err(Failure::clone)
    }
}
