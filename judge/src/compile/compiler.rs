//! Compiles one Rust or C++ source file in an empty folder, as a judge would.

use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::process::{interrupt, Executable, ONLINE_JUDGE};
use crate::rustc::{DepInfo, Edition, Rustc};
use crate::workspace::Workspace;
use std::fmt;
use std::path::Path;
use std::process::{Command, Stdio};

/// Makes a C++ program stop when g++'s sanitizer finds undefined behaviour. MinGW does not have the
/// library that prints the cause, so on Windows the program stops without a message.
const STOP_AT_AN_ERROR: &str =
    if cfg!(windows) { "-fsanitize-undefined-trap-on-error" } else { "-fno-sanitize-recover=all" };

pub struct Compiler {
    language: Language,
    /// The command-line flags, separated by single spaces.
    flags: String,
    /// The name of the Rust source in a panic's message, if that name is not `main.rs`.
    shown_name: Option<String>,
}

enum Language {
    Rust { rustc: Rustc, edition: Edition },
    Cpp,
}

impl Compiler {
    pub fn rust(rustc: &Rustc, edition: Edition, flags: &str) -> Self {
        let flags = format!("--edition {edition} {flags}");
        Compiler {
            language: Language::Rust { rustc: rustc.clone(), edition },
            flags,
            shown_name: None,
        }
    }

    pub fn cpp() -> Self {
        Compiler { language: Language::Cpp, flags: "-O2 -DONLINE_JUDGE".into(), shown_name: None }
    }

    /// Enables the common warnings, and rejects features that POJ's old compilers do not have.
    /// `long long` is allowed, because those compilers support it.
    pub fn cpp98() -> Self {
        Compiler::cpp().with("-std=c++98 -pedantic-errors -Wno-long-long -Wall -Wextra")
    }

    pub fn has_cpp() -> bool {
        let output = Compiler::cpp().command().arg("--version").output();
        output.map_or(false, |output| output.status.success())
    }

    /// Returns `None` for C++.
    pub fn edition(&self) -> Option<Edition> {
        match self.language {
            Language::Rust { edition, .. } => Some(edition),
            Language::Cpp => None,
        }
    }

    pub fn with(self, flags: &str) -> Self {
        Compiler { flags: format!("{} {flags}", self.flags), ..self }
    }

    pub fn showing_source_as(self, name: String) -> Self {
        Compiler { shown_name: Some(name), ..self }
    }

    /// Adds the run-time checks of `--debug`.
    pub fn with_checks(self) -> Self {
        let flags = match self.language {
            Language::Rust { .. } => "-C debug-assertions".into(),
            Language::Cpp => {
                format!("-D_GLIBCXX_ASSERTIONS -fsanitize=undefined {STOP_AT_AN_ERROR}")
            }
        };
        self.with(&flags)
    }

    /// Builds the program and prints any warnings. On failure, the error contains the compiler's
    /// message.
    pub fn compile(&self, workspace: &Workspace, source: &str) -> Result<Executable> {
        let folder = workspace.scratch()?;
        eprint!("{}", self.run_in(&folder, source, "link")?);
        Ok(Executable::within(folder))
    }

    /// Only checks for errors. For Rust, this is much faster than building the program.
    pub fn check(&self, workspace: &Workspace, source: &str) -> Result {
        self.run_in(&workspace.scratch()?, source, "metadata").map(drop)
    }

    /// Compiles `source` in `folder`, and returns the warnings. `emit` is the value for rustc's
    /// `--emit`.
    fn run_in(&self, folder: &Scratch, source: &str, emit: &str) -> Result<String> {
        let mut command = self.command();
        files::use_temp_folder(&mut command, &folder.0.with_file_name(""));
        command.current_dir(&folder.0).stdin(Stdio::null());
        command.args(self.flags.split(' ')).envs(ONLINE_JUDGE);
        if let Language::Cpp = self.language {
            files::write(&folder.0.join("main.cpp"), source)?;
            return self.run(command.args(["main.cpp", "-o", "main"]));
        }
        files::write(&folder.0.join("main.rs"), source)?;
        command.args(self.shown_name.iter().map(|it| format!("--remap-path-prefix=main.rs={it}")));
        let warnings = self.run(command.args(["main.rs", &format!("--emit=dep-info,{emit}")]))?;
        // The judge's machine does not have the user's environment variables. If the compiler read
        // any variable other than `ONLINE_JUDGE`, compile again without those variables.
        // `option_env!` then still compiles, but `env!` fails.
        let variables = variables_read(DepInfo::read(&folder.0.join("main.d"))?)?;
        if variables.is_empty() {
            return Ok(warnings);
        }
        self.run(variables.iter().fold(&mut command, Command::env_remove))
    }

    fn run(&self, command: &mut Command) -> Result<String> {
        let program = Path::new(command.get_program()).display().to_string();
        let output = interrupt::output(command, None).about(program)?;
        let message = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() {
            return Ok(message);
        }
        Err(Failure::Error(format!("`{self}` rejects the file:\n{message}")))
    }

    fn command(&self) -> Command {
        match &self.language {
            Language::Rust { rustc, .. } => rustc.command(),
            Language::Cpp => Command::new("g++"),
        }
    }
}

impl fmt::Display for Compiler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.language {
            Language::Rust { rustc, .. } => write!(f, "{rustc} {}", self.flags),
            Language::Cpp => write!(f, "g++ {}", self.flags),
        }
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
