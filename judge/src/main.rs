//! The entry point of `cargo judge`. It runs the requested command from `commands/`, and turns the
//! result into an exit status.

#[macro_use]
mod console;

mod bundle;
mod commands;
mod compile;
mod diagnostics;
mod failure;
mod files;
mod json;
mod judging;
mod parallel;
mod process;
mod text;
mod tokens;
mod workspace;

use commands::Args;
use failure::{Failure, Result};
use process::{interrupt, supervisor};
use std::process::ExitCode;

const GENERAL_HELP: &str = "cargo judge --version

PROBLEM is a problem's name, a part of the name such as P3375, or a path into its folder.
A path to src/main.rs, src/plain.rs or main.cpp also selects that version.
The default version is src/main.rs. For POJ and HDU, or if there is no Rust file,
it is main.cpp if that file exists.
The exit status is 0 for success, 1 for a failure, and 2 for incorrect usage.";

fn main() -> ExitCode {
    let result = Args::from_env().and_then(dispatch);
    interrupt::end_if_pending();
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            diagnostics::report(&failure);
            failure.exit_code()
        }
    }
}

fn dispatch(mut args: Args) -> Result {
    let name = args.command();
    if name.as_deref() == Some(supervisor::COMMAND) {
        return supervisor::run(&args.0).map(|report| say!("{report}"));
    }
    if args.flag("--version") | args.flag("-V") {
        say!("judge {}", env!("CARGO_PKG_VERSION"));
        return Ok(());
    }
    interrupt::watch();
    let wants_help = args.flag("--help") | args.flag("-h");
    match commands::ALL.iter().find(|command| Some(command.name) == name.as_deref()) {
        Some(command) if wants_help => say!("{}", command.describe()),
        Some(command) => (command.run)(args)?,
        None if wants_help || name.as_deref() == Some("help") => say!("{}", overview()),
        None => {
            let fault = name.map_or("a command is missing; choose one of these".into(), |name| {
                format!("there is no command `{name}`; choose one of these")
            });
            return Err(Failure::Usage(format!("{fault}\n\n{}", overview())));
        }
    }
    Ok(())
}

fn overview() -> String {
    let commands = commands::ALL.map(|command| command.describe());
    format!("{}\n\n{GENERAL_HELP}", commands.join("\n\n"))
}
