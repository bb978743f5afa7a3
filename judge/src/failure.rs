//! The error type of every command. `main.rs` prints the error and turns it into an exit status.

use std::fmt::{self, Display};
use std::process::ExitCode;

pub type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Clone, Debug)]
pub enum Failure {
    Usage(String),
    Error(String),
    /// A compiler has rejected a program. Its `messages` are printed before the `summary`.
    Rejected {
        messages: String,
        summary: String,
    },
    /// The command has already printed what failed, so there is no further message.
    Reported,
}

impl Failure {
    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(if matches!(self, Failure::Usage(_)) { 2 } else { 1 })
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Failure::Usage(message) | Failure::Error(message) => f.write_str(message.trim_end()),
            Failure::Rejected { summary, .. } => f.write_str(summary),
            Failure::Reported => Ok(()),
        }
    }
}

pub trait Context<T> {
    /// Adds `subject`, such as a file name, in front of the error message.
    fn about(self, subject: impl Display) -> Result<T>;
}

impl<T, E: Display> Context<T> for std::result::Result<T, E> {
    fn about(self, subject: impl Display) -> Result<T> {
        self.map_err(|error| Failure::Error(format!("{subject}: {error}")))
    }
}
