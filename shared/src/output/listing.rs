//! Prints a batch of numbers, most of them without a division.

use super::digits::{self, TRIPLES};
use crate::batch::Batch;
use crate::vector::Vector;

/// Writes numbers, each with a separator after it, until `len` reaches `full`.
pub struct Listing<'a> {
    /// Has `digits::ROOM` bytes past `full`.
    pub buffer: &'a mut [u8],
    pub len: usize,
    pub full: usize,
    pub separator: u8,
}

impl Listing<'_> {
    /// Takes numbers out of `batch` until it is empty or the buffer is full.
    #[inline(always)]
    pub fn drain(&mut self, batch: &mut Batch) {
        while self.len < self.full {
            let start = self.len;
            let number = match batch.next() {
                Some(number) => number,
                None => return,
            };
            self.len += digits::write(&mut self.buffer[start..], number) + 1;
            self.buffer[self.len - 1] = self.separator;
            match batch {
                Batch::Listed(bytes) => self.single_digits(bytes),
                _ if (1000..10_000_000).contains(&number) => {
                    self.same_thousand(batch, number, start)
                }
                _ => {}
            }
        }
    }

    /// `last` has just been written at `start`, in 8 bytes or fewer. Copies it, with new
    /// last three digits, for each next number of the same thousand.
    #[inline(always)]
    fn same_thousand(&mut self, batch: &mut Batch, last: u64, start: usize) {
        let (thousand, width) = (last - last % 1000, self.len - start);
        let shift = 8 * (width - "000\n".len());
        let template = u64::load(&self.buffer[start..]) & !(0xff_ffff << shift);
        while self.len < self.full {
            let mut rest = *batch;
            match rest
                .next()
                .and_then(|number| TRIPLES.get(number.wrapping_sub(thousand).min(1000) as usize))
            {
                Some(&triple) => {
                    digits::store(&mut self.buffer[self.len..], template | (triple as u64) << shift)
                }
                None => return,
            }
            self.len += width;
            *batch = rest;
        }
    }

    /// Takes numbers below 10 out of `bytes`, four at a time.
    #[inline(always)]
    fn single_digits(&mut self, bytes: &mut &[u8]) {
        // 1 in each of four lanes of 16 bits: a lane holds a digit and its separator.
        const LANES: u64 = 0x0001_0001_0001_0001;
        let text = LANES * u16::from_le_bytes([b'0', self.separator]) as u64;
        while let [a, b, c, d, ref rest @ ..] = **bytes {
            let four = u64::from_le_bytes([a, 0, b, 0, c, 0, d, 0]);
            // Adding 246 carries out of a byte that holds 10 or more.
            if (four + LANES * 246) & (LANES << 8) != 0 || self.len >= self.full {
                return;
            }
            digits::store(&mut self.buffer[self.len..], four + text);
            self.len += 8;
            *bytes = rest;
        }
    }
}
