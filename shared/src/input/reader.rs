//! Defines `Input`, which reads words, numbers and lines from the buffer in `source.rs`. It never
//! waits for more input than the current value needs, so a solution also works at a terminal.

use super::decimal::{self, Decimal};
use super::source::Source;
use super::space::{self, Next};
use crate::error::{Error, Found, Result};
use crate::memory;
use crate::vector::Backend;
use std::io::Read;

/// The maximum length in bytes of a word or a line. It does not apply to `Input::stream`.
pub(super) const LONGEST: u64 = 100_000_000;

/// The result of an internal step. Its error describes only the problem, such as the end of the
/// input. The public method adds the name of the value that was expected, such as "the text", to
/// make a complete `Error`.
type Attempt<T> = std::result::Result<T, Found>;

/// The kind of value that was read last. `line` needs this to know where the next line starts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Last {
    /// A complete line was read last, or nothing has been read yet.
    Line,
    /// A line that ended with CR was read last. If an LF comes next, it belongs to that line
    /// ending.
    LineWithCr,
    Word,
}

/// Reads words, numbers and lines. A *word* is a sequence of bytes between whitespace.
///
/// The `expected` argument of each method is a label for error messages. If the input ends early,
/// `input.word("the text")` fails with `expected the text, found the end of the input`.
pub struct Input {
    #[doc(hidden)] // The tests set this field, to check the reader without AVX2 too.
    pub backend: Backend,
    pub(super) source: Source,
    pub(super) last: Last,
}

impl Input {
    pub fn new(mut reader: impl Read + 'static) -> Self {
        let source = Source::new(Box::new(move |block| reader.read(block)));
        Input { backend: Backend::Avx2, source, last: Last::Line }
    }

    /// Like `new`, for a file. If it is a regular file, `Deferred` can go back and read a long text
    /// again, instead of storing that text in memory.
    pub fn from_file(file: &'static std::fs::File) -> Self {
        let mut input = Input::new(file);
        input.source.file = file.metadata().map_or(false, |it| it.is_file()).then_some(file);
        input
    }

    /// Reads the next word and returns its bytes.
    #[inline]
    pub fn word(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        if let Some(word) = self.short_word() {
            return Ok(word.to_vec());
        }
        let mut word = Vec::new();
        let scanned = self.scan(LONGEST, &mut |piece| append(&mut word, piece));
        scanned.map(|()| word).map_err(|found| Error { expected, found })
    }

    /// Reads the next word and calls `take` with each piece of it, in order. The word is never
    /// stored, so it may have any length.
    #[inline]
    pub fn stream(&mut self, expected: &'static str, mut take: impl FnMut(&[u8])) -> Result<()> {
        if let Some(word) = self.short_word() {
            take(word);
            return Ok(());
        }
        self.scan(u64::MAX, &mut take).map_err(|found| Error { expected, found })
    }

    /// Reads the next word as an integer from 0 to 2^64 - 1.
    #[inline(always)]
    pub fn number(&mut self, expected: &'static str) -> Result<u64> {
        match decimal::first_word(self.arrived()) {
            Some(Decimal { negative: false, size, len }) => {
                self.pass_word(len);
                Ok(size)
            }
            _ => self.convert(expected, |word| decimal::fault(word, false)),
        }
    }

    /// Reads the next word as an integer from -2^63 to 2^63 - 1.
    #[inline(always)]
    pub fn signed(&mut self, expected: &'static str) -> Result<i64> {
        match decimal::first_word(self.arrived()) {
            Some(Decimal { negative, size, len }) => {
                self.pass_word(len);
                Ok(if negative { -(size as i64) } else { size as i64 })
            }
            None => self.convert(expected, |word| decimal::fault(word, true)),
        }
    }

    /// Reads the next word as any type that `str::parse` supports, such as `usize` or `f64`.
    pub fn parse<T: std::str::FromStr>(&mut self, expected: &'static str) -> Result<T> {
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
        let after_word = self.last == Last::Word;
        let line = match self.rest_of_line() {
            Ok(rest) if after_word && space::trim_start(&rest).is_empty() => self.rest_of_line(),
            line => line,
        };
        line.map_err(|found| Error { expected, found })
    }

    /// Returns whether only whitespace remains. It waits for more input if necessary, but it does
    /// not consume any input.
    pub fn at_end(&mut self) -> Result<bool> {
        let error = |found| Error { expected: "a word or the end of the input", found };
        loop {
            let ahead = self.source.blank_len();
            match space::next_at(&mut self.source, ahead, space::BEFORE_WORD).map_err(error)? {
                Next::Space { len } if (ahead + len) as u64 > LONGEST => {
                    let fault = "starts whitespace longer than the limit of 10^8 bytes";
                    return Err(error(refused(self.arrived(), fault)));
                }
                Next::Space { len } => self.source.mark_blank(ahead + len),
                next => return Ok(next == Next::End),
            }
        }
    }

