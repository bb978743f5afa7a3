//! Reads a number.

use super::error::{Error, Found, Result};
use super::input::Input;
use std::num::{IntErrorKind, ParseIntError};

impl Input {
    /// The next word as a number from 0 to 2^64 - 1.
    pub fn number(&mut self, expected: &'static str) -> Result<u64> {
        let word = self.word(expected)?;
        let word = String::from_utf8_lossy(&word);
        word.parse().map_err(|error: ParseIntError| {
            let fault = match error.kind() {
                IntErrorKind::PosOverflow => "overflows 64 bits",
                _ if word.parse().unwrap_or(0i128) < 0 => "is negative",
                _ => "is not a whole number",
            };
            Error { expected, found: Found::Word { start: word.chars().take(24).collect(), fault } }
        })
    }
}
