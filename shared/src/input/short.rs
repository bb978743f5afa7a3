//! The fast path of `Input::word` and `Input::stream`, for a word that is already in the buffer.

use crate::stdio::{blank_len, chunks_above, space_len};
use crate::vector::{load, splat};
use std::ops::Range;

/// Only this many bytes are searched, because a longer word gains nothing from this path.
const NEAR: usize = 1024;

/// Returns the range of the first word of `bytes`, if the word is short, has only visible ASCII
/// characters, and is followed by whitespace.
#[inline(always)]
pub fn first_word(bytes: &[u8]) -> Option<Range<usize>> {
    let near = bytes.get(..NEAR)?;
    let start = blank_len(near);
    let mut end = start + chunks_above(&near[start..], b' ');
    loop {
        // This sets the top bit of each byte that is not visible ASCII. The subtraction can borrow
        // from a later byte and mark it wrongly, but only the first marked byte is used.
        let lanes = load(near.get(end..end + 8)?);
        let others = (lanes.wrapping_sub(splat(b' ' + 1)) | lanes) & splat(0x80);
        if others != 0 {
            end += others.trailing_zeros() as usize / 8;
            return (space_len(&near[end..]) > 0).then_some(start..end);
        }
        end += 8;
    }
}
