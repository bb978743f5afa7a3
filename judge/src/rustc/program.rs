//! Finds an installed Rust compiler, and asks it for its version and the editions that it supports.

use super::edition::Edition;
use crate::files;
use std::fmt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

#[derive(Clone)]
pub enum Rustc {
    At(PathBuf),
    /// The compiler of the rustup toolchain with this name.
    Rustup(String),
}

/// The compiler that the `RUSTC` environment variable names, if it is set.
pub fn named_by_variable() -> Option<PathBuf> {
    Some(files::program(std::env::var_os("RUSTC").filter(|name| !name.is_empty())?.into()))
}

impl Rustc {
    /// Returns rustup's compiler of this version, if it is installed. Rustup treats `1.75` and
    /// `1.75.0` as different toolchains, so both names are tried.
    pub fn from_rustup(version: &str) -> Option<Self> {
        let toolchains = [version.into(), format!("{version}.0")].map(Rustc::Rustup);
        toolchains.into_iter().find(|rustc| rustc.answer(&["--version"]).is_some())
    }

    pub fn command(&self) -> Command {
        match self {
            Rustc::At(program) => Command::new(program),
            // We do not use `rustc +1.75`, because that command may download a missing toolchain.
            Rustc::Rustup(toolchain) => {
                let mut rustup = Command::new("rustup");
                rustup.args(["run", toolchain, "rustc"]).env("RUSTUP_AUTO_INSTALL", "0");
                rustup
            }
        }
    }

    /// The version without the patch number, such as `1.75` for
    /// `rustc 1.75.0 (82e1608df 2023-12-21)`.
    pub fn version(&self) -> Option<String> {
        let answer = self.answer(&["--version"])?;
        let numbers: Vec<&str> = answer.split(' ').nth(1)?.split('.').take(2).collect();
        Some(numbers.join("."))
    }

    /// Returns `wanted` if this compiler supports it, and edition 2021 otherwise. Every compiler
    /// since rustc 1.56 supports edition 2021.
    pub fn nearest(&self, wanted: Edition) -> Edition {
        let knows =
            || self.answer(&["--edition", &wanted.to_string(), "--print=sysroot"]).is_some();
        if wanted <= Edition::OF_2021 || knows() {
            wanted
        } else {
            Edition::OF_2021
        }
    }

    fn answer(&self, args: &[&str]) -> Option<String> {
        let output = self.command().args(args).stdin(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into())
    }
}

impl fmt::Display for Rustc {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Rustc::At(program) => write!(f, "{}", program.display()),
            Rustc::Rustup(toolchain) => write!(f, "rustup run {toolchain} rustc"),
        }
    }
}
