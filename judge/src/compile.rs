//! Compiles one source file, alone in an empty folder, as a judge would.

use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::process::{interrupt, os, Limits};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

#[derive(Clone, Copy)]
pub struct Compiler {
    pub program: &'static str,
    pub file: &'static str,
    pub flags: &'static str,
    /// With overflow checks and debug assertions.
    pub checked: bool,
}

/// The workspace's own edition.
pub const RUST: Compiler = Compiler {
    program: "rustc",
    file: "main.rs",
    flags: "--edition 2021 -C opt-level=2",
    checked: false,
};
const LUOGU: Compiler = Compiler { flags: "--edition 2024 -W warnings -C opt-level=2", ..RUST };
pub const CPP: Compiler =
    Compiler { program: "g++", file: "main.cpp", flags: "-O2", checked: false };
pub const CPP98: Compiler =
    Compiler { flags: "-O2 -std=c++98 -pedantic-errors -Wall -Wextra", ..CPP };

/// Luogu's flags, or the nearest that a rustc from before edition 2024 has.
pub fn like_luogu() -> Compiler {
    let probe = Command::new(RUST.program).args(["--edition=2024", "--print=sysroot"]).output();
    Some(LUOGU).filter(|_| probe.map_or(false, |output| output.status.success())).unwrap_or(RUST)
}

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

    /// With the stack that `limits` allow, where that is the executable's to ask for.
    pub fn with_stack(self, limits: Limits) -> Result<Self> {
        os::reserve_stack(&self.path, limits.stack_bytes).about(self.path.display())?;
        Ok(self)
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
        let executable = Executable::place()?;
        files::write(&executable.folder.0.join(self.file), source)?;
        let mut warnings = self.run(&executable, &[])?;
        if self.program == RUST.program {
            let borrowed =
                Borrowed::listed_in(&files::read_source(&executable.path.with_extension("d"))?);
            if let Some(file) = borrowed.files.iter().find(|&file| file != self.file) {
                let fault = format!("the file includes {file}, which a judge does not have");
                return Err(Failure::Error(fault));
            }
            // A judge has none of our variables. `option_env!` does without them; `env!` fails.
            if !borrowed.variables.is_empty() {
                warnings = self.run(&executable, &borrowed.variables)?;
            }
        }
        eprint!("{warnings}");
        Ok(executable)
    }

    /// Returns the warnings.
    fn run(self, executable: &Executable, unset: &[String]) -> Result<String> {
        let Compiler { program, file, flags, checked } = self;
        let mut command = Command::new(program);
        command.current_dir(&executable.folder.0).args(flags.split(' ')).arg(file);
        if program == RUST.program {
            command.args(checked.then_some("-Cdebug-assertions"));
            command.arg(if flags.contains("--emit") {
                "--emit=dep-info"
            } else {
                "--emit=dep-info,link"
            });
        } else {
            command.arg("-o").arg(&executable.path);
        }
        executable.folder.lend_to(&mut command).stdin(Stdio::null());
        for variable in unset {
            command.env_remove(variable);
        }
        let output = interrupt::output(&mut command, None).about(program)?;
        let message = String::from_utf8_lossy(&output.stderr).into_owned();
        if !output.status.success() {
            return Err(Failure::Error(format!(
                "`{program} {flags}` rejects the file:\n{message}"
            )));
        }
        Ok(message)
    }
}

/// What rustc took from this machine, by its dependency file.
struct Borrowed {
    files: Vec<String>,
    variables: Vec<String>,
}

impl Borrowed {
    fn listed_in(dep_info: &str) -> Self {
        let (mut files, mut variables) = (Vec::new(), Vec::new());
        for line in dep_info.lines() {
            match line.strip_prefix("# env-dep:") {
                Some(variable) => {
                    variables.extend(variable.split_once('=').map(|(name, _)| name.into()))
                }
                None => files.extend(line.strip_suffix(':').map(|file| file.replace("\\ ", " "))),
            }
        }
        Borrowed { files, variables }
    }
}
