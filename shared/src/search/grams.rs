//! Skips starts by the hundred: no match covers a *gram*, 16 bytes in a row, that the pattern lacks.

use super::probes::REACH;
use crate::vector::load;

const GRAM: usize = 16;
const HASH_BITS: usize = 13;

pub struct Grams {
    /// True at the hash of each gram among the pattern's first `len` bytes.
    seen: Vec<bool>,
    len: usize,
}

impl Grams {
    pub fn new(pattern: &[u8]) -> Self {
        let prefix = &pattern[..pattern.len().min(REACH)];
        let mut seen = vec![false; 1 << HASH_BITS];
        prefix.windows(GRAM).for_each(|gram| seen[hash(gram)] = true);
        Grams { seen, len: prefix.len() }
    }

    /// The first start from `start` on that a look at its far end does not rule out.
    #[inline(always)]
    pub fn skip(&self, text: &[u8], mut start: usize) -> usize {
        while let Some(far_half) = text.get(start + self.len / 2..start + self.len) {
            match far_half.rchunks_exact(GRAM).position(|gram| !self.seen[hash(gram)]) {
                Some(back) => start += self.len + 1 - GRAM * (back + 1),
                None => break,
            }
        }
        start
    }
}

/// The top bits of a product with a large odd number depend on every byte.
#[inline(always)]
fn hash(gram: &[u8]) -> usize {
    let mix = |lanes: u64| lanes.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(load(gram)).rotate_left(32) ^ load(&gram[8..])) >> (64 - HASH_BITS)) as usize
}
