//! Searches one piece of the text. Two workers take turns:
//!
//! - The filter rules out starts by the thousand, with `Tile` and `Grams`. What it leaves is
//!   either proven to match, or compared with the pattern directly.
//! - The KMP automaton takes over when those comparisons overlap, and hands back once little
//!   is matched. It also finishes the partial match with which the last piece ended.
//!
//! It is linear. The first open start never moves back, and the filter's work for each start
//! is bounded. A comparison is either short for the starts passed since the one before, or
//! becomes the automaton's state, of which only `LITTLE` is ever read again.

use super::grams::Grams;
use super::probes::Probes;
use super::table::Table;
use super::tile::{Tile, SPAN, STEP, TILE};
use crate::batch::Batch;
use crate::vector::{common_len, Backend};

/// While more than this is matched, the automaton stays in charge.
const LITTLE: usize = SPAN;
/// Direct comparisons may read this many bytes for each start passed.
const OVERLAP: usize = 4;
/// A piece no longer than this repays no setting up.
const TINY: usize = 64;

/// Each helper is made when first needed: a short text needs none.
pub struct Pattern {
    pub bytes: Vec<u8>,
    pub table: Option<Table>,
    pub grams: Option<Grams>,
    pub probes: Option<Probes>,
}

pub struct Scan<'a, R> {
    pub pattern: &'a mut Pattern,
    pub text: &'a [u8],
    /// The position of `text[0]` in the whole text.
    pub origin: u64,
    /// Only the size of each batch need be right.
    pub count_only: bool,
    pub report: R,
    /// The `matched` bytes before `text[at]` start the pattern. Earlier starts are settled.
    pub at: usize,
    pub matched: usize,
}

impl<R: FnMut(Batch)> Scan<'_, R> {
    /// Returns how much is matched at the end of the text.
    #[inline(always)]
    pub fn finish(self, backend: Backend) -> usize {
        if self.matched == 0 && self.text.len() <= TINY {
            return self.compare_each_start();
        }
        backend.call(
            #[inline(always)]
            move || self.take_turns(),
        )
    }

    /// Most starts are told from a match by their first four bytes.
    #[inline(always)]
    fn compare_each_start(mut self) -> usize {
        for start in 0..self.text.len() {
            match (self.text.get(start..start + 4), self.pattern.bytes.get(..4)) {
                (Some(here), Some(wanted)) if here != wanted => continue,
                _ => self.compare(start),
            }
            if self.at == self.text.len() {
                return self.matched;
            }
        }
        0
    }

    #[inline(always)]
    fn take_turns(mut self) -> usize {
        let mut tile = Tile::new();
        while self.at < self.text.len() {
            // The filter cannot go back to a start in an earlier piece.
            if self.matched <= LITTLE.min(self.at) {
                self.sift(&mut tile);
            }
            if self.at < self.text.len() {
                self.stride();
            }
        }
        self.matched
    }

    /// Moves the automaton on, and reports the matches on its way.
    #[inline(always)]
    fn stride(&mut self) {
        let Pattern { bytes, table, .. } = self.pattern;
        let table = table.get_or_insert_with(|| Table::new(bytes));
        let stride = table.stride(bytes, self.matched, self.text, self.at);
        // A cycle's last state is its highest, so only that one can be a match.
        let step = stride.cycle;
        if stride.len >= step && stride.state(step - 1) == bytes.len() {
            let first = self.origin + (self.at + step) as u64 - bytes.len() as u64;
            (self.report)(Batch::Spaced { first, step, count: stride.len / step });
        }
        self.at += stride.len;
        self.matched = stride.state(stride.len - 1);
    }

    /// Settles starts until the automaton would do better, or up to the end of the text.
    #[inline(always)]
    fn sift(&mut self, tile: &mut Tile) {
        // A whole match has been reported already.
        let is_whole = self.matched == self.pattern.bytes.len();
        let mut open = self.at - self.matched + is_whole as usize;
        // The first start after the last one compared.
        let mut unpassed = open;
        while open < self.text.len() {
            open = self.filter(tile, open);
            if tile.proven {
                self.report_all(tile);
            } else {
                for start in tile.alive_from(open, 0).flatten().map(|start| start as usize) {
                    self.compare(start);
                    if self.at == self.text.len() || self.matched > OVERLAP * (start + 1 - unpassed)
                    {
                        return;
                    }
                    unpassed = start + 1;
                }
            }
            open = open.max(tile.end);
        }
        self.at = self.text.len();
        self.matched = 0;
    }

    /// Skips what it can from `open` on, makes `tile` hold the start after that, and returns it.
    #[inline(always)]
    fn filter(&mut self, tile: &mut Tile, mut open: usize) -> usize {
        let (Pattern { bytes, grams, probes, .. }, text) = (&mut *self.pattern, self.text);
        if bytes.len() > SPAN && text.len() > TILE {
            open = grams.get_or_insert_with(|| Grams::new(bytes)).skip(text, open);
        }
        if open >= tile.end {
            // The last tile moves back, to leave room for its planes.
            match text.len().checked_sub(TILE + bytes.len().min(SPAN) + STEP) {
                Some(last) if open < last + TILE => {
                    tile.cover(open.min(last), open);
                    probes.get_or_insert_with(|| Probes::new(bytes)).apply(tile, text);
                }
                _ => tile.cover_one_row(bytes, text, open),
            }
        }
        open
    }

    #[inline(always)]
    fn report_all(&mut self, tile: &Tile) {
        if self.count_only {
            (self.report)(Batch::Spaced { first: 0, step: 0, count: tile.alive });
        } else {
            for starts in tile.alive_from(tile.start, self.origin) {
                (self.report)(starts);
            }
        }
    }

    #[inline(always)]
    fn compare(&mut self, start: usize) {
        self.matched = common_len(&self.text[start..], &self.pattern.bytes);
        self.at = start + self.matched;
        if self.matched == self.pattern.bytes.len() {
            (self.report)(Batch::Marked { first: self.origin + start as u64, bits: 1 });
        }
    }
}
