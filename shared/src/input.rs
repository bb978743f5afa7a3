//! Words. No read is made that the word in hand does not need.

use super::error::{Error, Found, Result};
use super::source::Source;
use super::vector::{Backend, Job, Vector};
use std::io::{self, Read};

/// The longest word that is not streamed.
pub const LONGEST: u64 = 100_000_000;
/// No-break space, ideographic space, and the BOM, which does not end a word.
const WIDE: [&[u8]; 3] = [b"\xc2\xa0", b"\xe3\x80\x80", b"\xef\xbb\xbf"];

pub struct Input {
    pub backend: Backend,
    pub(super) source: Source,
}

impl Input {
    pub fn new(reader: impl Read + 'static) -> Self {
        Input { backend: Backend::Avx2, source: Source::new(Box::new(reader), None) }
    }

    pub fn from_file(file: &'static std::fs::File) -> Self {
        Input { backend: Backend::Avx2, source: Source::new(Box::new(file), Some(file)) }
    }

    /// The next word. `expected` names it in an error.
    pub fn word(&mut self, expected: &'static str) -> Result<Vec<u8>> {
        let mut word = Vec::new();
        self.scan(expected, LONGEST, |piece| word.extend_from_slice(piece))?;
        Ok(word)
    }

    /// Hands over the next word in pieces, however long it is.
    pub fn stream(&mut self, expected: &'static str, take: impl FnMut(&[u8])) -> Result<()> {
        self.scan(expected, u64::MAX, take)
    }

    /// Whether another word has arrived. Never waits: only a file is read on.
    /// Call it last, as a pipe or a terminal is not read again afterwards.
    pub fn has_leftover(&mut self) -> bool {
        self.source.ended |= self.source.file.is_none();
        self.skip_spaces().unwrap_or(false)
            && !WIDE.iter().any(|space| space.starts_with(self.source.arrived()))
    }

    pub(super) fn scan(
        &mut self,
        expected: &'static str,
        mut allowed: u64,
        mut take: impl FnMut(&[u8]),
    ) -> Result<()> {
        let error = |found| Error { expected, found };
        let read_error = |cause| error(Found::ReadError(cause));
        if !self.skip_spaces().map_err(read_error)? {
            return Err(error(Found::End));
        }
        loop {
            let arrived = self.source.arrived();
            if arrived[0] == 0 {
                return Err(error(Found::Nul));
            }
            let len = self.backend.run(PieceLen(arrived));
            allowed = allowed.checked_sub(len as u64).ok_or_else(|| error(Found::LongWord))?;
            take(&arrived[..len]);
            self.source.at += len;
            if self.space(&WIDE[..2]).map_err(read_error)? != Some(0) {
                return Ok(());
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
pub(super) fn is_space(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | 0x1a)
}

/// Takes the first byte, and the rest up to one that may end the word.
struct PieceLen<'a>(&'a [u8]);

impl Job for PieceLen<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let mut at = 1;
        for chunk in self.0[1..].chunks_exact(8 * V::WIDTH) {
            let mut all = V::splat(0xff);
            for lanes in chunk.chunks_exact(V::WIDTH) {
                all = all.and(V::load(lanes).plain());
            }
            if all.leading() < V::WIDTH {
                break;
            }
            at += chunk.len();
        }
        for lanes in self.0[at..].chunks_exact(V::WIDTH) {
            let plain = V::load(lanes).plain().leading();
            at += plain;
            if plain < V::WIDTH {
                break;
            }
        }
        let may_end = |&byte: &u8| is_space(byte) || matches!(byte, 0 | 0xc2 | 0xe3);
        self.0[at..].iter().position(may_end).map_or(self.0.len(), |len| at + len)
    }
}
