//! The fast path of `Input::number` and `Input::signed`. It parses an integer directly in the input
//! buffer, without copying the word first.

use crate::stdio::{blank_len, space_len};
use crate::vector::{load, splat};

/// Any number that is written with at most this many bytes fits in an `i64`.
const LONGEST: usize = 18;

pub struct Decimal {
    pub negative: bool,
    pub size: u64,
    /// The number of input bytes that were used, including the whitespace before the number.
    pub len: usize,
}

/// Parses the first word of `bytes`, if it consists of digits with an optional minus sign. The word
/// must have at most `LONGEST` bytes, and must be followed by whitespace.
///
/// Returns `None` for any other word, and for a word that starts in the last `LONGEST` bytes of
/// `bytes`. The caller then uses the slower `FromStr`.
#[inline(always)]
pub fn first_word(bytes: &[u8]) -> Option<Decimal> {
    let start = blank_len(bytes);
    let text = bytes[start..].get(..LONGEST + 1)?;
    let negative = text[0] == b'-';
    let (mut size, mut len) = (0, negative as usize);
    if let Some(value) = eight_digits(&text[len..]) {
        size = value;
        len += 8;
    }
    while len < LONGEST && text[len].is_ascii_digit() {
        size = 10 * size + (text[len] - b'0') as u64;
        len += 1;
    }
    let is_whole = len > negative as usize && space_len(&text[len..]) > 0;
    is_whole.then_some(Decimal { negative, size, len: start + len })
}

/// Parses the first eight bytes of `text` at once. Returns `None` unless all eight are digits.
#[inline(always)]
fn eight_digits(text: &[u8]) -> Option<u64> {
    let ones = load(text) ^ splat(b'0');
    // Each digit is now a byte with a value from 0 to 9, so any larger value is not a digit. Adding
    // 118 sets the top bit of a value from 10 to 127. A value above 127 has that bit set already.
    if (ones.wrapping_add(splat(118)) | ones) & splat(0x80) != 0 {
        return None;
    }
    // Each step combines neighbouring groups of digits. Eight 1-digit numbers become four 2-digit
    // numbers, then two 4-digit numbers, and finally one 8-digit number.
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours * 10_000 + (fours >> 32)) & 0xffff_ffff)
}

/// Returns the reason why `word` cannot be read as a 64-bit integer, for an error message.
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
