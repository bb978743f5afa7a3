//! Finds the candidates in a short text, or at the end of a long text. `mod.rs` defines candidates
//! and probes.
//!
//! A *strip* is `STRIP` consecutive positions, with one flag byte for each. A probe clears the flag
//! wherever the text differs from the pattern. Unlike the tiles in `tile.rs`, a strip needs no
//! set-up, and it may extend past the end of the text.

use crate::vector::{gather, load};

pub const STRIP: usize = 64;
/// A strip probes at most this many bytes at the start of the pattern.
const DEPTH: usize = 64;
/// The number of text bytes that the probes of one strip can read.
const WINDOW: usize = STRIP + DEPTH;
/// Probing stops early if at most `FEW` candidates remain and more than `LONG_REST` pattern bytes
/// are unprobed. It is then cheaper to compare each candidate with the whole pattern.
///
/// This rule applies only after the first eight probes. Those usually remove all the candidates,
/// and then nothing needs to be compared.
const FEW: u8 = 2;
const LONG_REST: usize = 12;
/// If this many candidates remain after half of the probes, the text is periodic here. Probing then
/// stops, because the search will switch to KMP, which is faster on periodic text.
const RUN: u8 = 40;

/// Position `first + i` is a candidate if bit `i` of `bits` is set.
pub struct Candidates {
    pub first: usize,
    pub bits: u64,
    /// Whether every byte of the pattern was probed, so that the candidates need no comparison.
    pub are_exact: bool,
}

/// Finds the first strip, at or after position `start`, that may contain a match. Probes that strip
/// and returns its candidates.
#[inline(always)]
pub fn candidates(text: &[u8], start: usize, pattern: &[u8]) -> Candidates {
    let head = &pattern[..pattern.len().min(DEPTH)];
    let first = if text.len() - start > WINDOW { skip(text, start, head) } else { start };
    let (len, mut padded) = ((text.len() - first).min(WINDOW), [0; WINDOW]);
    let window = text.get(first..first + WINDOW).unwrap_or_else(|| {
        padded[..len].copy_from_slice(&text[first..]);
        &padded
    });
    // `text` may be only one piece of a longer input, so a match may continue after its end. A
    // probe beyond the end must therefore not remove a candidate. `in_text` masks those probes.
    let in_text = &ONES_THEN_ZEROS[WINDOW - len..][..WINDOW];
    let (mut flags, mut probed) = ([0; STRIP], 0);
    flags.copy_from_slice(&in_text[..STRIP]);
    while probed < head.len() {
        let count = probe_four(&mut flags, window, in_text, head, probed);
        probed += 4;
        if count == 0 {
            return Candidates { first, bits: 0, are_exact: true };
        }
        let is_run = probed >= DEPTH / 2 && count >= RUN;
        if is_run || (count <= FEW && probed > 4 && probed + LONG_REST < pattern.len()) {
            break;
        }
    }
    let bits = (0..STRIP / 8).rev().fold(0, |bits, i| bits << 8 | gather(load(&flags[8 * i..])));
    Candidates { first, bits, are_exact: probed >= pattern.len() }
}

/// Quickly skips strips that cannot contain a match, and returns the position of the first strip
/// that may. It tests four evenly spaced bytes of `head`, which is the start of the pattern. Unless
/// the alphabet is very small, most strips have no position that passes this test.
#[inline(always)]
fn skip(text: &[u8], mut start: usize, head: &[u8]) -> usize {
    let (second, third, last) = (head.len() / 3, head.len() * 2 / 3, head.len() - 1);
    let (w, x, y, z) = (head[0], head[second], head[third], head[last]);
    while let Some(rest) = text.get(start..start + STRIP + last) {
        let from = |at: usize| &rest[at..][..STRIP];
        let (a, b, c, d) = (from(0), from(second), from(third), from(last));
        let mut any = false;
        for i in 0..STRIP {
            any |= (a[i] == w) & (b[i] == x) & (c[i] == y) & (d[i] == z);
        }
        if any {
            break;
        }
        start += STRIP;
    }
    start
}

/// Probes four consecutive bytes of the pattern, starting with `head[from]`, and returns how many
/// candidates remain. `head` is the start of the pattern. The loop does four probes at a time,
/// because the compiler does not vectorise a smaller loop.
#[inline(always)]
fn probe_four(
    flags: &mut [u8; STRIP],
    window: &[u8],
    in_text: &[u8],
    head: &[u8],
    from: usize,
) -> u8 {
    let difference = |k: usize| {
        // We always run four probes. If fewer than four pattern bytes are left, the pattern's
        // last byte is probed again, which is harmless.
        let at = (from + k).min(head.len() - 1);
        let (letter, text, in_text) = (head[at], &window[at..][..STRIP], &in_text[at..][..STRIP]);
        move |i: usize| (text[i] ^ letter) & in_text[i]
    };
    let (a, b, c, d) = (difference(0), difference(1), difference(2), difference(3));
    let mut count = 0;
    for (i, flag) in flags.iter_mut().enumerate() {
        *flag &= (a(i) | b(i) | c(i) | d(i) == 0) as u8;
        count += *flag;
    }
    count
}

static ONES_THEN_ZEROS: [u8; 2 * WINDOW] = {
    let (mut bytes, mut index) = ([0; 2 * WINDOW], 0);
    while index < WINDOW {
        bytes[index] = 0xff;
        index += 1;
    }
    bytes
};
