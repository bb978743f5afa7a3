//! Defines `Input`, which adds labels, errors and two fast paths to `stdio::Reader`.

use super::decimal::{self, Decimal};
use super::short;
use crate::error::{Error, Result};
use crate::memory;
use crate::stdio::{self, Reader, LONGEST};
use crate::vector::Backend;
use std::fs::File;
use std::io::Read;
use std::str::FromStr;

/// Reads words, numbers and lines. A *word* is a sequence of bytes between whitespace.
///
/// The `expected` argument of each method is a label for error messages. If the input ends early,
/// `input.word("the text")` fails with `expected the text, found the end of the input`.
pub struct Input {
    #[doc(hidden)] // The tests set this field, to check the reader without AVX2 too.
    pub backend: Backend,
    pub(super) reader: Reader,
    /// The file that `reader` reads, if the input is a regular file.
    pub(super) file: Option<&'static File>,
}

impl Input {
    pub fn new(source: impl Read + Send + Sync + 'static) -> Self {
        Input { backend: Backend::Avx2, reader: Reader::new(source), file: None }
    }

    /// Like `new`, for a file. If it is a regular file, `Deferred` can go back and read a long text
    /// again, instead of storing that text in memory.
    pub fn with_file(file: &'static File) -> Self {
        let is_regular = file.metadata().map_or(false, |it| it.is_file());
        Input { file: is_regular.then_some(file), ..Input::new(file) }
    }

    /// Reads the next word and returns its bytes.
    #[inline]
    pub fn word(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        if let Some(word) = short::first_word(self.reader.unread()) {
            return Ok(self.reader.take_word(word).to_vec());
        }
        // Collecting the pieces stores a long word only once, and not in the reader's buffer too.
        let mut word = Vec::new();
        self.scan(expected, LONGEST, &mut |piece| append(&mut word, piece))?;
        Ok(word)
    }

    /// Reads the next word and calls `take` with each piece of it, in order. The word is never
    /// stored, so it may have any length.
    #[inline]
    pub fn stream(&mut self, expected: &'static str, mut take: impl FnMut(&[u8])) -> Result<()> {
        if let Some(word) = short::first_word(self.reader.unread()) {
            take(self.reader.take_word(word));
            return Ok(());
        }
        self.scan(expected, usize::MAX, &mut take)
    }

    /// Runs `Reader::try_stream` with AVX2, which finds the end of a long word faster.
    pub(super) fn scan(
        &mut self,
        expected: &'static str,
        longest: usize,
        take: &mut dyn FnMut(&[u8]),
    ) -> Result<()> {
        let reader = &mut self.reader;
        let scanned = self.backend.call(
            #[inline(always)]
            || reader.try_stream(longest, take),
        );
        scanned.map_err(Error::about(expected))
    }

    /// Reads the next word as an integer from 0 to 2^64 - 1.
    #[inline(always)]
    pub fn number(&mut self, expected: &'static str) -> Result<u64> {
        match decimal::first_word(self.reader.unread()) {
            Some(Decimal { negative: false, size, len }) => {
                self.reader.take_word(0..len);
                Ok(size)
            }
            _ => self.convert(expected, |word| decimal::fault(word, false)),
        }
    }

    /// Reads the next word as an integer from -2^63 to 2^63 - 1.
    #[inline(always)]
    pub fn signed(&mut self, expected: &'static str) -> Result<i64> {
        match decimal::first_word(self.reader.unread()) {
            Some(Decimal { negative, size, len }) => {
                self.reader.take_word(0..len);
                Ok(if negative { -(size as i64) } else { size as i64 })
            }
            None => self.convert(expected, |word| decimal::fault(word, true)),
        }
    }

    /// Reads the next word as any type that `str::parse` supports, such as `usize` or `f64`.
    pub fn parse<T: FromStr>(&mut self, expected: &'static str) -> Result<T> {
        self.convert(expected, |word| match std::str::from_utf8(word) {
            Ok(_) => "is not a valid value of its type",
            Err(_) => "is not UTF-8",
        })
    }

    /// Reads the next line, which may be empty, and returns it without its LF, CRLF or CR.
    ///
    /// If the previous call read a word, this returns the rest of that word's line. If that rest is
    /// blank, it returns the following line instead.
    pub fn line(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        let mut line = Vec::new();
        append(&mut line, self.reader.try_line().map_err(Error::about(expected))?);
        Ok(line)
    }

    /// Returns whether only whitespace remains. It waits for more input if necessary, but it does
    /// not consume any input.
    pub fn at_end(&mut self) -> Result<bool> {
        self.reader.try_at_end().map_err(Error::about("a word or the end of the input"))
    }

    /// Returns whether another word is in the buffer, so that reading it would not wait.
    #[inline]
    pub(crate) fn word_has_arrived(&self) -> bool {
        let unread = self.reader.unread();
        stdio::blank_len(unread) < unread.len()
    }

    /// Like `word_has_arrived`, but it reads further if the input is a file, which never blocks.
    pub(crate) fn has_unread_word(&mut self) -> bool {
        self.word_has_arrived() || self.file.is_some() && self.reader.skip_to_word().is_ok()
    }

    /// Parses the next word with `FromStr`. If that fails, `reason` explains it for the error
    /// message.
    #[inline(never)]
    fn convert<T: FromStr>(
        &mut self,
        expected: &'static str,
        reason: fn(&[u8]) -> &'static str,
    ) -> Result<T> {
        let word = self.reader.try_word().map_err(Error::about(expected))?;
        if let Ok(Ok(value)) = std::str::from_utf8(word).map(T::from_str) {
            return Ok(value);
        }
        let start = format!("{:.24}", String::from_utf8_lossy(word));
        Err(Error { expected, found: stdio::found(&format!("{start:?}, which {}", reason(word))) })
    }
}

#[inline]
fn append(bytes: &mut Vec<u8>, piece: &[u8]) {
    memory::reserve(bytes, piece.len());
    bytes.extend_from_slice(piece);
}
