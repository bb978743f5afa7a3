//! Numbers in batches, so that counting or printing them is one tight loop.

use std::mem::replace;

/// `Marked` is `first + i` for each set bit `i`.
#[derive(Clone, Copy)]
pub enum Batch<'a> {
    Marked { first: u64, bits: u64 },
    Spaced { first: u64, step: usize, count: usize },
    Listed(&'a [u8]),
}

impl Iterator for Batch<'_> {
    type Item = u64;

    #[inline(always)]
    fn next(&mut self) -> Option<u64> {
        match self {
            Self::Marked { first, bits } => {
                let rest = *bits & bits.checked_sub(1)?;
                Some(*first + replace(bits, rest).trailing_zeros() as u64)
            }
            Self::Spaced { first, step, count } => {
                *count = count.checked_sub(1)?;
                Some(replace(first, *first + *step as u64))
            }
            Self::Listed(bytes) => Some(replace(bytes, bytes.get(1..)?)[0] as u64),
        }
    }
}
