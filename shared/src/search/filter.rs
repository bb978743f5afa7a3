//! Finds the matches in one piece of the text by probing and comparing, for as long as that is
//! cheaper than the automaton. Tiles take the bulk of a long piece, and strips take the rest.

use super::grams::Grams;
use super::matches::Matches;
use super::probes::{Probes, REACH};
use super::strip::{self, Candidates, STRIP};
use super::table::State;
use super::tile::{Tile, SPAN, TILE};
use crate::batch::Batch;
use crate::vector::{common_len, Backend};

/// For each start that it has moved on, a comparison may read this many bytes a second time.
const OVERLAP: usize = 4;
/// In a piece no longer than this, comparing every start is cheaper than a strip.
const TINY: usize = 4;
/// Tiles must have this many more starts to look at for each letter that they have to prepare.
const REPAYING: usize = 16;

/// What the tiles need. It lasts from one piece to the next.
pub struct Tiling {
    tile: Tile,
    probes: Probes,
    grams: Option<Grams>,
}

pub struct Filter<'a> {
    backend: Backend,
    pattern: &'a [u8],
    text: &'a [u8],
    /// The first start that may still be a match. It never moves back.
    next: usize,
    /// The tile holds the candidates before this start. It is 0 until this piece has a tile.
    tile_end: usize,
    /// The start of the last comparison.
    last_compared: usize,
    /// The partial match that has got furthest into the text. The automaton goes on from it.
    furthest: State,
}

/// The filter stops early, and `Filter::furthest` says where.
struct HandOver;

impl<'a> Filter<'a> {
    #[inline]
    pub fn new(backend: Backend, pattern: &'a [u8], text: &'a [u8]) -> Self {
        let furthest = State { at: 0, matched: 0 };
        Filter { backend, pattern, text, next: 0, tile_end: 0, last_compared: 0, furthest }
    }

    /// Takes over from the automaton in `state`, and returns the state in which it hands back.
    #[inline]
    pub fn take_over(
        &mut self,
        state: State,
        tiling: &mut Option<Box<Tiling>>,
        matches: &mut Matches,
    ) -> State {
        // A whole match has been reported already.
        let is_whole = state.matched == self.pattern.len();
        self.next = self.next.max(state.at - state.matched + is_whole as usize);
        self.furthest = state;
        match self.look_at_all(tiling, matches) {
            Ok(()) => State { at: self.text.len(), matched: 0 },
            Err(HandOver) => self.furthest,
        }
    }

    /// Goes through every start from `next` on, unless it has to hand over.
    #[inline(always)]
    fn look_at_all(
        &mut self,
        tiling: &mut Option<Box<Tiling>>,
        matches: &mut Matches,
    ) -> Result<(), HandOver> {
        if self.text.len() <= TINY {
            return self.compare(self.next, (1 << (self.text.len() - self.next)) - 1, matches);
        }
        if self.text.len() >= TILE + SPAN + REPAYING * self.pattern.len().min(REACH) {
            self.look_in_tiles(tiling, matches)?;
        }
        self.backend.call(
            #[inline(always)]
            || self.look_in_strips(matches),
        )
    }

    #[inline(never)]
    fn look_in_tiles(
        &mut self,
        tiling: &mut Option<Box<Tiling>>,
        matches: &mut Matches,
    ) -> Result<(), HandOver> {
        let (text, pattern) = (self.text, self.pattern);
        let Tiling { tile, probes, grams } = &mut **tiling.get_or_insert_with(|| {
            let grams = (pattern.len() > SPAN).then(|| Grams::new(pattern));
            Box::new(Tiling { tile: Tile::new(), probes: Probes::new(pattern), grams })
        });
        // The last tile overlaps the one before, so as to end as near the text's end as it can.
        let last = text.len() - SPAN - TILE;
        loop {
            self.next = grams.as_ref().map_or(self.next, |grams| grams.skip(text, self.next));
            if self.next >= last + TILE {
                return Ok(());
            }
            if self.next >= self.tile_end {
                tile.cover(self.next.min(last), self.next);
                self.tile_end = tile.start + TILE;
                probes.apply(self.backend, tile, text);
            }
            if tile.is_exact && !matches.has_listener() {
                matches.count += tile.count as u64;
            } else {
                for Candidates { first, bits, are_exact } in tile.candidates_from(self.next) {
                    if are_exact {
                        matches.add_bits(first, bits);
                    } else {
                        self.compare(first, bits, matches)?;
                    }
                }
            }
            self.next = self.tile_end;
            if tile.is_exact {
                // From an earlier state, the automaton would find these matches again.
                self.furthest = State { at: self.next, matched: 0 };
            }
        }
    }

    #[inline(always)]
    fn look_in_strips(&mut self, matches: &mut Matches) -> Result<(), HandOver> {
        let (text, pattern, mut next) = (self.text, self.pattern, self.next);
        while next < text.len() {
            let Candidates { first, bits, are_exact } = strip::candidates(text, next, pattern);
            if !are_exact {
                self.compare(first, bits, matches)?;
            } else if bits != 0 {
                // Where the pattern does not fit, an exact candidate matches up to the text's end.
                let fitting = (text.len() + 1).saturating_sub(first + pattern.len());
                let cut_off = if fitting < STRIP { bits >> fitting << fitting } else { 0 };
                matches.add_bits(first, bits - cut_off);
                if cut_off != 0 {
                    let start = first + cut_off.trailing_zeros() as usize;
                    self.furthest = State { at: text.len(), matched: text.len() - start };
                    return Err(HandOver);
                }
            }
            next = first + STRIP;
        }
        Ok(())
    }

    /// Compares the pattern at `first + i` for each set bit `i`. Stops at a comparison that
    /// reaches the end of the text, or that reads too much a second time.
    #[inline(never)]
    fn compare(&mut self, first: usize, bits: u64, matches: &mut Matches) -> Result<(), HandOver> {
        for start in (Batch::Marked { first: first as u64, bits }).map(|start| start as usize) {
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
            if start + matched == self.text.len() || read_again > allowed {
                return Err(HandOver);
            }
        }
        Ok(())
    }
}
