//! Finds the checkout and the folder in which cargo builds it.

use super::metadata;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::json::Json;
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};

/// Finds the checkout from which cargo started this program. If cargo did not start it, this finds
/// the checkout that contains the current folder.
pub fn find_workspace() -> Result<Workspace> {
    let current = std::env::current_dir().about("the current folder")?;
    let start = std::env::var_os("CARGO_MANIFEST_DIR").map_or(current.clone(), PathBuf::from);
    let root = start.ancestors().find(|folder| folder.join("shared/Cargo.toml").is_file());
    let root = root.ok_or(Failure::Usage(
        "this folder is not in the workspace; run the command inside the checkout".into(),
    ))?;
    // This variable overrides cargo's other settings, so cargo need not be asked when it is set.
    let target = std::env::var_os("CARGO_TARGET_DIR").map(files::absolute);
    // If cargo cannot read the workspace, the first command that needs it reports the reason.
    let target = target.or_else(|| reported_target(root, &current));
    Ok(Workspace { root: root.into(), target: target.unwrap_or_else(|| root.join("target")) })
}

/// Asks cargo for the path of its target folder. Cargo runs in the user's `current` folder, because
/// the user may have set the target folder with a relative path.
fn reported_target(root: &Path, current: &Path) -> Option<PathBuf> {
    let output = metadata::run(root, current).ok()?;
    let metadata = Json::parse(&String::from_utf8_lossy(&output.stdout)).ok()?;
    metadata.get("target_directory").text().map(PathBuf::from)
}
