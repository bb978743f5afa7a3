//! Formats integers for `Output`. It copies three digits at a time from a table, and has faster
//! paths for batches of similar numbers. Each function writes into `room`, which is the free part
//! of the output buffer.

use crate::batch::Batch;
use crate::vector::load;

/// `NUMBER_ROOM` is the space in bytes that writing one number needs. `ROOM` is the space that
/// `write_near` needs, which is enough for 1,000 numbers of up to 8 bytes each.
pub const NUMBER_ROOM: usize = 32;
pub const ROOM: usize = 1000 * 8 + NUMBER_ROOM;

/// Writes `number` at the start of `room`, and returns the number of digits.
#[inline(always)]
pub fn write(room: &mut [u8], number: u64) -> usize {
    if number >= 1000 {
        return write_long(room, number);
    }
    let leading_zeros = (number < 100) as usize + (number < 10) as usize;
    store(room, triple(number) >> (8 * leading_zeros));
    3 - leading_zeros
}

fn write_long(room: &mut [u8], number: u64) -> usize {
    let len = write(room, number / 1000);
    store(&mut room[len..], triple(number % 1000));
    len + 3
}

/// A fast path for numbers that differ only in their last three digits, such as 52001, 52002 and
/// 52007. To print such a number, it copies the text of `last` and replaces those three digits.
///
/// The first `width` bytes of `room` must already hold the number `last` and its separator. The
/// function takes numbers from `next` for as long as they qualify, and returns the number of bytes
/// that it appended.
#[inline(always)]
pub fn write_near(room: &mut [u8], width: usize, last: u64, next: &mut Batch) -> usize {
    if !(5..=8).contains(&width) {
        return 0;
    }
    let (thousand, shift) = (last - last % 1000, 8 * (width - "000\n".len()));
    let template = load(room) & !(0xff_ffff << shift);
    let (room, mut len) = (&mut room[width..][..ROOM - 8], 0);
    let mut copy = |number: u64| {
        store(&mut room[len..], template | triple(number - thousand) << shift);
        len += width;
    };
    match next {
        Batch::Marked { first, bits } => {
            let near = *bits & u64::MAX >> 64u64.saturating_sub(thousand + 1000 - *first);
            Batch::Marked { first: *first, bits: near }.for_each(copy);
            *bits -= near;
        }
        Batch::Spaced { first, step, count } => {
            let (start, step) = (*first, *step as u64);
            let near = ((thousand + 999 - last) / step.max(1)).min(*count as u64);
            (0..near).for_each(|k| copy(start + k * step));
            (*first, *count) = (start + near * step, *count - near as usize);
        }
        Batch::Listed(_) => {}
    }
    len
}

/// Takes one-digit numbers from the front of `next`, four at a time, and writes each with its
/// separator. Returns the number of bytes written.
#[inline(always)]
pub fn write_singles(room: &mut [u8], next: &mut &[u8], separator: u8) -> usize {
    // A `u64` holds four 16-bit lanes, and each lane becomes one digit and its separator.
    const LANES: u64 = 0x0001_0001_0001_0001;
    let (text, mut count) = (LANES * u16::from_le_bytes([b'0', separator]) as u64, 0);
    for (four, slot) in next.chunks_exact(4).zip(room.chunks_exact_mut(8)) {
        let four = load(&[four[0], 0, four[1], 0, four[2], 0, four[3], 0]);
        // Each number is in its own 16 bits of `four`. If a number is 10 or more, adding 246 makes
        // it at least 256, which sets its ninth bit.
        if (four + LANES * 246) & LANES << 8 != 0 {
            break;
        }
        store(slot, four + text);
        count += 4;
    }
    *next = &next[count..];
    2 * count
}

#[inline(always)]
fn store(room: &mut [u8], lanes: u64) {
    room[..8].copy_from_slice(&lanes.to_le_bytes());
}

/// The three ASCII digits of a number below 1,000, with the first digit in the lowest byte.
#[inline(always)]
fn triple(number: u64) -> u64 {
    static TRIPLES: [u32; 1000] = {
        let (mut triples, mut n) = ([0; 1000], 0);
        while n < 1000 {
            let digits = [(n / 100) as u8, (n / 10 % 10) as u8, (n % 10) as u8, 0];
            triples[n] = u32::from_le_bytes(digits) + u32::from_le_bytes(*b"000\0");
            n += 1;
        }
        triples
    };
    TRIPLES[number as usize] as u64
}
