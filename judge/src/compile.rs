//! Compiles one source file, alone in an empty folder, as a judge would.

use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::{interrupt, Executable, ONLINE_JUDGE};
use crate::rustc::{self, DepInfo};
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

#[derive(Clone, Copy)]
pub enum Compiler {
    Rust(Edition, Build),
    Cpp,
    /// With every warning, and nothing that POJ's old compilers lack.
    Cpp98,
}

#[derive(Clone, Copy)]
pub enum Edition {
    Of2015 = 2015,
    Of2021 = 2021,
    Of2024 = 2024,
}

#[derive(Clone, Copy)]
pub enum Build {
    /// Reports errors alone, and makes no executable.
    Errors,
    /// Compiles the same code as `Release` does, in less time.
    Unoptimised,
    Release,
    /// `Release` with overflow checks and debug assertions.
    Checked,
}

impl Compiler {
    /// Luogu's edition, or the nearest that a rustc from before it has.
    pub fn like_luogu(build: Build) -> Self {
        let luogu = Compiler::Rust(Edition::Of2024, build);
        Some(luogu).filter(|it| it.is_installed()).unwrap_or(Compiler::Rust(Edition::Of2021, build))
    }

    /// False also for a rustc that does not know the edition.
    pub fn is_installed(self) -> bool {
        let probe = if let Compiler::Rust(..) = self { "--print=sysroot" } else { "--version" };
        let output = Command::new(self.program()).args(self.flags()).arg(probe).output();
        output.map_or(false, |output| output.status.success())
    }

    pub fn program(self) -> PathBuf {
        match self {
            Compiler::Rust(..) => rustc::named_by_variable().unwrap_or_else(|| "rustc".into()),
            Compiler::Cpp | Compiler::Cpp98 => "g++".into(),
        }
    }

    fn flags(self) -> Vec<String> {
        let flags = match self {
            Compiler::Rust(edition, build) => {
                let build = match build {
                    Build::Errors => "-C debug-assertions=off -A warnings --error-format=short",
                    Build::Unoptimised => "-C debug-assertions=off",
                    Build::Release => "-W warnings -C opt-level=2",
                    Build::Checked => "-W warnings -C opt-level=2 -C debug-assertions",
                };
                format!("--edition {} {build}", edition as u32)
            }
            Compiler::Cpp => "-O2".into(),
            Compiler::Cpp98 => "-O2 -std=c++98 -pedantic-errors -Wall -Wextra".into(),
        };
        flags.split(' ').map(String::from).collect()
    }

    /// Fails with the compiler's message, and passes its warnings on.
    pub fn compile(self, workspace: &Workspace, source: &str) -> Result<Executable> {
        let (folder, mut command) = (workspace.scratch()?, Command::new(self.program()));
        folder.lend_to(&mut command).current_dir(&folder.0).stdin(Stdio::null()).args(self.flags());
        command.envs(ONLINE_JUDGE);
        let file = if let Compiler::Rust(..) = self { "main.rs" } else { "main.cpp" };
        files::write(&folder.0.join(file), source)?;
        match self {
            Compiler::Rust(_, Build::Errors) => command.args([file, "--emit=dep-info,metadata"]),
            Compiler::Rust(..) => command.args([file, "--emit=dep-info,link"]),
            Compiler::Cpp | Compiler::Cpp98 => command.args([file, "-o", "main"]),
        };
        let mut warnings = self.run(&mut command)?;
        if let Compiler::Rust(..) = self {
            // A judge has no other of our variables. `option_env!` does without them; `env!` fails.
            let variables = borrowed_variables(DepInfo::read(&folder.0.join("main.d"))?)?;
            if !variables.is_empty() {
                warnings = self.run(variables.iter().fold(&mut command, Command::env_remove))?;
            }
        }
        eprint!("{warnings}");
        Ok(Executable::within(folder))
    }

    /// Returns the warnings.
    fn run(self, command: &mut Command) -> Result<String> {
        let (program, flags) = (self.program().display().to_string(), self.flags().join(" "));
        let output = interrupt::output(command, None).about(&program)?;
        let message = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() {
            return Ok(message);
        }
        Err(Failure::Error(format!("`{program} {flags}` rejects the file:\n{message}")))
    }
}

/// The variables that rustc took from this machine. Fails if it took a file.
fn borrowed_variables(read: DepInfo) -> Result<Vec<String>> {
    if let Some(file) = read.files.iter().find(|&file| file != Path::new("main.rs")) {
        let fault = format!("the file includes {}, which a judge does not have", file.display());
        return Err(Failure::Error(fault));
    }
    Ok(read.variables.into_iter().filter(|name| name != ONLINE_JUDGE[0].0).collect())
}
