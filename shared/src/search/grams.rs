//! Lets the filter skip ahead when the pattern is long.
//!
//! A *q-gram* is a substring of `Q` bytes. If the text has a q-gram that does not occur in the
//! pattern, then no match can contain it. So one lookup can rule out hundreds of positions.

use super::probes::REACH;
use crate::vector::load;

const Q: usize = 16;
const HASH_BITS: usize = 13;

pub struct Grams {
    /// `seen[hash(gram)]` is true for each q-gram in the first `len` bytes of the pattern.
    seen: Vec<bool>,
    len: usize,
}

impl Grams {
    pub fn new(pattern: &[u8]) -> Self {
        let prefix = &pattern[..pattern.len().min(REACH)];
        let mut seen = vec![false; 1 << HASH_BITS];
        prefix.windows(Q).for_each(|gram| seen[hash(gram)] = true);
        Grams { seen, len: prefix.len() }
    }

    /// Returns the first position, at or after `start`, where a match is still possible.
    ///
    /// It examines the text that the pattern's first `self.len` bytes would cover, and looks for a
    /// q-gram that the pattern does not have. It goes from right to left, because a q-gram further
    /// to the right allows a longer skip. It ignores the leftmost eighth of that text, where the
    /// skip would be too short to be worth the time.
    pub fn skip(&self, text: &[u8], mut start: usize) -> usize {
        while let Some(ahead) = text.get(start + self.len / 8..start + self.len) {
            match ahead.rchunks_exact(Q).position(|gram| !self.seen[hash(gram)]) {
                Some(back) => start += self.len + 1 - Q * (back + 1),
                None => break,
            }
        }
        start
    }
}

/// Hashes a q-gram by multiplying it with a large odd constant. It keeps the top bits of the
/// product, because they depend on every byte.
#[inline(always)]
fn hash(gram: &[u8]) -> usize {
    let mix = |lanes: u64| lanes.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(load(gram)).rotate_left(32) ^ load(&gram[8..])) >> (64 - HASH_BITS)) as usize
}
