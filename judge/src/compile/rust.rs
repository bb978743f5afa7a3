//! Compiles one Rust file in an empty folder, as a judge would.

use super::cache::{Build, Compilation, Shelf};
use super::dep_info::DepInfo;
use super::edition::Edition;
use super::rustc::{Release, Rustc};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::process::ONLINE_JUDGE;
use crate::text::Text;
use std::fmt;
use std::path::Path;
use std::process::Command;

/// Clippy's lint for an item of `std` that is newer than a given Rust version.
const TOO_NEW: &str = "clippy::incompatible_msrv";

#[derive(Clone)]
pub struct RustCompiler {
    rustc: Rustc,
    pub edition: Edition,
    /// The command-line flags, separated by single spaces.
    flags: String,
}

impl RustCompiler {
    pub fn new(rustc: Rustc, edition: Edition, flags: &str) -> Self {
        RustCompiler { rustc, edition, flags: flags.into() }
    }

    pub fn release(&self) -> Release {
        self.rustc.release
    }

    pub fn with(self, flags: &str) -> Self {
        RustCompiler { flags: format!("{} {flags}", self.flags), ..self }
    }

    /// Returns `None` if this compiler is too old for `edition`.
    pub fn under(&self, edition: Edition) -> Option<Self> {
        (self.release().nearest(edition) == edition)
            .then(|| RustCompiler { edition, ..self.clone() })
    }

    /// The messages of the build, and those of the program's panics, name the origins of `source`.
    pub fn build(&self, shelf: &Shelf, source: &Text) -> Result<Build> {
        let key = [&**source, &self.rustc.identity, &self.to_string()];
        let build = shelf.build(key, |folder| self.run(folder, source, "link"))?;
        Ok(Build {
            executable: build.executable.map(|executable| executable.built_from(source)),
            messages: with_origins(&build.messages, source),
        })
    }

    /// Returns the errors, each on one line. This is much faster than building the program.
    pub fn errors(&self, source: &Text) -> Result<Vec<String>> {
        let short = self.clone().with("--cap-lints allow --error-format=short");
        let messages = short.run(&Scratch::new()?.0, source, "metadata")?.messages;
        let lines = messages.lines().filter(|line| line.contains("error"));
        Ok(lines.map(|line| source.with_origin(line).unwrap_or_else(|| line.into())).collect())
    }

    /// Asks clippy for the uses of `std` that `release` does not have. Returns clippy's messages,
    /// or `None` if no clippy with this check is installed.
    pub fn too_new_for(&self, release: Release, source: &Text) -> Result<Option<String>> {
        let folder = Scratch::new()?;
        files::write(&folder.0.join("clippy.toml"), format!("msrv = \"{release}\"\n"))?;
        files::write(&folder.0.join("main.rs"), &**source)?;
        let mut clippy = Command::new("clippy-driver");
        self.add_arguments(&mut clippy, "metadata");
        clippy.args(["--cap-lints", "allow", "--force-warn", TOO_NEW]);
        clippy.args(["--force-warn", "unknown-lints"]).env("CLIPPY_CONF_DIR", &folder.0);
        let messages = match Compilation::of(&mut clippy, &folder.0) {
            Ok(Compilation { succeeded: true, messages, .. }) => messages,
            _ => return Ok(None),
        };
        if messages.contains(&format!("unknown lint: `{TOO_NEW}`")) {
            return Ok(None);
        }
        let found = messages.split_inclusive("\n\n").filter(|message| message.contains("MSRV"));
        Ok(Some(with_origins(&found.collect::<String>(), source)))
    }

    /// `emit` is the value for rustc's `--emit`.
    fn run(&self, folder: &Path, source: &str, emit: &str) -> Result<Compilation> {
        files::write(&folder.join("main.rs"), source)?;
        let mut rustc = self.rustc.command();
        self.add_arguments(&mut rustc, emit);
        let compilation = Compilation::of(&mut rustc, folder)?;
        if !compilation.succeeded {
            return Ok(compilation);
        }
        // The judge's machine does not have the user's environment variables. If the compiler read
        // any variable other than `ONLINE_JUDGE`, compile again without those variables.
        // `option_env!` then still compiles, but `env!` fails.
        let variables = variables_read(DepInfo::read(&folder.join("main.d"))?)?;
        if variables.is_empty() {
            return Ok(compilation);
        }
        Compilation::of(variables.iter().fold(&mut rustc, Command::env_remove), folder)
    }

    fn add_arguments(&self, command: &mut Command, emit: &str) {
        command.args(["--edition", &self.edition.to_string()]).args(self.flags.split(' '));
        command.args(["main.rs", &format!("--emit=dep-info,{emit}")]);
    }
}

impl fmt::Display for RustCompiler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} --edition {} {}", self.rustc, self.edition, self.flags)
    }
}

/// The environment variables, other than `ONLINE_JUDGE`, that the code read during compilation.
/// Fails if the code included another file.
fn variables_read(read: DepInfo) -> Result<Vec<String>> {
    if let Some(file) = read.files.iter().find(|&file| file != Path::new("main.rs")) {
        let fault = format!(
            "the file includes {}, which a judge does not have; copy its contents into the source",
            file.display()
        );
        return Err(Failure::Error(fault));
    }
    Ok(read.variables.into_iter().filter(|name| name != ONLINE_JUDGE[0].0).collect())
}

/// Rewrites rustc's messages about `source`, so that they have the places and the line numbers of
/// the files that it came from.
fn with_origins(messages: &str, source: &Text) -> String {
    let (mut rewritten, mut is_in_source) = (String::new(), true);
    for line in messages.split_inclusive('\n') {
        let is_place = ["--> ", "::: "].iter().any(|mark| line.trim_start().starts_with(mark));
        if is_place {
            is_in_source = line.contains(" main.rs:");
        }
        let changed = match is_in_source {
            true if is_place => source.with_origin(line),
            true => with_original_number(line, source),
            false => None,
        };
        rewritten += changed.as_deref().unwrap_or(line);
    }
    // Rustc suggests a path that works only in the bundle, where the library is a module.
    rewritten.replace("+ use crate::shared::", "+ use shared::")
}

/// Renumbers a quoted line of code, such as `12 |     let n = 0;`.
fn with_original_number(quote: &str, source: &Text) -> Option<String> {
    let width = quote.find(|symbol: char| symbol != ' ' && !symbol.is_ascii_digit())?;
    let (margin, code) = quote.split_at(width.checked_sub(1)?);
    let line = source.origin_at(margin.trim().parse().ok()?, 1)?.line;
    code.starts_with(' ').then(|| format!("{line:>0$}{code}", margin.len()))
}
