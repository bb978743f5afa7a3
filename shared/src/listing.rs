//! Prints a batch of numbers, most of them without a division.

use super::batch::Batch;
use super::output::Output;
use super::vector::{below, Vector};

/// `000` to `999`, first digit in the lowest byte.
static TRIPLES: [u32; 1024] = {
    let (mut table, mut n) = ([0; 1024], 0);
    while n < 1000 {
        table[n as usize] = 0x30_3030 + n / 100 + ((n / 10 % 10) << 8) + ((n % 10) << 16);
        n += 1;
    }
    table
};

impl Output {
    /// `line` for each number.
    #[inline]
    pub fn lines(&mut self, batch: Batch) {
        self.put_all(batch, b'\n');
    }

    /// `word` for each number.
    pub fn words(&mut self, batch: Batch) {
        self.put_all(batch, b' ');
    }

    #[inline(always)]
    fn put_all(&mut self, mut batch: Batch, separator: u8) {
        while let Some(number) = batch.next() {
            let width = self.put(number, separator);
            let room = &mut self.buffer[self.len - width..];
            self.len += match &mut batch {
                Batch::Listed(bytes) => digits(bytes, &mut room[width..], separator),
                Batch::Spaced { count: 0..=2, .. } => 0,
                _ if (5..=8).contains(&width) => same_thousand(&mut batch, number, room, width),
                _ => 0,
            };
        }
    }
}

// `room` starts with `last`, in `width` bytes. Copies it with new last three digits.
fn same_thousand(batch: &mut Batch, last: u64, room: &mut [u8], width: usize) -> usize {
    let (base, shift, mut at) = (last - last % 1000, 8 * (width - 4), 0);
    let template = u64::load(room) & !(0xff_ffff << shift);
    let room = &mut room[width..][..8200];
    // The remainders change nothing, but spare the bounds checks.
    let mut write = |number: u64| {
        let low = TRIPLES[(number - base) as usize % 1024] as u64;
        room[at % 8192..][..8].copy_from_slice(&(template | low << shift).to_le_bytes());
        at += width;
    };
    match batch {
        Batch::Marked { first, bits } => {
            let inside = *bits & below((base + 1000 - *first) as usize) as u64;
            Batch::Marked { first: *first, bits: inside }.for_each(&mut write);
            *bits -= inside;
        }
        Batch::Spaced { first, step, count } => {
            let (start, step) = (*first, *step as u64);
            let inside = ((base + 999 - last) / step.max(1)).min(*count as u64);
            (0..inside).for_each(|k| write(start + k * step));
            (*first, *count) = (start + inside * step, *count - inside as usize);
        }
        Batch::Listed(_) => {}
    }
    at
}

// Writes single digits, four at a time, each spread to 16 bits.
fn digits(bytes: &mut &[u8], room: &mut [u8], separator: u8) -> usize {
    const LANES: u64 = 0x0001_0001_0001_0001;
    let (text, mut done) = (LANES * (0x30 + 256 * separator as u64), 0);
    for (four, slot) in bytes.chunks_exact(4).zip(room.chunks_exact_mut(8)) {
        let four = u64::load(&[four[0], 0, four[1], 0, four[2], 0, four[3], 0]);
        if (four + LANES * 246) & (LANES * 256) > 0 {
            break;
        }
        slot.copy_from_slice(&(four + text).to_le_bytes());
        done += 4;
    }
    *bytes = &bytes[done..];
    2 * done
}
