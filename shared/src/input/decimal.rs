//! Reads a whole number right in the block.

use super::space::{is_space, leading_spaces};
use crate::vector::{load, splat};

/// A number of this many bytes always fits in an `i64`.
const LONGEST: usize = 18;

pub struct Decimal {
    pub negative: bool,
    pub size: u64,
    /// How many bytes it took, with the spaces before it.
    pub len: usize,
}

/// The first word of `bytes`, if it is a few digits with or without a minus, and an ASCII
/// space ends it. Anything else, or a word near the end of `bytes`, is left to `FromStr`.
#[inline(always)]
pub fn first_word(bytes: &[u8]) -> Option<Decimal> {
    let start = leading_spaces(bytes)?;
    let negative = bytes[start] == b'-';
    let text = bytes[start..].get(..LONGEST + 1)?;
    let (mut size, mut len) = (0, negative as usize);
    if let Some(value) = eight_digits(&text[len..]) {
        size = value;
        len += 8;
    }
    while len < LONGEST && text[len].is_ascii_digit() {
        size = 10 * size + (text[len] - b'0') as u64;
        len += 1;
    }
    let is_whole = len > negative as usize && is_space(text[len]);
    is_whole.then_some(Decimal { negative, size, len: start + len })
}

/// The value of the first eight bytes, if all are digits.
#[inline(always)]
fn eight_digits(text: &[u8]) -> Option<u64> {
    let ones = load(text) ^ splat(b'0');
    // Adding 118 sets the top bit of a byte from 10 up.
    if (ones.wrapping_add(splat(118)) | ones) & splat(0x80) != 0 {
        return None;
    }
    // Each step joins neighbours: eight numbers of 1 digit, four of 2, two of 4, one of 8.
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours * 10_000 + (fours >> 32)) & 0xffff_ffff)
}

/// Why a word is not a 64-bit integer.
pub fn fault(word: &[u8], may_be_negative: bool) -> &'static str {
    let (negative, digits) = match word {
        [sign @ (b'-' | b'+'), digits @ ..] => (*sign == b'-', digits),
        digits => (false, digits),
    };
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        "is not a whole number"
    } else if negative && !may_be_negative {
        "is negative"
    } else {
        "overflows 64 bits"
    }
}
