//! Starts cargo.

use crate::console;
use crate::rustc;
use crate::workspace::Workspace;
use std::process::{Command, Stdio};

/// `cargo SUBCOMMAND --quiet`, at the root of the workspace.
pub fn command(workspace: &Workspace, subcommand: &str) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(&workspace.root).stdin(Stdio::null());
    cargo.envs(rustc::named_by_variable().map(|rustc| ("RUSTC", rustc)));
    cargo.args([subcommand, "--quiet"]).args(console::has_colour().then_some("--color=always"));
    cargo
}
