//! Blocks of input, as UTF-8 if they came as UTF-16.

use super::utf16::Utf16;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};

pub const BLOCK: usize = 1 << 16;

pub struct Source {
    reader: Box<dyn Read>,
    /// What `reader` reads, unless that proves to be a pipe or less than a block.
    pub file: Option<&'static File>,
    /// `block[at..end]` has arrived and is unread.
    block: Vec<u8>,
    pub at: usize,
    end: usize,
    started: bool,
    decoded: bool,
    /// No more reads will be made.
    pub ended: bool,
}

impl Source {
    pub fn new(reader: Box<dyn Read>, file: Option<&'static File>) -> Self {
        let block = vec![0; BLOCK];
        Source { reader, file, block, at: 0, end: 0, started: false, decoded: false, ended: false }
    }

    #[inline]
    pub fn arrived(&self) -> &[u8] {
        &self.block[self.at..self.end]
    }

    /// Where `arrived` is in `file`.
    pub fn offset(&self) -> io::Result<u64> {
        let mut file = self.file.filter(|_| !self.decoded).ok_or(ErrorKind::Unsupported)?;
        Ok(file.stream_position()?.saturating_sub(self.arrived().len() as u64))
    }

    /// Goes to an earlier result of `offset`, and returns the one that it leaves.
    pub fn jump(&mut self, offset: u64) -> io::Result<u64> {
        let left = self.offset()?;
        self.file.map(|mut file| file.seek(io::SeekFrom::Start(offset))).transpose()?;
        (self.at, self.ended) = (self.end, false);
        Ok(left)
    }

    /// Whether `mark` comes next. Reads on only while that is open.
    pub fn looking_at(&mut self, mark: &[u8]) -> io::Result<bool> {
        while self.arrived().len() < mark.len() && mark.starts_with(self.arrived()) {
            if !self.fill()? {
                break;
            }
        }
        Ok(self.arrived().starts_with(mark))
    }

    /// Reads more; false at the end of the input.
    pub fn fill(&mut self) -> io::Result<bool> {
        if !std::mem::replace(&mut self.started, true) {
            self.inspect_start()?;
            if self.at < self.end {
                return Ok(true);
            }
        }
        self.block.copy_within(self.at..self.end, 0);
        (self.at, self.end) = (0, self.end - self.at);
        while !self.ended {
            match self.reader.read(&mut self.block[self.end..]) {
                Ok(0) => self.ended = true,
                Ok(count) => {
                    self.end += count;
                    return Ok(true);
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(false)
    }

    fn inspect_start(&mut self) -> io::Result<()> {
        let big_endian = self.looking_at(b"\xfe\xff")?;
        self.file = self.file.filter(|_| self.end == BLOCK && self.offset().is_ok());
        if big_endian || self.looking_at(b"\xff\xfe")? {
            let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
            let source = std::mem::replace(&mut self.reader, Box::new(io::empty()));
            self.reader = Box::new(Utf16 { source, unit, raw: self.arrived().to_vec() });
            (self.at, self.decoded) = (self.end, true);
        }
        Ok(())
    }
}
