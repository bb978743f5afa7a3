//! The commands of `cargo judge`, each in its own file or folder. Commands never import each other.
//! They share only the modules that are not in `ALL`, such as `args.rs` and `solution.rs`.

mod args;
mod bench;
mod bundle;
mod checker;
mod criterion;
mod explain;
mod helper_file;
mod new;
mod run;
mod scaffold;
mod solution;
mod stress;
mod test;
mod version_options;

use crate::failure::Result;
pub use args::Args;
use version_options::VersionOptions;

pub struct Command {
    pub name: &'static str,
    usage: &'static str,
    /// A description of the command, followed by one line for each option.
    help: &'static str,
    pub run: fn(Args) -> Result,
}

impl Command {
    pub fn describe(&self) -> String {
        let help = self.help.replace('\n', "\n    ");
        format!("cargo judge {} {}\n    {help}", self.name, self.usage)
    }
}

pub const ALL: [Command; 8] = [
    bundle::COMMAND,
    test::COMMAND,
    run::COMMAND,
    new::COMMAND,
    stress::COMMAND,
    checker::COMMAND,
    explain::COMMAND,
    bench::COMMAND,
];
