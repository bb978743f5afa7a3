//! The error that `Input` returns when it cannot read a value, and functions that print messages on
//! stderr. `run` uses them to report bad input in one line.

use std::{fmt, io};

pub type Result<T> = std::result::Result<T, Error>;

/// A value could not be read. It is displayed as `expected .., found ..`.
#[derive(Debug)]
pub struct Error {
    /// The label that the solution gave for the value, such as `"the text"`.
    pub(crate) expected: &'static str,
    /// What the input contained instead of that value.
    pub(crate) found: io::Error,
}

impl Error {
    /// Returns a function that adds the label `expected` to an error of the reader.
    pub(crate) fn about(expected: &'static str) -> impl Fn(io::Error) -> Error {
        move |found| Error { expected, found }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "expected {}, found {}", self.expected, self.found)
    }
}

impl std::error::Error for Error {}

/// Prints a line on stderr. Unlike `eprintln!`, it does not panic if the write fails.
pub(crate) fn say(line: fmt::Arguments) {
    let _ = io::Write::write_all(&mut io::stderr(), format!("{line}\n").as_bytes());
}

/// Prints `error: ` and the message on stderr, and exits with status 1.
pub(crate) fn quit(message: fmt::Arguments) -> ! {
    say(format_args!("error: {message}"));
    std::process::exit(1)
}
