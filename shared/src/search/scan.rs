//! Searches one piece of the text. Two workers take turns:
//!
//! - The filter rules out starts by the thousand, with `Tile` and `Grams`, and the last few in
//!   strips. What it leaves is either proven to match, or compared with the pattern directly.
//! - The KMP automaton takes over when those comparisons overlap, and hands back once little
//!   is matched. It also finishes the partial match with which the last piece ended.
//!
//! It is linear. The first open start never moves back, and the filter's work for each start
//! is bounded. A comparison is either short for the starts passed since the one before, or
//! becomes the automaton's state, of which only `LITTLE` is ever read again.

use super::grams::Grams;
use super::probes::Probes;
use super::strip::{self, STRIP};
use super::table::Table;
use super::tile::{Tile, SPAN, STEP, TILE};
use crate::batch::Batch;
use crate::vector::{common_len, Backend};

/// While more than this is matched, the automaton stays in charge.
const LITTLE: usize = SPAN;
/// Direct comparisons may read this many bytes for each start passed.
const OVERLAP: usize = 4;
/// A piece no longer than this repays no setting up.
const TINY: usize = OVERLAP;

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
    /// In the filter's turn: the first start not settled, and the one after the last compared.
    pub open: usize,
    pub unpassed: usize,
}

/// Who goes on.
#[derive(PartialEq)]
enum Turn {
    Filter,
    Automaton,
}

impl<R: FnMut(Batch)> Scan<'_, R> {
    /// Returns how much is matched at the end of the text.
    #[inline(always)]
    pub fn finish(mut self, backend: Backend) -> usize {
        if self.matched == 0 && self.text.len() <= TINY {
            // So short a match never calls for the automaton before the end.
            let turn = self.compare_all(0..self.text.len() as u64);
            return if turn == Turn::Automaton { self.matched } else { 0 };
        }
        backend.call(
            #[inline(always)]
            move || self.take_turns(),
        )
    }

    #[inline(always)]
    fn take_turns(mut self) -> usize {
        let mut tile = None;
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
    fn sift(&mut self, tile: &mut Option<Tile>) {
        // A whole match has been reported already.
        let is_whole = self.matched == self.pattern.bytes.len();
        self.open = self.at - self.matched + is_whole as usize;
        self.unpassed = self.open;
        if self.sift_tiles(tile) == Turn::Filter && self.sift_strips() == Turn::Filter {
            (self.at, self.matched) = (self.text.len(), 0);
        }
    }

    /// `tile` may still hold the open start, from an earlier turn.
    #[inline(always)]
    fn sift_tiles(&mut self, tile: &mut Option<Tile>) -> Turn {
        // The last tile moves back to here, to leave room for its planes.
        let reach = self.pattern.bytes.len().min(SPAN);
        let last = match self.text.len().checked_sub(TILE + reach + STEP) {
            Some(last) => last,
            None => return Turn::Filter,
        };
        let tile = tile.get_or_insert_with(Tile::new);
        loop {
            let Pattern { bytes, grams, probes, .. } = self.pattern;
            if bytes.len() > SPAN {
                let grams = grams.get_or_insert_with(|| Grams::new(bytes));
                self.open = grams.skip(self.text, self.open);
            }
            if self.open >= tile.end {
                self.open += strip::hopeless_len(&self.text[self.open..], &bytes[..reach]);
            }
            if self.open >= last + TILE {
                return Turn::Filter;
            }
            if self.open >= tile.end {
                tile.cover(self.open.min(last), self.open);
                probes.get_or_insert_with(|| Probes::new(bytes)).apply(tile, self.text);
            }
            if tile.proven {
                self.report_all(tile);
            } else if self.compare_all(tile.alive_from(self.open, 0).flatten()) == Turn::Automaton {
                return Turn::Automaton;
            }
            self.open = tile.end;
        }
    }

    #[inline(always)]
    fn sift_strips(&mut self) -> Turn {
        let len = self.pattern.bytes.len();
        while self.open < self.text.len() {
            let head = &self.pattern.bytes[..len.min(STRIP)];
            self.open += strip::hopeless_len(&self.text[self.open..], head);
            let (first, rest) = (self.open as u64, &self.text[self.open..]);
            let mut bits = strip::agreeing(rest, head);
            if len <= STRIP {
                // Each start with room for the whole pattern is proven.
                let fitting = (rest.len() + 1).saturating_sub(len).min(STRIP);
                let proven = bits & ((1 << fitting) - 1);
                if proven != 0 {
                    (self.report)(Batch::Marked { first: self.origin + first, bits: proven });
                }
                bits -= proven;
            }
            if self.compare_all(Batch::Marked { first, bits }) == Turn::Automaton {
                return Turn::Automaton;
            }
            self.open += STRIP;
        }
        Turn::Filter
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

    /// Stops at a comparison that reaches the end, or is long for the starts that it passed.
    #[inline(always)]
    fn compare_all(&mut self, starts: impl Iterator<Item = u64>) -> Turn {
        for start in starts.map(|start| start as usize) {
            // Near misses tend to fail where the last one did.
            let there =
                self.text.get(start + self.matched).zip(self.pattern.bytes.get(self.matched));
            if there.map_or(false, |(byte, wanted)| byte != wanted) {
                continue;
            }
            self.matched = common_len(&self.text[start..], &self.pattern.bytes);
            self.at = start + self.matched;
            if self.matched == self.pattern.bytes.len() {
                (self.report)(Batch::Marked { first: self.origin + start as u64, bits: 1 });
            }
            if self.at == self.text.len() || self.matched > OVERLAP * (start + 1 - self.unpassed) {
                return Turn::Automaton;
            }
            self.unpassed = start + 1;
        }
        Turn::Filter
    }
}
