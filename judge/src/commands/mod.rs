//! One file or folder for each command. No command imports another.

pub mod args;
mod bench;
mod bundle;
mod command;
mod explain;
mod new;
mod stress;
mod test;

pub const ALL: [command::Command; 6] = [
    bundle::COMMAND,
    test::COMMAND,
    new::COMMAND,
    stress::COMMAND,
    explain::COMMAND,
    bench::COMMAND,
];
