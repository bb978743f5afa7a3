//! What white space is, and where it starts.

use super::source::Source;
use crate::error::Found;
use crate::vector::{load, splat, Backend};

/// Ends a text file on Windows.
pub const CTRL_Z: u8 = 0x1a;
const NO_BREAK_SPACE: &[u8] = b"\xc2\xa0";
const IDEOGRAPHIC_SPACE: &[u8] = b"\xe3\x80\x80";
/// The byte order mark.
pub const BOM: &[u8] = b"\xef\xbb\xbf";
/// Besides ASCII white space, these end a word, and these may come before one.
pub const AFTER_WORD: &[&[u8]] = &[NO_BREAK_SPACE, IDEOGRAPHIC_SPACE];
pub const BEFORE_WORD: &[&[u8]] = &[NO_BREAK_SPACE, IDEOGRAPHIC_SPACE, BOM];

#[inline]
pub fn is_space(byte: u8) -> bool {
    // A bit for each: tab, LF, vertical tab, form feed and CR are 9 to 13.
    const SPACES: u64 = 0b11111 << b'\t' | 1 << b' ' | 1 << CTRL_Z;
    byte <= b' ' && SPACES >> byte & 1 == 1
}

#[derive(PartialEq)]
pub enum Next {
    End,
    Space { len: usize },
    Letter,
}

/// What comes after the next `ahead` bytes, if the marks in `wide` are spaces too.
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

/// `bytes` without the white space that they start with.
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

/// How many ASCII spaces `bytes` start with, unless that is all of them.
#[inline(always)]
pub fn leading_spaces(bytes: &[u8]) -> Option<usize> {
    bytes.iter().position(|&byte| !is_space(byte))
}

/// Where the first word is, if it is short and plain ASCII, and an ASCII space ends it.
#[inline(always)]
pub fn short_word(bytes: &[u8]) -> Option<std::ops::Range<usize>> {
    const SHORT: usize = 512;
    // Most words end within this many bytes, before a whole chunk would pay.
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

/// How much of `bytes`, which start in a word, is sure to be in it: at least one byte.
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

/// How many leading bytes are ASCII above the space, in whole chunks.
#[inline(always)]
fn plain_chunks_len(bytes: &[u8]) -> usize {
    const CHUNK: usize = 64;
    let mut len = 0;
    for chunk in bytes.chunks_exact(CHUNK) {
        // As an `i8`, a byte past ASCII is negative.
        if chunk.iter().fold(false, |any, &byte| any | (byte as i8 <= b' ' as i8)) {
            break;
        }
        len += CHUNK;
    }
    len
}

/// The same to the byte, but for a last few that fill no `u64`.
#[inline(always)]
fn plain_len(bytes: &[u8]) -> usize {
    let mut len = 0;
    for lanes in bytes.chunks_exact(8).map(load) {
        // A byte up to the space borrows, which sets its top bit and spoils only later ones.
        let others = (lanes.wrapping_sub(splat(b' ' + 1)) | lanes) & splat(0x80);
        if others != 0 {
            return len + others.trailing_zeros() as usize / 8;
        }
        len += 8;
    }
    len
}
