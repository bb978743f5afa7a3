//! Defines `Output`, a buffered writer with fast integer formatting from `digits.rs`.
//!
//! Its methods return no errors. If a write fails, the program prints an error and exits. If the
//! failure is a closed pipe, as under `| head`, the program exits silently with status 0.

mod digits;
mod integer;

use self::integer::Integer;
use crate::batch::Batch;
use crate::error::quit;
use crate::stdio::BLOCK;
use std::fmt;
use std::io::{self, Write};

/// Collects output in a buffer, and writes it when the buffer is full, when `flush` is called, and
/// when the `Output` is dropped. Call `flush` before you wait for a reply to your output.
pub struct Output {
    writer: Box<dyn Write>,
    /// `buffer[..len]` holds the output that is waiting to be sent to `writer`. The buffer has some
    /// extra space after its first `BLOCK` bytes, so that a number which starts near that boundary
    /// still fits.
    buffer: Vec<u8>,
    len: usize,
}

impl Output {
    pub fn new(writer: impl Write + 'static) -> Self {
        Output { writer: Box::new(writer), buffer: vec![0; BLOCK + digits::ROOM], len: 0 }
    }

    /// Prints the number, followed by a newline.
    #[inline]
    pub fn line(&mut self, number: u64) {
        self.put(number, b'\n');
    }

    /// Prints the number, followed by a space.
    #[inline]
    pub fn word(&mut self, number: u64) {
        self.put(number, b' ');
    }

    /// Prints each number of the batch on its own line.
    pub fn lines(&mut self, batch: Batch) {
        self.put_all(batch, b'\n');
    }

    /// Prints each number of the batch, followed by a space.
    pub fn words(&mut self, batch: Batch) {
        self.put_all(batch, b' ');
    }

    /// Prints integers of any type on one line, separated by spaces. It also accepts references.
    pub fn row(&mut self, items: impl IntoIterator<Item = impl Integer>) {
        let mut is_empty = true;
        for item in items {
            is_empty = false;
            match item.to_i64() {
                Some(number) => self.put_signed(number),
                None => write!(self, "{item} "),
            }
        }
        self.len -= !is_empty as usize;
        self.text("\n");
    }

    /// Makes `write!(output, ..)` and `writeln!(output, ..)` work. They return `()` here, so they
    /// need no `?`.
    pub fn write_fmt(&mut self, text: fmt::Arguments) {
        fmt::write(&mut Formatted(self), text).expect("a Display or Debug impl failed");
    }

    /// Ends the line. If the last byte in the buffer is a space, the newline replaces it.
    pub fn end_line(&mut self) {
        if self.buffer[..self.len].ends_with(b" ") {
            self.len -= 1;
        }
        self.text("\n");
    }

    /// Prints a string or bytes unchanged.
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

    /// Prints a string or bytes unchanged, and then a newline.
    pub fn text_line(&mut self, text: impl AsRef<[u8]>) {
        self.text(text);
        self.text("\n");
    }

    /// Writes everything that is in the buffer now.
    pub fn flush(&mut self) {
        self.send(self.len);
    }

    /// Prints the number and the separator, and returns how many bytes they take.
    #[inline(always)]
    fn put(&mut self, number: u64, separator: u8) -> usize {
        self.make_room();
        let room = &mut self.buffer[self.len..][..digits::NUMBER_ROOM];
        let len = digits::write(room, number);
        room[len] = separator;
        self.len += len + 1;
        len + 1
    }

    /// Prints the number, followed by a space.
    #[inline(always)]
    fn put_signed(&mut self, number: i64) {
        self.make_room();
        let room = &mut self.buffer[self.len..][..digits::NUMBER_ROOM];
        // Always writing the minus sign avoids a branch. If the number is not negative, its first
        // digit overwrites the sign.
        room[0] = b'-';
        let sign = (number < 0) as usize;
        let len = sign + digits::write(&mut room[sign..], number.unsigned_abs());
        room[len] = b' ';
        self.len += len + 1;
    }

    fn put_all(&mut self, mut batch: Batch, separator: u8) {
        while let Some(number) = batch.next() {
            let width = self.put(number, separator);
            let room = &mut self.buffer[self.len - width..];
            self.len += match &mut batch {
                Batch::Listed(next) => digits::write_singles(&mut room[width..], next, separator),
                next => digits::write_near(room, width, number, next),
            };
        }
    }

    /// Writes of exactly `BLOCK` bytes stay aligned with the pages of a file, which is faster.
    #[inline]
    fn make_room(&mut self) {
        if self.len >= BLOCK {
            self.send(BLOCK);
        }
    }

    /// Writes the first `count` bytes of the buffer, and moves the rest to the front.
    #[cold]
    fn send(&mut self, count: usize) {
        // Text from an earlier `print!` may still be in the buffer of `std`, and it must come first.
        let written =
            io::stdout().flush().and_then(|()| self.writer.write_all(&self.buffer[..count]));
        match written.and_then(|()| self.writer.flush()) {
            // During a panic, ignore the error, so that the program still exits with the panic's
            // status.
            Err(_) if std::thread::panicking() => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(format_args!("cannot write the output: {error}")),
            Ok(()) => self.buffer.copy_within(count..self.len, 0),
        }
        self.len -= count;
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        self.flush();
    }
}

struct Formatted<'a>(&'a mut Output);

impl fmt::Write for Formatted<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.text(text);
        Ok(())
    }
}
