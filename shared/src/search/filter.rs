//! The *filter*, which is the main loop of the optimised search for one piece of the text.
//!
//! It first finds the candidates, which `mod.rs` defines. A long piece is scanned in tiles
//! (`tile.rs`), and the rest in strips (`strip.rs`). It then compares the pattern at each
//! candidate. If these comparisons overlap too much, it runs the KMP automaton for a while, which
//! is called a KMP phase (`phase.rs`).

use super::grams::Grams;
use super::matches::Matches;
use super::phase;
use super::probes::{Probes, REACH};
use super::strip::{self, Candidates, STRIP};
use super::table::{State, Table};
use super::tile::{Tile, SPAN, TILE};
use crate::vector::{common_len, Backend};

/// Limits how many text bytes the filter may read a second time. A comparison that starts `d`
/// positions after the previous comparison may re-read `OVERLAP * d` bytes.
const OVERLAP: usize = 2;
/// In a piece of at most this many bytes, comparing at every position is faster than using a strip.
const TINY: usize = 4;
/// Tiles have a set-up cost that grows with the pattern's length, so they are used only for a long
/// piece of text. The minimum length of that piece grows by this number for each pattern byte, up
/// to `REACH` pattern bytes. `is_worth_tiles` has the exact formula.
const TEXT_PER_PATTERN_BYTE: usize = 12;
/// The filter's *pace* is its estimated speed: the number of text bytes that it searches in the
/// time that KMP needs for one stride. These estimates assume a difficult text, in which the
/// pattern almost matches at many positions.
const TILE_PACE: usize = 256;
const STRIP_PACE: usize = 12;

/// The data that searching with tiles needs. It is built once and reused for every piece.
pub struct Tiling {
    tile: Tile,
    probes: Probes,
    grams: Option<Grams>,
}

pub struct Filter<'a> {
    backend: Backend,
    pattern: &'a [u8],
    table: &'a mut Option<Table>,
    text: &'a [u8],
    /// The first position at which a match that has not been reported can still start. It never
    /// decreases.
    next: usize,
    /// The position at which the pattern was last compared.
    last_compared: usize,
    /// The partial match that reaches furthest into the text. A KMP phase starts from this state.
    furthest: State,
}

impl<'a> Filter<'a> {
    #[inline]
    pub fn new(
        backend: Backend,
        pattern: &'a [u8],
        table: &'a mut Option<Table>,
        text: &'a [u8],
    ) -> Self {
        let furthest = State { at: 0, matched: 0 };
        Filter { backend, pattern, table, text, next: 0, last_compared: 0, furthest }
    }

    /// Searches the piece. `matched` is the number of pattern bytes that are matched at the end of
    /// the previous piece. Returns that number for the end of this piece.
    #[inline]
    pub fn search(
        mut self,
        matched: usize,
        tiling: &mut Option<Box<Tiling>>,
        matches: &mut Matches,
    ) -> usize {
        // Only KMP can continue a partial match that started in an earlier piece.
        if matched > 0 {
            self.furthest.matched = matched;
            self.switch_to_kmp(matches);
        }
        if self.text.len() <= TINY {
            while self.next < self.text.len() {
                self.compare_at(self.next, matches);
            }
        } else {
            if self.is_worth_tiles() {
                self.search_tiles(tiling, matches);
            }
            self.backend.call(
                #[inline(always)]
                || self.search_strips(matches),
            );
        }
        if self.furthest.at == self.text.len() {
            self.furthest.matched
        } else {
            0
        }
    }

    #[inline]
    fn is_worth_tiles(&self) -> bool {
        self.text.len() >= TILE + SPAN + TEXT_PER_PATTERN_BYTE * self.pattern.len().min(REACH)
    }

