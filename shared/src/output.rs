//! Buffered output. A failed write ends the program, quietly if nobody is reading.

use super::error::quit;
use super::source::BLOCK;
use std::io::{ErrorKind, Write};

/// Room for any number and its separator.
const SLOT: usize = 24;

/// `000` to `999`, first digit in the lowest byte.
static TRIPLES: [u32; 1000] = {
    let (mut table, mut n) = ([0; 1000], 0);
    while n < 1000 {
        table[n as usize] = 0x30_3030 + n / 100 + ((n / 10 % 10) << 8) + ((n % 10) << 16);
        n += 1;
    }
    table
};

/// The leading digits that `base..base + 1000` share.
#[derive(Clone, Copy)]
struct Thousand {
    base: u64,
    digits: [u8; SLOT - 4],
    len: usize,
}

impl Thousand {
    #[cold]
    fn of(number: u64) -> Self {
        let mut thousand = Thousand { base: number - number % 1000, digits: [0; SLOT - 4], len: 0 };
        let mut rest = number / 1000;
        while rest > 0 {
            thousand.digits[thousand.len] = b'0' + (rest % 10) as u8;
            thousand.len += 1;
            rest /= 10;
        }
        thousand.digits[..thousand.len].reverse();
        thousand
    }
}

pub struct Output {
    writer: Box<dyn Write>,
    buffer: Vec<u8>,
    len: usize,
    thousand: Thousand,
}

impl Output {
    pub fn new(writer: impl Write + 'static) -> Self {
        let (buffer, thousand) = (vec![0; BLOCK + SLOT], Thousand::of(1000));
        Output { writer: Box::new(writer), buffer, len: 0, thousand }
    }

    pub fn line(&mut self, number: u64) {
        self.lines(Some(number));
    }

    /// Each number on its own line.
    #[inline]
    pub fn lines(&mut self, numbers: impl IntoIterator<Item = u64>) {
        self.numbers(numbers.into_iter(), b'\n');
    }

    /// All the numbers on one line.
    pub fn row(&mut self, numbers: impl IntoIterator<Item = u64>) {
        self.numbers(numbers.into_iter(), b' ');
    }

    pub fn text(&mut self, text: impl AsRef<[u8]>) {
        for &byte in text.as_ref() {
            if self.len >= BLOCK {
                self.write(BLOCK);
            }
            self.buffer[self.len] = byte;
            self.len += 1;
        }
    }

    pub fn flush(&mut self) {
        self.write(self.len);
    }

    #[inline(always)]
    fn numbers(&mut self, numbers: impl Iterator<Item = u64>, separator: u8) {
        let (end, mut any) = ((separator as u32) << 24, false);
        self.len = numbers.fold(self.len, |len, number| {
            any = true;
            self.put(len, number, end)
        });
        if separator == b' ' {
            self.len -= any as usize;
            self.text("\n");
        }
    }

    /// Writes a number and the top byte of `end` at `len`; returns the new length.
    #[inline(always)]
    fn put(&mut self, mut len: usize, number: u64, end: u32) -> usize {
        if len >= BLOCK {
            self.len = len;
            self.write(BLOCK);
            len = self.len;
        }
        let slot = &mut self.buffer[len..len + SLOT];
        if number < 1000 {
            let zeros = (number < 100) as usize + (number < 10) as usize;
            let digits = (TRIPLES[number as usize] | end) >> (8 * zeros);
            slot[..4].copy_from_slice(&digits.to_le_bytes());
            return len + 4 - zeros;
        }
        if number.wrapping_sub(self.thousand.base) >= 1000 {
            self.thousand = Thousand::of(number);
        }
        let Thousand { base, digits, len: high } = self.thousand;
        let low = TRIPLES[(number - base) as usize] | end;
        slot[..SLOT - 4].copy_from_slice(&digits);
        slot[high..high + 4].copy_from_slice(&low.to_le_bytes());
        len + high + 4
    }

    /// Whole blocks keep a file's pages aligned, which is cheaper.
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
