//! Where a tile does not fit, starts are probed a *strip* at a time, with a byte for each.

use crate::vector::{gather, load};

pub const STRIP: usize = 32;
/// The bytes that a strip's probes can reach.
const WINDOW: usize = 2 * STRIP;
const YES: u8 = 0xff;

/// How many leading starts, in whole windows, differ from `head` at its ends or its middle.
/// On many letters this is all that most starts need, and it is cheaper than a tile.
#[inline(always)]
pub fn hopeless_len(text: &[u8], head: &[u8]) -> usize {
    let (middle, last, mut len) = ((head.len() - 1) / 2, head.len() - 1, 0);
    let (x, y, z) = (head[0], head[middle], head[last]);
    while let Some(rest) = text.get(len..len + WINDOW + last) {
        let starts = rest[..WINDOW].iter().zip(&rest[middle..][..WINDOW]).zip(&rest[last..]);
        if starts.fold(false, |any, ((&a, &b), &c)| any | (a == x) & (b == y) & (c == z)) {
            break;
        }
        len += WINDOW;
    }
    len
}

/// Bit `i` is set if `text[i..]` and `head`, of at most `STRIP` bytes, agree as far as both go.
#[inline(always)]
pub fn agreeing(text: &[u8], head: &[u8]) -> u64 {
    let (len, mut padded) = (text.len().min(WINDOW), [0; WINDOW]);
    let window = text.get(..WINDOW).unwrap_or_else(|| {
        padded[..len].copy_from_slice(text);
        &padded
    });
    let is_past_end = &NO_THEN_YES[WINDOW - len..][..WINDOW];
    let mut alive = [0; STRIP];
    for (i, alive) in alive.iter_mut().enumerate() {
        *alive = !is_past_end[i];
    }
    for (k, &letter) in head.iter().enumerate() {
        for (i, alive) in alive.iter_mut().enumerate() {
            *alive &= is_past_end[i + k] | if window[i + k] == letter { YES } else { 0 };
        }
    }
    (0..STRIP / 8).fold(0, |bits, index| bits | gather(load(&alive[8 * index..])) << (8 * index))
}

static NO_THEN_YES: [u8; 2 * WINDOW] = {
    let (mut bytes, mut index) = ([0; 2 * WINDOW], WINDOW);
    while index < 2 * WINDOW {
        bytes[index] = YES;
        index += 1;
    }
    bytes
};
