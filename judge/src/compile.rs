//! Compiles one source file, alone in an empty folder, as a judge would.

use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::process::{interrupt, os, Limits, ONLINE_JUDGE};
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

/// The compiler that `RUSTC` names. As for cargo, a bare name is looked for on the `PATH`.
pub fn rustc() -> Option<PathBuf> {
    let named = PathBuf::from(std::env::var_os("RUSTC").filter(|name| !name.is_empty())?);
    Some(if named.components().count() > 1 { files::absolute(named) } else { named })
}

/// Lasts until it is dropped.
pub struct Executable {
    pub path: PathBuf,
    folder: Scratch,
}

impl Executable {
    pub fn copy_of(workspace: &Workspace, original: &Path) -> Result<Self> {
        let executable = Executable::place(workspace)?;
        std::fs::copy(original, &executable.path).about(original.display())?;
        Ok(executable)
    }

    /// With the stack that `limits` allow, where that is the executable's to ask for.
    pub fn with_stack(self, limits: Limits) -> Result<Self> {
        os::reserve_stack(&self.path, limits.stack_bytes).about(self.path.display())?;
        Ok(self)
    }

    fn place(workspace: &Workspace) -> Result<Self> {
        let folder = workspace.scratch()?;
        let path = folder.0.join("main").with_extension(std::env::consts::EXE_EXTENSION);
        Ok(Executable { path, folder })
    }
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
            Compiler::Rust(..) => rustc().unwrap_or_else(|| "rustc".into()),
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
        let executable = Executable::place(workspace)?;
        let (folder, mut command) = (&executable.folder, Command::new(self.program()));
        folder.lend_to(&mut command).current_dir(&folder.0).stdin(Stdio::null()).args(self.flags());
        command.envs(ONLINE_JUDGE);
        let file = if let Compiler::Rust(..) = self { "main.rs" } else { "main.cpp" };
        files::write(&folder.0.join(file), source)?;
        match self {
            Compiler::Rust(_, Build::Errors) => command.args([file, "--emit=dep-info,metadata"]),
            Compiler::Rust(..) => command.args([file, "--emit=dep-info,link"]),
            Compiler::Cpp | Compiler::Cpp98 => command.args([file, "-o"]).arg(&executable.path),
        };
        let mut warnings = self.run(&mut command)?;
        if let Compiler::Rust(..) = self {
            // A judge has no other of our variables. `option_env!` does without them; `env!` fails.
            let variables = borrowed_variables(&files::read_source(&folder.0.join("main.d"))?)?;
            if !variables.is_empty() {
                warnings = self.run(variables.iter().fold(&mut command, Command::env_remove))?;
            }
        }
        eprint!("{warnings}");
        Ok(executable)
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

/// The variables that rustc took from this machine, by its dependency file. Fails if it took a file.
fn borrowed_variables(dep_info: &str) -> Result<Vec<String>> {
    let mut files = dep_info.lines().filter_map(|line| line.strip_suffix(':'));
    if let Some(file) = files.find(|&file| file != "main.rs" && !file.starts_with('#')) {
        let file = file.replace("\\ ", " ");
        return Err(Failure::Error(format!(
            "the file includes {file}, which a judge does not have"
        )));
    }
    let settings = dep_info.lines().filter_map(|line| line.strip_prefix("# env-dep:"));
    let names = settings.filter_map(|setting| Some(setting.split_once('=')?.0));
    Ok(names.filter(|&name| name != ONLINE_JUDGE[0].0).map(String::from).collect())
}