    /// Returns whether another word is available without waiting. It reads further only if the
    /// input is a file, because a pipe or a terminal could block.
    pub(crate) fn word_has_arrived(&mut self) -> bool {
        if self.source.file.is_some() {
            return self.skip_to_word().is_ok();
        }
        // The buffer may end with only the first bytes of a multi-byte space. Those are not a word.
        let rest = space::trim_start(self.arrived());
        !space::BEFORE_WORD.iter().any(|mark| mark.starts_with(rest))
    }

    /// The unread bytes in the buffer.
    #[inline]
    pub(crate) fn arrived(&self) -> &[u8] {
        self.source.arrived()
    }

    #[inline]
    fn pass_word(&mut self, len: usize) {
        self.source.advance(len);
        self.last = Last::Word;
    }

    /// The fast path for most words. It consumes the next word only if that word is short, is
    /// printable ASCII, and is completely in the buffer.
    #[inline(always)]
    fn short_word(&mut self) -> Option<&[u8]> {
        let word = space::short_word(self.arrived())?;
        self.last = Last::Word;
        Some(&self.source.take(word.end)[word])
    }

    pub(super) fn skip_to_word(&mut self) -> Attempt<()> {
        loop {
            match space::next_at(&mut self.source, 0, space::BEFORE_WORD)? {
                Next::Space { len } => self.source.advance(len),
                Next::Letter => return Ok(()),
                Next::End => return Err(Found::End),
            }
        }
    }

    /// Calls `take` with each piece of the next word. Fails if the word has more than `allowed`
    /// bytes.
    pub(super) fn scan(&mut self, mut allowed: u64, take: &mut dyn FnMut(&[u8])) -> Attempt<()> {
        self.skip_to_word()?;
        loop {
            let arrived = self.source.arrived();
            if arrived[0] == 0 {
                return Err(Found::Nul);
            }
            let len = space::piece_len(self.backend, arrived);
            if len as u64 > allowed {
                return Err(Found::LongWord);
            }
            allowed -= len as u64;
            take(&arrived[..len]);
            self.pass_word(len);
            if space::next_at(&mut self.source, 0, space::AFTER_WORD)? != Next::Letter {
                return Ok(());
            }
        }
    }

    /// Parses the next word with `FromStr`. If that fails, `fault` gives the reason for the error
    /// message.
    #[inline(never)]
    fn convert<T: std::str::FromStr>(
        &mut self,
        expected: &'static str,
        fault: fn(&[u8]) -> &'static str,
    ) -> Result<T> {
        let convert = |word: &[u8]| {
            let value = std::str::from_utf8(word).ok().and_then(|word| T::from_str(word).ok());
            value.ok_or_else(|| Error { expected, found: refused(word, fault(word)) })
        };
        match self.short_word() {
            Some(word) => convert(word),
            None => convert(&self.word(expected)?),
        }
    }

    fn rest_of_line(&mut self) -> Attempt<Vec<u8>> {
        if self.last == Last::LineWithCr && self.source.has_at(0, b"\n")? {
            self.source.advance(1);
        }
        if self.last != Last::Word && self.source.has_at(0, space::BOM)? {
            self.source.advance(space::BOM.len());
        }
        let mut line = Vec::new();
        while let Some(byte) = self.source.byte_at(0)? {
            if byte == 0 {
                return Err(Found::Nul);
            }
            if matches!(byte, b'\n' | b'\r') {
                self.source.advance(1);
                self.last = if byte == b'\r' { Last::LineWithCr } else { Last::Line };
                return Ok(line);
            }
            let arrived = self.source.arrived();
            let len = arrived.iter().take_while(|byte| !matches!(byte, 0 | b'\n' | b'\r')).count();
            if (line.len() + len) as u64 > LONGEST {
                return Err(refused(&line, "starts a line longer than the limit of 10^8 bytes"));
            }
            append(&mut line, &arrived[..len]);
            self.source.advance(len);
        }
        while line.last() == Some(&space::CTRL_Z) {
            line.pop();
        }
        (!line.is_empty()).then_some(line).ok_or(Found::End)
    }
}

fn append(bytes: &mut Vec<u8>, piece: &[u8]) {
    memory::reserve(bytes, piece.len());
    bytes.extend_from_slice(piece);
}

fn refused(bytes: &[u8], fault: &'static str) -> Found {
    const SHOWN_LETTERS: usize = 24;
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4 * SHOWN_LETTERS)]);
    Found::Word { start: start.chars().take(SHOWN_LETTERS).collect(), fault }
}
