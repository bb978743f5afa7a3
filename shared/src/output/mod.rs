//! Buffered output. A failed write ends the program, quietly if nobody is reading.

mod digits;
mod listing;

use self::listing::Listing;
use crate::batch::Batch;
use crate::error::quit;
use std::io::{self, Write};

/// Writing whole blocks keeps a file's pages aligned, which is cheaper.
const BLOCK: usize = 1 << 16;

pub struct Output {
    writer: Box<dyn Write>,
    /// `buffer[..len]` is not yet written. A number that starts in the block may pass its end.
    buffer: Vec<u8>,
    len: usize,
}

impl Output {
    pub fn new(writer: impl Write + 'static) -> Self {
        Output { writer: Box::new(writer), buffer: vec![0; BLOCK + digits::ROOM], len: 0 }
    }

    /// The number and a newline.
    #[inline]
    pub fn line(&mut self, number: u64) {
        self.put(number, b'\n');
    }

    /// The number and a space.
    #[inline]
    pub fn word(&mut self, number: u64) {
        self.put(number, b' ');
    }

    /// Each number and a newline.
    #[inline]
    pub fn lines(&mut self, batch: Batch) {
        self.put_all(batch, b'\n');
    }

    /// Each number and a space.
    pub fn words(&mut self, batch: Batch) {
        self.put_all(batch, b' ');
    }

    /// A newline, in place of the space after the last number.
    pub fn end_line(&mut self) {
        if self.buffer[..self.len].ends_with(b" ") {
            self.len -= 1;
        }
        self.text("\n");
    }

    pub fn text(&mut self, text: impl AsRef<[u8]>) {
        let mut rest = text.as_ref();
        while !rest.is_empty() {
            self.make_room();
            let (piece, later) = rest.split_at(rest.len().min(BLOCK - self.len));
            self.buffer[self.len..][..piece.len()].copy_from_slice(piece);
            self.len += piece.len();
            rest = later;
        }
    }

    pub fn flush(&mut self) {
        self.send(self.len);
    }

    #[inline(always)]
    fn put(&mut self, number: u64, separator: u8) {
        self.make_room();
        let room = &mut self.buffer[self.len..][..digits::ROOM];
        let len = digits::write(room, number);
        room[len] = separator;
        self.len += len + 1;
    }

    #[inline(always)]
    fn put_all(&mut self, mut batch: Batch, separator: u8) {
        while batch.count() > 0 {
            self.make_room();
            let mut listing =
                Listing { buffer: &mut self.buffer, len: self.len, full: BLOCK, separator };
            listing.drain(&mut batch);
            self.len = listing.len;
        }
    }

    #[inline]
    fn make_room(&mut self) {
        if self.len >= BLOCK {
            self.send(BLOCK);
        }
    }

    /// Writes the first `count` bytes of the buffer.
    #[cold]
    fn send(&mut self, count: usize) {
        match self.writer.write_all(&self.buffer[..count]).and_then(|()| self.writer.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(format_args!("cannot write the output: {error}")),
            Ok(()) => self.buffer.copy_within(count..self.len, 0),
        }
        self.len -= count;
    }
}
