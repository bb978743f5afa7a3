//! Numbers in batches: the search hands them over so, and counting or printing a batch
//! is one tight loop.

/// A few numbers. Iterate over it to get them one by one.
#[derive(Clone, Copy)]
pub enum Batch<'a> {
    /// `first + i` for each set bit `i`, ascending.
    Marked { first: u64, bits: u64 },
    /// `first`, `first + step` and so on, `count` in all.
    Spaced { first: u64, step: usize, count: usize },
    /// Each byte is a number.
    Listed(&'a [u8]),
}

impl Iterator for Batch<'_> {
    type Item = u64;

    #[inline(always)]
    fn next(&mut self) -> Option<u64> {
        match self {
            Self::Marked { bits: 0, .. } | Self::Spaced { count: 0, .. } => None,
            Self::Marked { first, bits } => {
                let number = *first + bits.trailing_zeros() as u64;
                // Subtracting 1 flips the lowest set bit and those below it: this clears it.
                *bits &= *bits - 1;
                Some(number)
            }
            Self::Spaced { first, step, count } => {
                let number = *first;
                *first = number.wrapping_add(*step as u64);
                *count -= 1;
                Some(number)
            }
            Self::Listed(bytes) => {
                let (&number, rest) = bytes.split_first()?;
                *bytes = rest;
                Some(number as u64)
            }
        }
    }

    #[inline(always)]
    fn count(self) -> usize {
        match self {
            Self::Marked { bits, .. } => bits.count_ones() as usize,
            Self::Spaced { count, .. } => count,
            Self::Listed(bytes) => bytes.len(),
        }
    }
}
