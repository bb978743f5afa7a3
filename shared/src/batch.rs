//! Defines `Batch`, a compact group of numbers. The search reports its results as batches, and
//! `Output` prints them. This is much faster than one function call for each number.

/// A group of numbers, such as match positions. Iterate over it to get the numbers one by one.
#[derive(Clone, Copy)]
pub enum Batch<'a> {
    /// The numbers `first + i`, for each bit `i` that is set in `bits`, in ascending order.
    #[doc(hidden)]
    Marked { first: u64, bits: u64 },
    /// `count` numbers that start at `first` and are `step` apart.
    #[doc(hidden)]
    Spaced { first: u64, step: usize, count: usize },
    /// Each byte of the slice is one number.
    #[doc(hidden)]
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
                // `x & (x - 1)` clears the lowest set bit of `x`.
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
