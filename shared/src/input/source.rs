//! The buffer behind `Input`. It reads the input in blocks, and converts UTF-16 input to UTF-8.

use super::utf16::{Reader, Utf16};
use crate::error::Found;
use crate::memory;
use std::fs::File;
use std::io::{self, Seek};

/// The size of one read. It is large enough to need few system calls, and small enough to fit in
/// the CPU's cache.
pub const BLOCK: usize = 1 << 16;

#[derive(PartialEq)]
enum Encoding {
    /// Nothing has been read yet.
    Unknown,
    Bytes,
    Utf16,
}

pub struct Source {
    reader: Reader,
    /// The file that `reader` reads, if the input is a regular file.
    pub file: Option<&'static File>,
    encoding: Encoding,
    /// `block[at..end]` holds the bytes that have arrived but have not been consumed.
    block: Vec<u8>,
    at: usize,
    end: usize,
    /// The unread bytes before this index are known to be whitespace. So if `Input::at_end` is
    /// called again, it does not need to scan them again.
    blank_end: usize,
    /// Whether the reader has reported the end of the input. We must not read again after that,
    /// because a terminal would wait for more.
    ended: bool,
}

impl Source {
    pub fn new(reader: Reader) -> Self {
        let block = vec![0; BLOCK];
        Source {
            reader,
            file: None,
            encoding: Encoding::Unknown,
            block,
            at: 0,
            end: 0,
            blank_end: 0,
            ended: false,
        }
    }

    #[inline]
    pub fn arrived(&self) -> &[u8] {
        &self.block[self.at..self.end]
    }

    /// Consumes the next `len` bytes, which must already be in the buffer.
    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.at += len;
    }

    /// Like `advance`, but also returns the consumed bytes.
    #[inline]
    pub fn take(&mut self, len: usize) -> &[u8] {
        self.at += len;
        &self.block[self.at - len..self.at]
    }

    /// The number of unread bytes that `mark_blank` has recorded as whitespace.
    pub fn blank_len(&self) -> usize {
        self.blank_end.saturating_sub(self.at)
    }

    pub fn mark_blank(&mut self, len: usize) {
        self.blank_end = self.at + len;
    }

    /// Returns the unread byte at offset `ahead`, or `None` if the input ends there. The `ahead`
    /// bytes before it must already be in the buffer.
    #[inline]
    pub fn byte_at(&mut self, ahead: usize) -> Result<Option<u8>, Found> {
        while self.at + ahead == self.end && !self.ended {
            self.fill()?;
        }
        Ok(self.arrived().get(ahead).copied())
    }

    /// Returns whether the unread input contains `mark` at offset `ahead`. It stops reading at the
    /// first byte that differs.
    pub fn has_at(&mut self, ahead: usize, mark: &[u8]) -> Result<bool, Found> {
        for (index, &byte) in mark.iter().enumerate() {
            if self.byte_at(ahead + index)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    #[cold]
    fn fill(&mut self) -> Result<(), Found> {
        if self.encoding == Encoding::Unknown {
            return self.detect_encoding();
        }
        self.make_room();
        match (self.reader)(&mut self.block[self.end..]) {
            Ok(0) => self.ended = true,
            Ok(count) => self.end += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(Found::ReadError(error)),
        }
        Ok(())
    }

    /// Moves the unread bytes to the front of the buffer. The buffer grows only if those bytes fill
    /// most of it, which happens when `Input::at_end` looks past a lot of whitespace.
    fn make_room(&mut self) {
        if self.at > 0 {
            self.block.copy_within(self.at..self.end, 0);
            self.end -= self.at;
            self.blank_end = self.blank_end.saturating_sub(self.at);
            self.at = 0;
        }
        if self.block.len() - self.end < BLOCK / 2 {
            memory::reserve(&mut self.block, BLOCK);
            self.block.resize(self.block.len() + BLOCK, 0);
        }
    }

    /// Reads the first bytes of the input. If they are a UTF-16 byte order mark, it wraps the
    /// reader in a decoder, which also receives the bytes that were already read.
    fn detect_encoding(&mut self) -> Result<(), Found> {
        self.encoding = Encoding::Bytes;
        let big_endian = self.has_at(0, b"\xfe\xff")?;
        if big_endian || self.has_at(0, b"\xff\xfe")? {
            let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
            let source = std::mem::replace(&mut self.reader, Box::new(|_| Ok(0)));
            let mut utf16 = Utf16 { source, unit, raw: self.arrived().to_vec() };
            self.reader = Box::new(move |out| utf16.read(out));
            self.encoding = Encoding::Utf16;
            self.at = self.end;
        }
        Ok(())
    }

    /// The file offset of the next unread byte. Returns `None` if the input is not a regular file,
    /// or if it is UTF-16.
    pub fn offset(&self) -> Option<u64> {
        let mut file = self.file.filter(|_| self.encoding == Encoding::Bytes)?;
        file.stream_position().ok()?.checked_sub(self.arrived().len() as u64)
    }

    /// Continues reading from `offset`, which an earlier call of `Source::offset` returned. Returns
    /// the offset before the jump, so that the caller can jump back.
    pub fn jump(&mut self, offset: u64) -> Result<u64, Found> {
        let unsupported = || Found::ReadError(io::ErrorKind::Unsupported.into());
        let (mut file, left) = self.file.zip(self.offset()).ok_or_else(unsupported)?;
        file.seek(io::SeekFrom::Start(offset)).map_err(Found::ReadError)?;
        self.at = self.end;
        self.ended = false;
        Ok(left)
    }
}
