//! Builds a problem's binary with cargo, in the folder that `build_folder.rs` manages.

use super::build_folder::{BuildFolder, Purpose};
use super::command::command;
use super::metadata::Metadata;
use crate::failure::{Failure, Result};
use crate::files;
use crate::json::Json;
use crate::process::{Executable, ONLINE_JUDGE};
use crate::workspace::Workspace;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    /// Like `Release`, but with overflow checks and debug assertions.
    Checked,
}

/// Builds one binary of the package in `folder`. `source` is the binary's main file, such as
/// `src/main.rs`. The package's other binaries are not built, so errors in them do not matter.
pub fn build(
    workspace: &Workspace,
    folder: &Path,
    source: &str,
    profile: Profile,
) -> Result<Executable> {
    let metadata = Metadata::of(workspace)?;
    let package = metadata.package_in(folder)?;
    let binary = package.binary_at(source).ok_or_else(|| {
        let manifest = files::relative(&package.manifest).display();
        Failure::Error(format!("cargo finds no binary in {source}; check that file and {manifest}"))
    })?;

    let mut cargo = command(&workspace.root, "build");
    cargo.arg("--manifest-path").arg(&package.manifest);
    cargo.args(["--bin", &binary.name]).envs(ONLINE_JUDGE);
    cargo.arg(if profile == Profile::Checked { "--profile=checked" } else { "--release" });
    cargo.arg("--message-format=json-render-diagnostics");
    let mut build_folder = BuildFolder::lock(workspace, Purpose::Solutions)?;
    let output = build_folder.run(&mut cargo)?;
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    let built = executable_in(&String::from_utf8_lossy(&output.stdout))
        .filter(|_| output.status.success())
        .ok_or_else(|| {
            let file = folder.join(source);
            let file = files::relative(&file).display();
            Failure::Error(format!("{file} does not build; see the errors above"))
        })?;
    if let Ok(place) = built.strip_prefix(&build_folder.path) {
        leave_a_copy(&built, &workspace.target.join(place));
    }
    Executable::copy_of(&built, workspace.scratch()?)
}

/// Copies the binary to its usual place, such as `target/release`, where users' scripts expect it.
/// Errors are ignored, because this copy is never judged.
fn leave_a_copy(built: &Path, usual_place: &Path) {
    let _ = fs::create_dir_all(usual_place.with_file_name(""));
    // Remove the old file first. It may be a hard link to one of cargo's own files, which we must
    // not overwrite.
    if fs::remove_file(usual_place).is_ok() || !usual_place.exists() {
        let _ = fs::copy(built, usual_place);
    }
}

/// Reads the executable's path from cargo's JSON messages, because cargo's settings can change that
/// path.
fn executable_in(messages: &str) -> Option<PathBuf> {
    messages.lines().find_map(|line| Some(Json::parse(line).ok()?.get("executable").text()?.into()))
}