    #[inline(never)]
    fn search_tiles(&mut self, tiling: &mut Option<Box<Tiling>>, matches: &mut Matches) {
        let (text, pattern) = (self.text, self.pattern);
        // `last` is the latest position at which a tile can start. The final tile starts there,
        // even if it then overlaps the previous tile.
        let last = text.len() - SPAN - TILE;
        let Tiling { tile, probes, grams } = &mut **tiling.get_or_insert_with(|| {
            let grams = (pattern.len() > SPAN).then(|| Grams::new(pattern));
            Box::new(Tiling { tile: Tile::new(), probes: Probes::new(pattern), grams })
        });
        loop {
            self.next = grams.as_ref().map_or(self.next, |grams| grams.skip(text, self.next));
            // If only a few positions remain, stop and let the strips search them. This ensures
            // that every tile moves the search forward by at least `SPAN` positions.
            if self.next + SPAN > last + TILE {
                return;
            }
            tile.cover(self.next.min(last), self.next);
            probes.apply(self.backend, tile, text);
            if tile.is_exact && !matches.has_callback() {
                matches.count += tile.count as u64;
            } else if tile.count > 0 {
                self.process_candidates(tile, matches);
            }
            // If a tile has reported its matches without any comparison, KMP never starts from a
            // state before that tile. So KMP never reports those matches again.
            //
            // Such a tile leaves an older partial match in `furthest`. But in the rest of this
            // piece, KMP starts only after a comparison, which updates `furthest` first.
            // That comparison starts after the end of the old partial match, because the pattern
            // has at most `SPAN` bytes, and each tile moves the search at least that far.
            self.next = self.next.max(tile.start + TILE);
        }
    }

    #[inline(always)]
    fn process_candidates(&mut self, tile: &Tile, matches: &mut Matches) {
        for first in tile.occupied_groups() {
            // A KMP phase may already have searched all the positions in this group.
            if first + STRIP <= self.next {
                continue;
            }
            if tile.is_exact {
                matches.add_bits(first, tile.group(first));
            } else {
                self.compare(first, tile.group(first), matches);
            }
        }
    }

    #[inline(always)]
    fn search_strips(&mut self, matches: &mut Matches) {
        let (text, pattern) = (self.text, self.pattern);
        while self.next < text.len() {
            let Candidates { first, bits, are_exact } = strip::candidates(text, self.next, pattern);
            if !are_exact {
                self.compare(first, bits, matches);
            } else if bits != 0 {
                // Near the end of the piece, the whole pattern does not fit. A candidate there is
                // only a partial match, which the next piece may complete.
                let fitting = (text.len() + 1).saturating_sub(first + pattern.len());
                let cut_off = if fitting < STRIP { bits >> fitting << fitting } else { 0 };
                matches.add_bits(first, bits - cut_off);
                if cut_off != 0 {
                    let start = first + cut_off.trailing_zeros() as usize;
                    self.furthest = State { at: text.len(), matched: text.len() - start };
                    return;
                }
            }
            self.next = self.next.max(first + STRIP);
        }
    }

    /// Checks the candidate `first + i` for each set bit `i`, unless the search has already passed
    /// it.
    #[inline(never)]
    fn compare(&mut self, first: usize, bits: u64, matches: &mut Matches) {
        while self.next < first + STRIP {
            let remaining = bits & !0 << self.next.saturating_sub(first);
            if remaining == 0 {
                return;
            }
            self.compare_at(first + remaining.trailing_zeros() as usize, matches);
        }
    }

    /// Compares the pattern with the text at `start`. If this re-reads more bytes than `OVERLAP`
    /// allows, the search switches to KMP.
    #[inline(always)]
    fn compare_at(&mut self, start: usize, matches: &mut Matches) {
        let matched = common_len(&self.text[start..], self.pattern);
        if matched == self.pattern.len() {
            matches.add_bits(start, 1);
        }
        let read_again = matched.min(self.furthest.at.saturating_sub(start));
        let allowed = OVERLAP * (start - self.last_compared);
        (self.last_compared, self.next) = (start, start + 1);
        if start + matched > self.furthest.at {
            self.furthest = State { at: start + matched, matched };
        }
        if start + matched == self.text.len() {
            // The comparison reached the end of the piece, so no complete match can start later.
            // `furthest` holds the longest partial match, which is all that the next piece needs.
            self.next = self.text.len();
        } else if read_again > allowed {
            self.switch_to_kmp(matches);
        }
    }

    /// Runs a KMP phase, and then moves `next` past the positions that the phase has dealt with.
    #[inline(never)]
    fn switch_to_kmp(&mut self, matches: &mut Matches) {
        let (text, pattern) = (self.text, self.pattern);
        let pace = if self.is_worth_tiles() { TILE_PACE } else { STRIP_PACE };
        let table = self.table.get_or_insert_with(|| Table::new(pattern));
        self.furthest = phase::run_phase(table, pattern, text, self.furthest, pace, matches);
        let State { at, matched } = self.furthest;
        // Continue at the position where KMP's current partial match starts. If it is a complete
        // match, KMP has already reported it, so continue at the next position instead.
        let is_whole = matched == pattern.len();
        let resume = if at == text.len() { at } else { at - matched + is_whole as usize };
        self.next = self.next.max(resume);
    }
}
