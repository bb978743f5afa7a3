//! Why a command stops.

use std::fmt::Display;
use std::process::ExitCode;

pub type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    Usage(String),
    Error(String),
    /// The command's own output already says what failed.
    Reported,
}

impl Failure {
    /// Puts what an error is about in front of it.
    pub fn about(self, subject: impl Display) -> Failure {
        match self {
            Failure::Error(message) => Failure::Error(format!("{subject}: {message}")),
            other => other,
        }
    }

    pub fn report(&self) -> ExitCode {
        if let Failure::Usage(message) | Failure::Error(message) = self {
            eprintln!("error: {}", message.trim_end());
        }
        ExitCode::from(if matches!(self, Failure::Usage(_)) { 2 } else { 1 })
    }
}

pub trait Context<T> {
    /// Puts the file or program that an error is about in front of it.
    fn about(self, subject: impl Display) -> Result<T>;
}

impl<T> Context<T> for std::io::Result<T> {
    fn about(self, subject: impl Display) -> Result<T> {
        self.map_err(|error| Failure::Error(error.to_string()).about(subject))
    }
}
