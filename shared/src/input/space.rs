//! Defines which bytes are whitespace, and finds the start and the end of a word for `reader.rs`.
//! In this file, a *plain* byte is an ASCII byte above the space character.

use super::source::Source;
use crate::error::Found;
use crate::vector::{load, splat, Backend};

/// Some Windows programs write this byte at the end of a text file.
pub const CTRL_Z: u8 = 0x1a;
const NO_BREAK_SPACE: &[u8] = b"\xc2\xa0";
const IDEOGRAPHIC_SPACE: &[u8] = b"\xe3\x80\x80";
/// The UTF-8 byte order mark.
pub const BOM: &[u8] = b"\xef\xbb\xbf";
/// The multi-byte sequences that count as whitespace. A byte order mark is skipped before a word,
/// but it does not end a word.
pub const AFTER_WORD: &[&[u8]] = &[NO_BREAK_SPACE, IDEOGRAPHIC_SPACE];
pub const BEFORE_WORD: &[&[u8]] = &[NO_BREAK_SPACE, IDEOGRAPHIC_SPACE, BOM];

#[inline]
pub fn is_space(byte: u8) -> bool {
    // Bit `b` is set if byte `b` is whitespace. Bytes 9 to 13 are tab, LF, vertical tab, form feed
    // and CR.
    const SPACES: u64 = 0b11111 << b'\t' | 1 << b' ' | 1 << CTRL_Z;
    byte <= b' ' && SPACES >> byte & 1 == 1
}

#[derive(PartialEq)]
pub enum Next {
    End,
    Space { len: usize },
    Letter,
}

/// Classifies the unread input at offset `ahead`. ASCII whitespace and the multi-byte sequences in
/// `wide` count as spaces.
pub fn next_at(source: &mut Source, ahead: usize, wide: &[&[u8]]) -> Result<Next, Found> {
    match source.byte_at(ahead)? {
        None => Ok(Next::End),
        Some(byte) if is_space(byte) => Ok(Next::Space { len: 1 }),
        Some(byte) if byte.is_ascii() => Ok(Next::Letter),
        Some(_) => {
            for mark in wide {
                if source.has_at(ahead, mark)? {
                    return Ok(Next::Space { len: mark.len() });
                }
            }
            Ok(Next::Letter)
        }
    }
}

/// Returns `bytes` without its leading whitespace.
pub fn trim_start(mut bytes: &[u8]) -> &[u8] {
    loop {
        let wide = || BEFORE_WORD.iter().find(|mark| bytes.starts_with(mark));
        match bytes.first() {
            Some(&byte) if is_space(byte) => bytes = &bytes[1..],
            _ => match wide() {
                Some(mark) => bytes = &bytes[mark.len()..],
                None => return bytes,
            },
        }
    }
}

/// Counts the ASCII whitespace at the start of `bytes`. Returns `None` if `bytes` contains only
/// ASCII whitespace.
#[inline(always)]
pub fn leading_spaces(bytes: &[u8]) -> Option<usize> {
    bytes.iter().position(|&byte| !is_space(byte))
}

/// Returns the range of the first word, if the word is short, has only plain bytes, and is followed
/// by ASCII whitespace.
#[inline(always)]
pub fn short_word(bytes: &[u8]) -> Option<std::ops::Range<usize>> {
    const SHORT: usize = 512;
    // Most words are shorter than this. For them, checking 8 bytes at a time is faster than
    // checking a whole chunk.
    const TINY: usize = 32;
    let near = bytes.get(..SHORT)?;
    let start = leading_spaces(&near[..TINY])?;
    let mut end = start + plain_len(&near[start..][..TINY]);
    if end == start + TINY {
        end += plain_chunks_len(&near[end..]);
        end += plain_len(&near[end..]);
    }
    is_space(*near.get(end)?).then_some(start..end)
}

/// `bytes` must start inside a word. Returns the first index after 0 at which the word might end,
/// or the length of `bytes` if there is no such index. The caller checks whether the word really
/// ends there.
pub fn piece_len(backend: Backend, bytes: &[u8]) -> usize {
    let may_end = |byte: u8| {
        is_space(byte) || byte == 0 || byte == NO_BREAK_SPACE[0] || byte == IDEOGRAPHIC_SPACE[0]
    };
    let mut len = 1 + backend.call(
        #[inline(always)]
        || plain_chunks_len(&bytes[1..]),
    );
    len += plain_len(&bytes[len..]);
    while len < bytes.len() && !may_end(bytes[len]) {
        len += 1;
    }
    len
}

/// Counts the plain bytes at the start of `bytes`, rounded down to a whole number of chunks.
#[inline(always)]
fn plain_chunks_len(bytes: &[u8]) -> usize {
    const CHUNK: usize = 64;
    let mut len = 0;
    for chunk in bytes.chunks_exact(CHUNK) {
        // As an `i8`, a non-ASCII byte is negative, so one comparison finds every byte that is not
        // plain.
        if chunk.iter().fold(false, |any, &byte| any | (byte as i8 <= b' ' as i8)) {
            break;
        }
        len += CHUNK;
    }
    len
}

/// Counts the plain bytes at the start of `bytes`, eight at a time. If fewer than eight bytes
/// remain at the end, they are not counted.
#[inline(always)]
fn plain_len(bytes: &[u8]) -> usize {
    let mut len = 0;
    for lanes in bytes.chunks_exact(8).map(load) {
        // This sets the top bit of each byte that is not plain. The subtraction can borrow from a
        // later byte and mark it wrongly, but only the first marked byte is used.
        let others = (lanes.wrapping_sub(splat(b' ' + 1)) | lanes) & splat(0x80);
        if others != 0 {
            return len + others.trailing_zeros() as usize / 8;
        }
        len += 8;
    }
    len
}
