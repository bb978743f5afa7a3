//! Buffered output. A failed write ends the program, quietly if nobody is reading.

use super::error::quit;
use super::source::BLOCK;
use std::io::{ErrorKind, Write};

/// Room past a block for the thousand short numbers that `listing` may add.
const SLACK: usize = 8300;

pub struct Output {
    writer: Box<dyn Write>,
    pub(super) buffer: Vec<u8>,
    pub(super) len: usize,
}

impl Output {
    pub fn new(writer: impl Write + 'static) -> Self {
        Output { writer: Box::new(writer), buffer: vec![0; BLOCK + SLACK], len: 0 }
    }

    pub fn line(&mut self, number: u64) {
        self.put(number, b'\n');
    }

    /// The number and a space.
    pub fn word(&mut self, number: u64) {
        self.put(number, b' ');
    }

    /// A newline, in place of the space that `word` leaves.
    pub fn end_line(&mut self) {
        self.len -= self.buffer[..self.len].ends_with(b" ") as usize;
        self.text("\n");
    }

    pub fn text(&mut self, text: impl AsRef<[u8]>) {
        for &byte in text.as_ref() {
            self.make_room();
            self.buffer[self.len] = byte;
            self.len += 1;
        }
    }

    pub fn flush(&mut self) {
        self.write(self.len);
    }

    /// Returns how many bytes it wrote.
    #[inline]
    pub(super) fn put(&mut self, mut number: u64, separator: u8) -> usize {
        self.make_room();
        let (slot, mut len) = (&mut self.buffer[self.len..][..21], 0);
        while number > 0 || len == 0 {
            slot[len] = b'0' + (number % 10) as u8;
            (number, len) = (number / 10, len + 1);
        }
        slot[..len].reverse();
        slot[len] = separator;
        self.len += len + 1;
        len + 1
    }

    /// Whole blocks keep a file's pages aligned, which is cheaper.
    fn make_room(&mut self) {
        if self.len >= BLOCK {
            self.write(BLOCK);
        }
    }

    #[cold]
    fn write(&mut self, count: usize) {
        match self.writer.write_all(&self.buffer[..count]).and_then(|_| self.writer.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(format_args!("cannot write the output: {error}")),
            Ok(()) => self.buffer.copy_within(count..self.len, 0),
        }
        self.len -= count;
    }
}
