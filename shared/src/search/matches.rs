//! Collects the matches that the filter and KMP find in one piece of the text. It counts them, and
//! passes their positions to the caller's callback if there is one.

use crate::batch::Batch;

pub struct Matches<'a> {
    pub count: u64,
    /// The 1-based position of the piece's first byte in the whole text.
    origin: u64,
    /// This is a `dyn` callback so that the search is compiled only once, and not again for each
    /// type of closure.
    callback: Option<&'a mut dyn FnMut(Batch)>,
}

impl<'a> Matches<'a> {
    #[inline]
    pub fn new(seen: u64, callback: Option<&'a mut dyn FnMut(Batch)>) -> Self {
        Matches { count: 0, origin: seen + 1, callback }
    }

    pub fn has_callback(&self) -> bool {
        self.callback.is_some()
    }

    /// Records a match that starts at index `first + i` of the piece, for each set bit `i`.
    #[inline(always)]
    pub fn add_bits(&mut self, first: usize, bits: u64) {
        self.count += bits.count_ones() as u64;
        if let (Some(callback), 1..) = (&mut self.callback, bits) {
            callback(Batch::Marked { first: self.origin + first as u64, bits });
        }
    }

    /// Records `count` matches of `len` bytes each, which are `step` bytes apart. The first match
    /// ends just before index `end` of the piece.
    pub fn add_spaced(&mut self, end: usize, len: usize, step: usize, count: usize) {
        self.count += count as u64;
        if let (Some(callback), 1..) = (&mut self.callback, count) {
            callback(Batch::Spaced { first: self.origin + end as u64 - len as u64, step, count });
        }
    }
}
