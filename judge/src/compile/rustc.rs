//! Finds an installed Rust compiler, and asks it for its version.

use super::edition::Edition;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::{interrupt, BACKTRACE};
use std::fmt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// A Rust version without its patch number, such as 1.75.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Release {
    pub minor: u32,
}

#[derive(Clone)]
pub struct Rustc {
    location: Location,
    /// The compiler's answer to `--version`, which identifies its exact build.
    pub identity: String,
    pub release: Release,
}

#[derive(Clone)]
enum Location {
    Program(PathBuf),
    /// The name of a rustup toolchain.
    Rustup(String),
}

/// The compiler that the `RUSTC` environment variable names, if it is set.
pub fn named_by_variable() -> Option<PathBuf> {
    Some(files::program(std::env::var_os("RUSTC").filter(|name| !name.is_empty())?.into()))
}

impl Release {
    const FIRST_WITH_EDITION_2024: Release = Release { minor: 85 };

    /// Reads an answer to `--version`, such as `rustc 1.75.0 (82e1608df 2023-12-21)`.
    pub fn parse(answer: &str) -> Result<Self> {
        let minor = answer.split('.').nth(1).and_then(|minor| minor.trim().parse().ok());
        let fault = || Failure::Error("it does not answer --version with a Rust version".into());
        Ok(Release { minor: minor.ok_or_else(fault)? })
    }

    /// Returns `wanted` if this release supports it, and edition 2021 otherwise. Every release that
    /// can build this tool supports edition 2021.
    pub fn nearest(self, wanted: Edition) -> Edition {
        if wanted > Edition::OF_2021 && self < Release::FIRST_WITH_EDITION_2024 {
            Edition::OF_2021
        } else {
            wanted
        }
    }
}

impl Rustc {
    pub fn at(program: PathBuf) -> Result<Self> {
        Rustc::ask(Location::Program(program))
    }

    /// Returns rustup's compiler of this release, if it is installed. Rustup treats `1.75` and
    /// `1.75.0` as different toolchains, so both names are tried.
    pub fn from_rustup(release: Release) -> Option<Self> {
        let toolchains = [format!("{release}"), format!("{release}.0")];
        toolchains.into_iter().find_map(|name| Rustc::ask(Location::Rustup(name)).ok())
    }

    fn ask(location: Location) -> Result<Self> {
        let output = interrupt::output(location.command().arg("--version"), None);
        let identity = String::from_utf8_lossy(&output.about(&location)?.stdout).into_owned();
        Ok(Rustc { release: Release::parse(&identity).about(&location)?, identity, location })
    }

    pub fn command(&self) -> Command {
        self.location.command()
    }
}

impl Location {
    fn command(&self) -> Command {
        let mut command = match self {
            Location::Program(program) => Command::new(program),
            // We do not use `rustc +1.75`, because that command may download a missing toolchain.
            Location::Rustup(toolchain) => {
                let mut rustup = Command::new("rustup");
                rustup.args(["run", toolchain, "rustc"]).env("RUSTUP_AUTO_INSTALL", "0");
                // With this variable, rustup takes much longer to say that a toolchain is missing.
                rustup.env_remove(BACKTRACE);
                rustup
            }
        };
        command.stdin(Stdio::null());
        command
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "1.{}", self.minor)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Location::Program(program) => write!(f, "{}", program.display()),
            Location::Rustup(toolchain) => write!(f, "rustup run {toolchain} rustc"),
        }
    }
}

impl fmt::Display for Rustc {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.location.fmt(f)
    }
}
