//! Words and numbers. No read is made that the item in hand does not need.

use super::source::Source;
use super::space::{self, Next};
use crate::error::{Error, Found, Result};
use crate::vector::Backend;
use std::io::Read;
use std::num::{IntErrorKind, ParseIntError};

/// The longest word that is not streamed.
pub const LONGEST: u64 = 100_000_000;

/// A result whose error does not yet say what was expected.
type Attempt<T> = std::result::Result<T, Found>;

/// Each call takes `expected`, which names the item in an error.
pub struct Input {
    pub backend: Backend,
    pub(super) source: Source,
}

impl Input {
    pub fn new(reader: impl Read + 'static) -> Self {
        Input { backend: Backend::Avx2, source: Source::new(Box::new(reader)) }
    }

    /// Like `new`, but a file on disk can be read twice.
    pub fn from_file(file: &'static std::fs::File) -> Self {
        let mut input = Input::new(file);
        input.source.file = file.metadata().map_or(false, |it| it.is_file()).then_some(file);
        input
    }

    /// The next word.
    pub fn word(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        let mut word = Vec::new();
        let scanned = self.scan(LONGEST, |piece| word.extend_from_slice(piece));
        scanned.map(|()| word).map_err(|found| Error { expected, found })
    }

    /// Hands over the next word in pieces, however long it is.
    pub fn stream(&mut self, expected: &'static str, take: impl FnMut(&[u8])) -> Result<()> {
        self.scan(u64::MAX, take).map_err(|found| Error { expected, found })
    }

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

    /// Whether another word has arrived. Never waits: only a file is read on.
    pub fn has_leftover(&mut self) -> bool {
        if self.source.file.is_some() {
            return self.skip_to_word().is_ok();
        }
        // What is there may be the first bytes of a wide space.
        let rest = space::trim_start(self.arrived());
        !space::BEFORE_WORD.iter().any(|mark| mark.starts_with(rest))
    }

    /// What can be read without waiting.
    #[inline]
    pub(crate) fn arrived(&self) -> &[u8] {
        self.source.arrived()
    }

    #[inline]
    pub(super) fn skip_to_word(&mut self) -> Attempt<()> {
        loop {
            match space::next_at(&mut self.source, 0, space::BEFORE_WORD)? {
                Next::Space { len } => self.source.advance(len),
                Next::Letter => return Ok(()),
                Next::End => return Err(Found::End),
            }
        }
    }

    /// Hands over the next word in pieces, of `allowed` bytes in all at most.
    pub(super) fn scan(&mut self, mut allowed: u64, mut take: impl FnMut(&[u8])) -> Attempt<()> {
        self.skip_to_word()?;
        loop {
            let arrived = self.source.arrived();
            if arrived[0] == 0 {
                return Err(Found::Nul);
            }
            let len = space::piece_len(self.backend, arrived);
            allowed = allowed.checked_sub(len as u64).ok_or(Found::LongWord)?;
            take(&arrived[..len]);
            self.source.advance(len);
            if space::next_at(&mut self.source, 0, space::AFTER_WORD)? != Next::Letter {
                return Ok(());
            }
        }
    }
}
