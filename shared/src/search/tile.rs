//! Finds the candidates in a long text. `mod.rs` defines candidates and probes.
//!
//! A *tile* is `TILE` consecutive positions, arranged in one row for each bit of a byte. Each row
//! has `ROW` columns. A position's bit is set while that position is a candidate.
//!
//! A *bitmap* has the same layout. The bitmap of the letter A marks every A in the text. Suppose
//! that the pattern has A at index `k`. Then a match must start exactly `k` positions before a
//! marked position. So we shift the bitmap by `k` columns and AND it with the tile. This operation
//! is one probe, and `probes.rs` chooses which probes to run.
//!
//! `docs/search.md` shows a small example under "Tiles".

use crate::batch::Batch;
use crate::vector::{gather, load};

const ROW: usize = 512;
pub const TILE: usize = 8 * ROW;
/// Each row of a bitmap has this many extra columns. So the bitmap can be shifted by up to this
/// many columns without losing any positions.
pub const SPAN: usize = 128;
/// The number of bitmap columns that are built at a time. The compiler reliably vectorises only
/// loops of a fixed length.
const STEP: usize = 32;

/// The alignment ensures that no vector load from `bits` crosses a cache line.
#[repr(C, align(64))]
pub struct Tile {
    /// Bit `j` of byte `i` is set if position `start + j * ROW + i` is a candidate.
    bits: [u8; ROW],
    bitmap: [u8; ROW + SPAN],
    pub start: usize,
    /// The number of candidates that remain after the last probe.
    pub count: usize,
    /// Whether every byte of the pattern has been probed, so that all the candidates are matches.
    pub is_exact: bool,
}

impl Tile {
    pub fn new() -> Self {
        Tile { bits: [0; ROW], bitmap: [0; ROW + SPAN], start: 0, count: 0, is_exact: false }
    }

    /// Moves the tile to position `start`, and makes every position from `first` on a candidate.
    pub fn cover(&mut self, start: usize, first: usize) {
        let (row, column) = ((first - start) / ROW, (first - start) % ROW);
        self.bits = [0xff << row; ROW];
        self.bits[..column].fill(0xfe << row);
        (self.start, self.count, self.is_exact) = (start, TILE, false);
    }

    /// Builds the bitmap that marks where `text` has `letter`. `furthest` is the largest shift that
    /// the probes will use. If `text` is too short for that, it builds nothing and returns false.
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
                // This is a loop over the eight rows, unrolled by hand. Older compilers do not
                // vectorise an inner loop here.
                let row = |j: usize| if text[j * ROW + i] == letter { 1 << j } else { 0 };
                *bits = row(0) | row(1) | row(2) | row(3) | row(4) | row(5) | row(6) | row(7);
            }
            columns.copy_from_slice(&built);
        }
        true
    }

    /// Runs one probe for each offset. A candidate remains only if the bitmap marks a letter at
    /// each of these distances after the candidate.
    #[inline(always)]
    pub fn probe(&mut self, offsets: &[u8]) {
        let bitmap = &self.bitmap;
        for four in offsets.chunks(4) {
            // Probing four offsets in one pass saves writes to memory. If fewer than four remain,
            // the last offset is probed again, which is harmless.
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

    /// A *group* is 64 consecutive positions of the tile. This iterates over the groups that
    /// contain a candidate, and yields the first position of each.
    #[inline(never)]
    pub fn occupied_groups(&self) -> impl Iterator<Item = usize> + '_ {
        let mut rows = [0; ROW / 64];
        for (rows, columns) in rows.iter_mut().zip(self.bits.chunks_exact(64)) {
            *rows = columns.iter().fold(0, |any, bits| any | bits);
        }
        let bits = (0..8).fold(0, |groups, row| groups | gather(load(&rows) >> row) << (8 * row));
        Batch::Marked { first: 0, bits }.map(move |group| self.start + 64 * group as usize)
    }

    /// Returns the candidates among the 64 positions that start at `first`, which must come from
    /// `occupied_groups`. Bit `i` is set if `first + i` is a candidate.
    pub fn group(&self, first: usize) -> u64 {
        let (place, mut bits) = (first - self.start, 0);
        for lanes in self.bits[place % ROW..][..64].chunks_exact(8).rev() {
            bits = bits << 8 | gather(load(lanes) >> (place / ROW));
        }
        bits
    }
}
