//! The error that `Input` returns when it cannot read a value, and functions that print messages on
//! stderr. `run` uses them to report bad input in one line.

use std::{fmt, io};

pub type Result<T> = std::result::Result<T, Error>;

/// A value could not be read. It is displayed as `expected .., found ..`.
#[derive(Debug)]
pub struct Error {
    /// The label that the solution gave for the value, such as `"the text"`.
    pub(crate) expected: &'static str,
    pub(crate) found: Found,
}

/// What the input contained instead of the expected value.
#[derive(Debug)]
pub(crate) enum Found {
    End,
    Nul,
    LongWord,
    Word { start: String, fault: &'static str },
    ReadError(io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "expected {}, found ", self.expected)?;
        match &self.found {
            Found::End => write!(f, "the end of the input"),
            Found::Nul => write!(f, "a NUL byte (a binary file, or UTF-16 without a BOM?)"),
            Found::LongWord => write!(f, "a word longer than the limit of 10^8 bytes"),
            Found::Word { start, fault } => write!(f, "{start:?}, which {fault}"),
            Found::ReadError(cause) => write!(f, "a read error: {cause}"),
        }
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
