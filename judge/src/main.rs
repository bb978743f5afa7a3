//! `cargo judge`: finds the command and turns its result into an exit status.

/// `println!` that ends the program quietly once nobody is reading.
macro_rules! say {
    ($($format:tt)*) => { $crate::print(&(format!($($format)*) + "\n")) };
}

mod args;
mod bench;
mod bundle;
mod cases;
mod compare;
mod compile;
mod explain;
mod failure;
mod files;
mod limits;
mod new;
mod os;
mod process;
mod stress;
mod supervisor;
mod test;
mod verdict;
mod workspace;

use args::Args;
use failure::{Failure, Result};
use std::io::{self, Write};
use std::process::ExitCode;

pub struct Command {
    name: &'static str,
    usage: &'static str,
    /// A summary line, then the options.
    help: &'static str,
    run: fn(Args) -> Result,
}

const COMMANDS: [Command; 6] = [
    bundle::COMMAND,
    test::COMMAND,
    new::COMMAND,
    stress::COMMAND,
    explain::COMMAND,
    bench::COMMAND,
];

fn main() -> ExitCode {
    match Args::from_env().and_then(dispatch) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn dispatch(mut args: Args) -> Result {
    let name = args.command();
    if name.as_deref() == Some(supervisor::COMMAND) {
        return supervisor::run(args);
    }
    let wants_help = args.flag("--help") | args.flag("-h");
    match COMMANDS.iter().find(|command| Some(command.name) == name.as_deref()) {
        Some(command) if wants_help => say!("{}", describe(command)),
        Some(command) => (command.run)(args)?,
        None if wants_help || name.as_deref() == Some("help") => say!("{}", overview()),
        None => {
            let fault = name.map_or("name a command".into(), |name| format!("no command `{name}`"));
            return Err(Failure::Usage(format!("{fault}\n\n{}", overview())));
        }
    }
    Ok(())
}

fn describe(command: &Command) -> String {
    let help = command.help.replace('\n', "\n    ");
    format!("cargo judge {} {}\n    {help}", command.name, command.usage)
}

fn overview() -> String {
    let commands: Vec<String> = COMMANDS.iter().map(describe).collect();
    format!("{}\n\nExit status: 0 success, 1 failure, 2 wrong usage.", commands.join("\n\n"))
}

fn print(text: &str) {
    if let Err(error) = io::stdout().write_all(text.as_bytes()) {
        if error.kind() != io::ErrorKind::BrokenPipe {
            eprintln!("error: cannot write the output: {error}");
        }
        std::process::exit(1);
    }
}
