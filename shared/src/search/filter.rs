//! Finds the matches in one piece of the text by probing and comparing, and gives the automaton a
//! turn where that is cheaper. Tiles take the bulk of a long piece, and strips take the rest.

use super::automaton;
use super::grams::Grams;
use super::matches::Matches;
use super::probes::{Probes, REACH};
use super::strip::{self, Candidates, STRIP};
use super::table::{State, Table};
use super::tile::{Tile, SPAN, TILE};
use crate::vector::{common_len, Backend};

/// For each start that it has moved on, a comparison may read this many bytes a second time.
const OVERLAP: usize = 2;
/// In a piece no longer than this, comparing every start is cheaper than a strip.
const TINY: usize = 4;
/// Tiles must have this many more starts to look at for each letter that they have to prepare.
const TEXT_PER_PATTERN_BYTE: usize = 12;
/// Where the pattern nearly matches, tiles and strips pass about this many bytes in the time of
/// one stride of the automaton.
const TILE_PACE: usize = 256;
const STRIP_PACE: usize = 12;

/// What the tiles need. It lasts from one piece to the next.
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
    /// The first start that may still be a match. It never moves back.
    next: usize,
    /// The start of the last comparison.
    last_compared: usize,
    /// The partial match that has got furthest into the text. The automaton goes on from it.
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

    /// Takes how much is matched before the piece, and returns how much is after it.
    #[inline]
    pub fn search(
        mut self,
        matched: usize,
        tiling: &mut Option<Box<Tiling>>,
        matches: &mut Matches,
    ) -> usize {
        // Only the automaton can go on with a match that began in an earlier piece.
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
        // The last tile overlaps the one before, so as to end as near the text's end as it can.
        let last = text.len() - SPAN - TILE;
        let Tiling { tile, probes, grams } = &mut **tiling.get_or_insert_with(|| {
            let grams = (pattern.len() > SPAN).then(|| Grams::new(pattern));
            Box::new(Tiling { tile: Tile::new(), probes: Probes::new(pattern), grams })
        });
        loop {
            self.next = grams.as_ref().map_or(self.next, |grams| grams.skip(text, self.next));
            // So few starts are left to the strips. Each tile thus takes at least `SPAN`.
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
            // From an earlier `furthest`, the automaton would find an exact tile's matches again.
            // But that pattern is no longer than `SPAN`, so the tile leaves `furthest` behind:
            // no later comparison can overlap it and hand over.
            self.next = self.next.max(tile.start + TILE);
        }
    }

    #[inline(always)]
    fn process_candidates(&mut self, tile: &Tile, matches: &mut Matches) {
        for first in tile.occupied_groups() {
            // A turn of the automaton may have passed the whole group.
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
                // Where the pattern does not fit, an exact candidate matches up to the text's end.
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

    /// Settles the start `first + i` for each set bit `i`.
    #[inline(never)]
    fn compare(&mut self, first: usize, bits: u64, matches: &mut Matches) {
        while self.next < first + STRIP {
            let open = bits & !0 << self.next.saturating_sub(first);
            if open == 0 {
                return;
            }
            self.compare_at(first + open.trailing_zeros() as usize, matches);
        }
    }

    /// Compares the pattern at `start`, and hands over if that reads too much a second time.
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
            // Every later start is cut off by the end too, and `furthest` stands for them all.
            self.next = self.text.len();
        } else if read_again > allowed {
            self.switch_to_kmp(matches);
        }
    }

    /// Gives the automaton a turn, and moves `next` past the starts that it settles.
    #[inline(never)]
    fn switch_to_kmp(&mut self, matches: &mut Matches) {
        let (text, pattern) = (self.text, self.pattern);
        let pace = if self.is_worth_tiles() { TILE_PACE } else { STRIP_PACE };
        let table = self.table.get_or_insert_with(|| Table::new(pattern));
        self.furthest = automaton::run_phase(table, pattern, text, self.furthest, pace, matches);
        let State { at, matched } = self.furthest;
        // A whole match has been reported already.
        let is_whole = matched == pattern.len();
        let open = if at == text.len() { at } else { at - matched + is_whole as usize };
        self.next = self.next.max(open);
    }
}
