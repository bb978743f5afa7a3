//! Runs cargo. It builds the helpers, and the binaries that we judge in place of a bundle.

use super::edition::Edition;
use super::rustc::{self, Release};
use crate::diagnostics;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::json::Json;
use crate::process::{interrupt, Executable, ONLINE_JUDGE};
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    /// Like `Release`, but with overflow checks and debug assertions.
    Checked,
}

/// `cargo SUBCOMMAND --quiet` for the package or the workspace in `folder`. Cargo runs in the user's
/// current folder, because the user may have set the target folder with a relative path.
pub fn command(folder: &Path, subcommand: &str) -> Command {
    let mut cargo = Command::new(program());
    cargo.stdin(Stdio::null()).envs(rustc::named_by_variable().map(|rustc| ("RUSTC", rustc)));
    cargo.args([subcommand, "--quiet", "--color=never", "--manifest-path"]);
    cargo.arg(folder.join("Cargo.toml"));
    cargo
}

fn program() -> PathBuf {
    std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()).into()
}

/// Returns `wanted` if the user's cargo supports it, and otherwise the newest edition that it does.
pub fn nearest_edition(wanted: Edition) -> Result<Edition> {
    let output = Command::new(program()).arg("--version").output().about("cargo")?;
    Ok(Release::parse(&String::from_utf8_lossy(&output.stdout)).about("cargo")?.nearest(wanted))
}

/// Builds one `binary` of the package in `folder`, and prints the warnings. The package's other
/// binaries are not built, so errors in them do not matter.
pub fn build(
    workspace: &Workspace,
    folder: &Path,
    binary: &Binary,
    profile: Profile,
) -> Result<Executable> {
    let mut cargo = command(folder, "build");
    cargo.args(["--bin", &binary.name, "--message-format=json-render-diagnostics"]);
    cargo.arg(if profile == Profile::Checked { "--profile=checked" } else { "--release" });
    let output = interrupt::output(cargo.envs(ONLINE_JUDGE), None).about("cargo")?;
    let messages = String::from_utf8_lossy(&output.stderr).into_owned();
    match executable_in(&String::from_utf8_lossy(&output.stdout)) {
        Some(built) if output.status.success() => {
            diagnostics::show(&messages);
            Executable::copy_of(&built, workspace.scratch()?)
        }
        _ => {
            let file = files::relative(&binary.root).display();
            Err(Failure::Rejected { messages, summary: format!("{file} does not build") })
        }
    }
}

/// The name and the main source file of a package's binary.
pub struct Binary {
    pub name: String,
    pub root: PathBuf,
}

/// Reads the executable's path from cargo's JSON messages, because cargo's settings can change that
/// path.
fn executable_in(messages: &str) -> Option<PathBuf> {
    messages.lines().find_map(|line| Some(Json::parse(line).ok()?.get("executable").text()?.into()))
}
