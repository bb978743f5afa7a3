//! Prepares a cargo command. The other files in this folder add its arguments and run it.

use crate::console;
use crate::rustc;
use std::path::Path;
use std::process::{Command, Stdio};

/// `cargo SUBCOMMAND --quiet`, to be run in `folder`.
pub fn command(folder: &Path, subcommand: &str) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(folder).stdin(Stdio::null());
    cargo.envs(rustc::named_by_variable().map(|rustc| ("RUSTC", rustc)));
    cargo.args([subcommand, "--quiet"]).args(console::has_colour().then_some("--color=always"));
    cargo
}
