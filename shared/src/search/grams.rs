//! A *q-gram* is q bytes in a row; here q is 16. No match can cover a q-gram that the pattern
//! lacks, so one look at the text may rule out hundreds of starts.

use super::probes::REACH;
use crate::vector::load;

const Q: usize = 16;
const HASH_BITS: usize = 13;

pub struct Grams {
    /// True at the hash of each q-gram among the pattern's first `len` bytes.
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

    /// The first start from `start` on that is not ruled out. It looks where the pattern would
    /// lie, from the end, as the further a q-gram is, the more starts cover it. The first eighth
    /// would rule out too few to repay the look.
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

/// The top bits of a product with a large odd number depend on every byte.
#[inline(always)]
fn hash(gram: &[u8]) -> usize {
    let mix = |lanes: u64| lanes.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(load(gram)).rotate_left(32) ^ load(&gram[8..])) >> (64 - HASH_BITS)) as usize
}
