//! Thousands of starts as bits, so that one operation probes hundreds of them.
//!
//! A tile is 8 rows of text, one after another. In a letter's *plane*, bit `j` of byte `i` says
//! whether that letter is at place `i` of row `j`. Read from byte `k` on, the plane thus says
//! which starts have the letter `k` bytes later.

use crate::batch::Batch;
use crate::vector::{gather, load};

const ROW: usize = 512;
pub const TILE: usize = 8 * ROW;
/// How far past its row a plane may go.
pub const SPAN: usize = 128;
/// The columns drawn at once. Only a loop of fixed length is sure to be vectorised well.
pub const STEP: usize = 32;

pub struct Tile {
    pub start: usize,
    pub end: usize,
    /// Bit `j` of byte `i` is set unless the start `start + j * ROW + i` is ruled out.
    bits: [u8; ROW],
    plane: [u8; ROW + SPAN],
    /// No fewer than the bits that are set.
    pub alive: usize,
    /// Every byte of the pattern has been probed, so `alive` counts matches.
    pub proven: bool,
}

impl Tile {
    #[inline(always)]
    pub fn new() -> Self {
        Tile { start: 0, end: 0, bits: [0; ROW], plane: [0; ROW + SPAN], alive: 0, proven: false }
    }

    /// Moves to `start`, with the starts from `open` on alive.
    #[inline(always)]
    pub fn cover(&mut self, start: usize, open: usize) {
        let (row, column) = ((open - start) / ROW, (open - start) % ROW);
        self.bits = [0xff << row; ROW];
        self.bits[..column].fill(0xfe << row);
        (self.start, self.end, self.alive, self.proven) = (start, start + TILE, TILE, false);
    }

    /// Makes the plane of `letter`. `text` is 8 rows, and the whole steps that offsets add.
    #[inline(always)]
    pub fn draw(&mut self, text: &[u8], letter: u8) {
        let plane = &mut self.plane[..ROW + text.len() - TILE];
        for (index, columns) in plane.chunks_exact_mut(STEP).enumerate() {
            let text = &text[index * STEP..][..TILE - ROW + STEP];
            let mut drawn = [0; STEP];
            for (i, bits) in drawn.iter_mut().enumerate() {
                // Spelt out, as an inner loop stops older compilers from vectorising.
                let row = |j: usize| if text[j * ROW + i] == letter { 1 << j } else { 0 };
                *bits = row(0) | row(1) | row(2) | row(3) | row(4) | row(5) | row(6) | row(7);
            }
            columns.copy_from_slice(&drawn);
        }
    }

    /// Keeps the starts that have the plane's letter at each of these offsets.
    #[inline(always)]
    pub fn probe(&mut self, offsets: &[u8]) {
        let plane = &self.plane;
        for four in offsets.chunks(4) {
            // Four at a time saves stores. To probe an offset twice does no harm.
            let from = |index: usize| &plane[four[index.min(four.len() - 1)] as usize..][..ROW];
            let (a, b, c, d) = (from(0), from(1), from(2), from(3));
            for (i, bits) in self.bits.iter_mut().enumerate() {
                *bits &= a[i] & b[i] & c[i] & d[i];
            }
        }
        self.alive = 0;
        for lanes in self.bits.chunks_exact(8) {
            self.alive += load(lanes).count_ones() as usize;
        }
    }

    /// The starts from `open` on that are alive, ascending, each with `origin` added.
    #[inline(always)]
    pub fn alive_from(
        &self,
        open: usize,
        origin: u64,
    ) -> impl Iterator<Item = Batch<'static>> + '_ {
        let settled = open - self.start;
        let bits = if self.alive > 0 { self.occupied() >> (settled / 64) } else { 0 };
        Batch::Marked { first: settled as u64 / 64, bits }.map(move |group| {
            let place = 64 * group as usize;
            let mut bits = 0;
            for (index, lanes) in self.bits[place % ROW..][..64].chunks_exact(8).enumerate() {
                bits |= gather(load(lanes) >> (place / ROW)) << (8 * index);
            }
            bits &= !0 << settled.saturating_sub(place);
            Batch::Marked { first: origin + (self.start + place) as u64, bits }
        })
    }

    /// A bit for each group of 64 starts, set if one of them is alive.
    #[inline(always)]
    fn occupied(&self) -> u64 {
        let mut rows = [0; ROW / 64];
        for (rows, columns) in rows.iter_mut().zip(self.bits.chunks_exact(64)) {
            *rows = columns.iter().fold(0, |any, bits| any | bits);
        }
        (0..8).fold(0, |groups, row| groups | gather(load(&rows) >> row) << (8 * row))
    }
}
