//! Where a tile does not fit, starts are probed a *strip* at a time, with a byte for each.

use crate::vector::{gather, load, splat};

pub const STRIP: usize = 32;
/// The bytes that a strip's probes can reach.
const WINDOW: usize = 2 * STRIP;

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
    let in_text = &ONES_THEN_ZEROS[WINDOW - len..][..WINDOW];
    // A start's lane stays 0 for as long as it agrees.
    let mut differences = [0, 8, 16, 24].map(|i| !load(&in_text[i..]));
    for (k, &letter) in head.iter().enumerate().take(STRIP) {
        for (index, lanes) in differences.iter_mut().enumerate() {
            let i = 8 * index + k;
            *lanes |= (load(&window[i..]) ^ splat(letter)) & load(&in_text[i..]);
        }
    }
    differences.iter().rev().fold(0, |bits, &lanes| bits << 8 | zeros(lanes))
}

/// A bit for each lane that is 0. In any other, the top bit is set or the rest carry into it.
#[inline(always)]
fn zeros(lanes: u64) -> u64 {
    let carried = (lanes & splat(0x7f)) + splat(0x7f);
    gather(!(lanes | carried) >> 7)
}

static ONES_THEN_ZEROS: [u8; 2 * WINDOW] = {
    let (mut bytes, mut index) = ([0; 2 * WINDOW], 0);
    while index < WINDOW {
        bytes[index] = 0xff;
        index += 1;
    }
    bytes
};
