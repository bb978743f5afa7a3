//! One file or folder for each command. No command imports another: they share only
//! `args.rs` and `destination.rs`.

mod args;
mod bench;
mod bundle;
mod destination;
mod explain;
mod new;
mod stress;
mod test;

use crate::failure::Result;
pub use args::Args;
use destination::Destination;

pub struct Command {
    pub name: &'static str,
    usage: &'static str,
    /// A summary line, then the options.
    help: &'static str,
    pub run: fn(Args) -> Result,
}

impl Command {
    pub fn describe(&self) -> String {
        let help = self.help.replace('\n', "\n    ");
        format!("cargo judge {} {}\n    {help}", self.name, self.usage)
    }
}

pub const ALL: [Command; 6] = [
    bundle::COMMAND,
    test::COMMAND,
    new::COMMAND,
    stress::COMMAND,
    explain::COMMAND,
    bench::COMMAND,
];
