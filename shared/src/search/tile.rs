//! A *tile* is 4,096 starts with a bit for each, so that one operation probes hundreds of them.
//!
//! The starts are laid out as 8 rows of 512, and a byte holds one column. A letter's *plane* has
//! the same layout, and marks where the text has that letter. Read from byte `k` on, the plane
//! thus marks the starts that have the letter `k` bytes later, and one AND with it is a probe.
//! `docs/algorithm.md` draws a small one, under "A tile".

use crate::batch::Batch;
use crate::vector::{gather, load};

const ROW: usize = 512;
pub const TILE: usize = 8 * ROW;
/// A plane's rows go on for this many more bytes, so it serves this many letters of the pattern.
pub const SPAN: usize = 128;
/// The columns that are drawn at once. Only a loop of fixed length is sure to be vectorised.
const STEP: usize = 32;

/// Aligned, so that no vector of `bits` lies across two cache lines.
#[repr(C, align(64))]
pub struct Tile {
    /// Bit `j` of byte `i` is set if `start + j * ROW + i` is a candidate.
    bits: [u8; ROW],
    bitmap: [u8; ROW + SPAN],
    pub start: usize,
    /// How many candidates the last probe left.
    pub count: usize,
    /// Every letter of the pattern has been probed, so the candidates are the matches.
    pub is_exact: bool,
}

impl Tile {
    pub fn new() -> Self {
        Tile { bits: [0; ROW], bitmap: [0; ROW + SPAN], start: 0, count: 0, is_exact: false }
    }

    /// Moves to `start`, with every start from `first` on as a candidate.
    pub fn cover(&mut self, start: usize, first: usize) {
        let (row, column) = ((first - start) / ROW, (first - start) % ROW);
        self.bits = [0xff << row; ROW];
        self.bits[..column].fill(0xfe << row);
        (self.start, self.count, self.is_exact) = (start, TILE, false);
    }

    /// Makes the plane of `letter`, for offsets up to `furthest`. False if `text` is too short.
    #[inline(always)]
    pub fn build_bitmap(&mut self, text: &[u8], letter: u8, furthest: usize) -> bool {
        let width = (ROW + furthest + STEP - 1) / STEP * STEP;
        if text.len() < TILE - ROW + width {
            return false;
        }
        for (index, columns) in self.bitmap[..width].chunks_exact_mut(STEP).enumerate() {
            let text = &text[index * STEP..][..TILE - ROW + STEP];
            let mut built = [0; STEP];
            for (i, bits) in built.iter_mut().enumerate() {
                // Spelt out, as an inner loop stops older compilers from vectorising.
                let row = |j: usize| if text[j * ROW + i] == letter { 1 << j } else { 0 };
                *bits = row(0) | row(1) | row(2) | row(3) | row(4) | row(5) | row(6) | row(7);
            }
            columns.copy_from_slice(&built);
        }
        true
    }

    /// Keeps the candidates that have the plane's letter at each of these offsets.
    #[inline(always)]
    pub fn probe(&mut self, offsets: &[u8]) {
        let bitmap = &self.bitmap;
        for four in offsets.chunks(4) {
            // Four at a time saves stores. To probe an offset twice does no harm.
            let from = |index: usize| &bitmap[four[index.min(four.len() - 1)] as usize..][..ROW];
            let (a, b, c, d) = (from(0), from(1), from(2), from(3));
            for (i, bits) in self.bits.iter_mut().enumerate() {
                *bits &= a[i] & b[i] & c[i] & d[i];
            }
        }
        self.count = 0;
        for lanes in self.bits.chunks_exact(8) {
            self.count += load(lanes).count_ones() as usize;
        }
    }

    /// The first start of each *group*, of 64 starts in a row, that has a candidate.
    #[inline(never)]
    pub fn occupied_groups(&self) -> impl Iterator<Item = usize> + '_ {
        let mut rows = [0; ROW / 64];
        for (rows, columns) in rows.iter_mut().zip(self.bits.chunks_exact(64)) {
            *rows = columns.iter().fold(0, |any, bits| any | bits);
        }
        let bits = (0..8).fold(0, |groups, row| groups | gather(load(&rows) >> row) << (8 * row));
        Batch::Marked { first: 0, bits }.map(move |group| self.start + 64 * group as usize)
    }

    /// Bit `i` is set if `first + i` is a candidate. `first` starts a group.
    pub fn group(&self, first: usize) -> u64 {
        let (place, mut bits) = (first - self.start, 0);
        for lanes in self.bits[place % ROW..][..64].chunks_exact(8).rev() {
            bits = bits << 8 | gather(load(lanes) >> (place / ROW));
        }
        bits
    }
}
