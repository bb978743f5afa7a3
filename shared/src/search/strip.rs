//! A *strip* is 64 starts in a row, with a byte for each that says whether it is a candidate.
//! It needs no preparation, and it may hang over the end of the text.

use crate::vector::{gather, load};

pub const STRIP: usize = 64;
/// No more than this many first letters of the pattern are probed.
const DEPTH: usize = 64;
/// The bytes of text that a strip's probes can reach.
const WINDOW: usize = STRIP + DEPTH;
/// To compare this many candidates costs less than to probe `LONG_REST` more letters. After only
/// four letters, though, one more round will most likely leave none.
const FEW: u8 = 2;
const LONG_REST: usize = 12;
/// This many candidates, after half of the probes, lie in a run. The automaton crosses that at once.
const RUN: u8 = 40;

/// The start `first + i` is a candidate for each set bit `i`.
pub struct Candidates {
    pub first: usize,
    pub bits: u64,
    /// Every letter of the pattern has been probed, so they need no comparison.
    pub are_exact: bool,
}

/// The candidates of the first strip from `start` on that is worth probing.
#[inline(always)]
pub fn candidates(text: &[u8], start: usize, pattern: &[u8]) -> Candidates {
    let head = &pattern[..pattern.len().min(DEPTH)];
    let first = if text.len() - start > WINDOW { skip(text, start, head) } else { start };
    let (len, mut padded) = ((text.len() - first).min(WINDOW), [0; WINDOW]);
    let window = text.get(first..first + WINDOW).unwrap_or_else(|| {
        padded[..len].copy_from_slice(&text[first..]);
        &padded
    });
    // A probe past the end of the text rules nothing out, as the next piece may go on to match.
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

/// Passes whole strips in which no start has four letters of `head`, taken from end to end.
/// Unless the alphabet is tiny, that is most of them.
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

/// Probes the letters of `head` from index `from` on, and counts the candidates that are left.
/// With fewer than four in its body, the compiler would unroll the loop and not vectorise it.
#[inline(always)]
fn probe_four(
    flags: &mut [u8; STRIP],
    window: &[u8],
    in_text: &[u8],
    head: &[u8],
    from: usize,
) -> u8 {
    let difference = |k: usize| {
        // To probe the last letter more than once does no harm.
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
