//! What each command tells `main` about itself.

use super::args::Args;
use crate::failure::Result;

pub struct Command {
    pub name: &'static str,
    pub usage: &'static str,
    /// A summary line, then the options.
    pub help: &'static str,
    pub run: fn(Args) -> Result,
}

impl Command {
    pub fn describe(&self) -> String {
        let help = self.help.replace('\n', "\n    ");
        format!("cargo judge {} {}\n    {help}", self.name, self.usage)
    }
}
