//! Builds a problem's binary.

use super::command::command;
use super::json::Json;
use super::metadata::Metadata;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::{interrupt, Executable, ONLINE_JUDGE};
use crate::workspace::Workspace;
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
    let binary = package.targets.iter().find(|it| it.is_binary && files::are_same(&it.root, &main));
    let binary = binary.ok_or_else(|| {
        Failure::Error(format!("{} has no binary in src/main.rs", folder.display()))
    })?;

    let mut cargo = command(workspace, "build");
    cargo.arg("--manifest-path").arg(&package.manifest);
    cargo.args(["--bin", &binary.name]).envs(ONLINE_JUDGE);
    cargo.arg(if profile == Profile::Checked { "--profile=checked" } else { "--release" });
    cargo.arg("--message-format=json-render-diagnostics");
    let output = interrupt::output(&mut cargo, None).about("cargo")?;
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    match executable_in(&String::from_utf8_lossy(&output.stdout)) {
        Some(built) if output.status.success() => Executable::copy_of(&built, workspace.scratch()?),
        _ => Err(Failure::Error(format!("{} does not build", folder.display()))),
    }
}

/// Cargo says where the executable is, as its settings can move it.
fn executable_in(messages: &str) -> Option<PathBuf> {
    messages.lines().find_map(|line| Some(Json::parse(line)?.get("executable").text()?.into()))
}
