//! Words. No read is made that the word in hand does not need.

use super::error::{Error, Found, Result};
use super::source::Source;
use super::vector::{Backend, Job, Vector};
use std::io::{self, Read};
use std::num::IntErrorKind;

/// The longest word that is not streamed.
pub const LONGEST: u64 = 100_000_000;
/// No-break space, ideographic space, and the BOM, which does not end a word.
const WIDE: [&[u8]; 3] = [b"\xc2\xa0", b"\xe3\x80\x80", b"\xef\xbb\xbf"];

pub struct Input {
    pub(super) source: Source,
}

impl Input {
    pub fn new(reader: impl Read + 'static) -> Self {
        Input { source: Source::new(Box::new(reader), None) }
    }

    pub fn from_file(file: &'static std::fs::File) -> Self {
        Input { source: Source::new(Box::new(file), Some(file)) }
    }

    /// The next word. `expected` names it in an error.
    pub fn word(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        let mut word = Vec::new();
        self.scan(expected, LONGEST, |piece| word.extend_from_slice(piece))?;
        Ok(word)
    }

    /// Hands over the next word in pieces, however long it is.
    pub fn stream(&mut self, expected: &'static str, take: impl FnMut(&[u8])) -> Result<()> {
        self.scan(expected, u64::MAX, take).map(drop)
    }

    pub fn number(&mut self, expected: &'static str) -> Result<u64> {
        let word = self.word(expected)?;
        let word = String::from_utf8_lossy(&word);
        word.parse().map_err(|error: std::num::ParseIntError| {
            let start = word.chars().take(24).collect();
            let found = match error.kind() {
                IntErrorKind::PosOverflow => Found::Overflow(start),
                _ if word.parse().unwrap_or(0i128) < 0 => Found::Negative(start),
                _ => Found::NotANumber(start),
            };
            Error { expected, found }
        })
    }

    /// Whether another word has arrived. Never waits: only a file is read on.
    pub fn has_leftover(&mut self) -> bool {
        self.source.ended |= self.source.file.is_none();
        self.skip_spaces().unwrap_or(false)
            && !WIDE.iter().any(|space| space.starts_with(self.source.arrived()))
    }

    /// Returns the word's length.
    pub(super) fn scan(
        &mut self,
        expected: &'static str,
        longest: u64,
        mut take: impl FnMut(&[u8]),
    ) -> Result<u64> {
        let error = |found| Error { expected, found };
        let read_error = |cause| error(Found::ReadError(cause));
        if !self.skip_spaces().map_err(read_error)? {
            return Err(error(Found::End));
        }
        let mut total = 0;
        loop {
            let arrived = self.source.arrived();
            if arrived[0] == 0 {
                return Err(error(Found::Nul));
            }
            let len = Backend::Avx2.run(PieceLen(arrived));
            total += len as u64;
            if total > longest {
                return Err(error(Found::LongWord));
            }
            take(&arrived[..len]);
            self.source.at += len;
            if self.space(&WIDE[..2]).map_err(read_error)? != Some(0) {
                return Ok(total);
            }
        }
    }

    /// False at the end of the input.
    #[inline]
    pub(super) fn skip_spaces(&mut self) -> io::Result<bool> {
        loop {
            match self.space(&WIDE)? {
                Some(len) if len > 0 => self.source.at += len,
                next => return Ok(next.is_some()),
            }
        }
    }

    /// The length of the space that comes next, if there is more input.
    #[inline(always)]
    fn space(&mut self, wide: &[&[u8]]) -> io::Result<Option<usize>> {
        if self.source.arrived().is_empty() && !self.source.fill()? {
            return Ok(None);
        }
        let byte = self.source.arrived()[0];
        if !byte.is_ascii() {
            for space in wide {
                if self.source.looking_at(space)? {
                    return Ok(Some(space.len()));
                }
            }
        }
        Ok(Some(is_space(byte) as usize))
    }
}

/// White space, or Ctrl-Z.
#[inline]
pub(super) fn is_space(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | 0x1a)
}

/// Takes the first byte, and the rest up to one that may end the word.
struct PieceLen<'a>(&'a [u8]);

impl Job for PieceLen<'_> {
    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let mut at = 1;
        while let Some(bytes) = self.0.get(at..at + V::WIDTH) {
            let plain = V::load(bytes).plain().bits().trailing_ones() as usize;
            at += plain;
            if plain < V::WIDTH {
                break;
            }
            for bytes in self.0[at..].chunks_exact(8 * V::WIDTH) {
                let mut all = V::load(bytes).plain();
                for index in 1..8 {
                    all = all.and(V::load(&bytes[index * V::WIDTH..]).plain());
                }
                if (all.bits().trailing_ones() as usize) < V::WIDTH {
                    break;
                }
                at += bytes.len();
            }
        }
        let may_end = |&byte: &u8| is_space(byte) || matches!(byte, 0 | 0xc2 | 0xe3);
        self.0[at..].iter().position(may_end).map_or(self.0.len(), |len| at + len)
    }
}
