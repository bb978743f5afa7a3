//! Compiles one source file, alone in an empty folder, as a judge would.

use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Clone, Copy)]
pub struct Compiler {
    pub program: &'static str,
    pub file: &'static str,
    pub flags: &'static str,
}

/// The workspace's own edition.
pub const RUST: Compiler =
    Compiler { program: "rustc", file: "main.rs", flags: "--edition 2021 -C opt-level=2" };
pub const LUOGU: Compiler = Compiler { flags: "--edition 2024 -C opt-level=2", ..RUST };
pub const CPP: Compiler = Compiler { program: "g++", file: "main.cpp", flags: "-O2" };
pub const CPP98: Compiler =
    Compiler { flags: "-O2 -std=c++98 -pedantic-errors -Wall -Wextra", ..CPP };

/// Lasts until it is dropped.
pub struct Executable {
    pub path: PathBuf,
    folder: Scratch,
}

impl Executable {
    pub fn copy_of(original: &Path) -> Result<Self> {
        let executable = Executable::place()?;
        std::fs::copy(original, &executable.path).about(original.display())?;
        Ok(executable)
    }

    fn place() -> Result<Self> {
        let folder = Scratch::new()?;
        let path = folder.0.join("main").with_extension(std::env::consts::EXE_EXTENSION);
        Ok(Executable { path, folder })
    }
}

impl Compiler {
    pub fn is_installed(self) -> bool {
        Command::new(self.program).arg("--version").output().is_ok()
    }

    /// Fails with the compiler's message, and passes its warnings on.
    pub fn compile(self, source: &str) -> Result<Executable> {
        let Executable { path, folder } = Executable::place()?;
        files::write(&folder.0.join(self.file), source)?;
        let mut command = Command::new(self.program);
        command
            .current_dir(&folder.0)
            .args(self.flags.split(' '))
            .args([self.file, "-o"])
            .arg(&path);
        let output = command.output().about(self.program)?;
        let message = String::from_utf8_lossy(&output.stderr);
        if !output.status.success() {
            let Compiler { program, flags, .. } = self;
            return Err(Failure::Error(format!(
                "`{program} {flags}` rejects the file:\n{message}"
            )));
        }
        eprint!("{message}");
        Ok(Executable { path, folder })
    }
}
