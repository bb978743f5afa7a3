//! Blocks of input, as UTF-8 even if they came as UTF-16.

use super::utf16::{Reader, Utf16};
use crate::error::Found;
use crate::memory;
use std::fs::File;
use std::io::{self, Seek};

/// Few enough reads, and a block still fits in the CPU's cache.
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
    /// What `reader` reads, if that is a file on disk.
    pub file: Option<&'static File>,
    encoding: Encoding,
    /// `block[at..end]` has arrived and is unread.
    block: Vec<u8>,
    at: usize,
    end: usize,
    /// Unread bytes before this index are known to be white space: nobody need look twice.
    blank_end: usize,
    /// The reader has reported its end. A terminal would wait if asked again.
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

    /// Passes `len` of the bytes that have arrived.
    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.at += len;
    }

    /// Like `advance`, and returns those bytes.
    #[inline]
    pub fn take(&mut self, len: usize) -> &[u8] {
        self.at += len;
        &self.block[self.at - len..self.at]
    }

    /// How many of the next bytes `mark_blank` has marked.
    pub fn blank_len(&self) -> usize {
        self.blank_end.saturating_sub(self.at)
    }

    pub fn mark_blank(&mut self, len: usize) {
        self.blank_end = self.at + len;
    }

    /// The byte after the next `ahead`, which have arrived; `None` at the end of the input.
    #[inline]
    pub fn byte_at(&mut self, ahead: usize) -> Result<Option<u8>, Found> {
        while self.at + ahead == self.end && !self.ended {
            self.fill()?;
        }
        Ok(self.arrived().get(ahead).copied())
    }

    /// Whether `mark` comes after the next `ahead` bytes. Reads no further than it must.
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

    /// Moves the unread bytes to the front. Only a long look ahead makes the block grow.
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

    /// Reads the first bytes. After a UTF-16 byte order mark, starts again through a decoder.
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

    /// Where the next byte is in the file, if it can be read from there again.
    pub fn offset(&self) -> Option<u64> {
        let mut file = self.file.filter(|_| self.encoding == Encoding::Bytes)?;
        file.stream_position().ok()?.checked_sub(self.arrived().len() as u64)
    }

    /// Goes to an earlier result of `offset`, and returns the one that it leaves.
    pub fn jump(&mut self, offset: u64) -> Result<u64, Found> {
        let unsupported = || Found::ReadError(io::ErrorKind::Unsupported.into());
        let (mut file, left) = self.file.zip(self.offset()).ok_or_else(unsupported)?;
        file.seek(io::SeekFrom::Start(offset)).map_err(Found::ReadError)?;
        self.at = self.end;
        self.ended = false;
        Ok(left)
    }
}
