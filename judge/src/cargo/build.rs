//! Builds a problem's binary.

use super::build_folder::{BuildFolder, Purpose};
use super::command::command;
use super::json::Json;
use super::metadata::{Kind, Metadata};
use crate::failure::{Failure, Result};
use crate::files;
use crate::process::{Executable, ONLINE_JUDGE};
use crate::workspace::Workspace;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    /// `Release` with overflow checks and debug assertions.
    Checked,
}

/// Builds the binary of `src/main.rs` in the package's `folder`, whatever others it has.
pub fn build(workspace: &Workspace, folder: &Path, profile: Profile) -> Result<Executable> {
    let (metadata, main) = (Metadata::of(workspace)?, folder.join("src/main.rs"));
    let package = metadata.package_in(folder)?;
    let binary = package
        .targets
        .iter()
        .find(|it| it.kind == Kind::Binary && files::are_same(&it.root, &main));
    let binary = binary.ok_or_else(|| {
        Failure::Error(format!("{} has no binary in src/main.rs", folder.display()))
    })?;

    let mut cargo = command(workspace, "build");
    cargo.arg("--manifest-path").arg(&package.manifest);
    cargo.args(["--bin", &binary.name]).envs(ONLINE_JUDGE);
    cargo.arg(if profile == Profile::Checked { "--profile=checked" } else { "--release" });
    cargo.arg("--message-format=json-render-diagnostics");
    let mut build_folder = BuildFolder::lock(workspace, Purpose::Solutions)?;
    let output = build_folder.run(&mut cargo)?;
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    let built = executable_in(&String::from_utf8_lossy(&output.stdout))
        .filter(|_| output.status.success())
        .ok_or_else(|| Failure::Error(format!("{} does not build", folder.display())))?;
    if let Ok(place) = built.strip_prefix(&build_folder.path) {
        leave_a_copy(&built, &workspace.target.join(place));
    }
    Executable::copy_of(&built, workspace.scratch()?)
}

/// Scripts expect the binary in `target/release` after a test. No verdict depends on this copy.
fn leave_a_copy(built: &Path, usual_place: &Path) {
    let _ = fs::create_dir_all(usual_place.with_file_name(""));
    // What is there may be a hard link to a file of cargo's, which must not be written through.
    if fs::remove_file(usual_place).is_ok() || !usual_place.exists() {
        let _ = fs::copy(built, usual_place);
    }
}

/// Cargo says where the executable is, as its settings can move it.
fn executable_in(messages: &str) -> Option<PathBuf> {
    messages.lines().find_map(|line| Some(Json::parse(line)?.get("executable").text()?.into()))
}
