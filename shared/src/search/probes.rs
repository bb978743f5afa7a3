//! Which of the pattern's letters a tile is probed for, and when to stop.

use super::tile::{Tile, SPAN};
use crate::vector::Backend;

/// Probes and q-grams come from this many first bytes of the pattern.
pub const REACH: usize = 1024;
/// How many offsets are probed between two counts of the candidates.
const BATCH: usize = 16;
/// To compare this many candidates costs about as much as to draw one more plane.
const FEW: usize = 4;

/// The places of one letter in `SPAN` bytes of the pattern. One plane serves them all.
struct Places {
    letter: u8,
    /// Where those bytes begin in the pattern.
    from: usize,
    /// Counted from there, and ascending.
    offsets: Vec<u8>,
}

pub struct Probes {
    places: Vec<Places>,
    /// Whether they cover every letter of the pattern.
    are_complete: bool,
}

impl Probes {
    /// First come the letters that tend to rule out most: the rarest from each end, then the
    /// last and the first. A pattern of up to `SPAN` bytes goes on with all the others.
    pub fn new(pattern: &[u8]) -> Self {
        let (are_complete, pattern) = (pattern.len() <= SPAN, &pattern[..pattern.len().min(REACH)]);
        let mut counts = [0u16; 256];
        pattern.iter().for_each(|&letter| counts[letter as usize] += 1);
        let rarity = |&at: &usize| counts[pattern[at] as usize];
        let rarest =
            [(0..pattern.len()).rev().min_by_key(rarity), (0..pattern.len()).min_by_key(rarity)];
        let mut probes = Probes { places: Vec::new(), are_complete };
        for &at in rarest.iter().flatten().chain(&[pattern.len() - 1, 0]) {
            probes.add(pattern, at);
        }
        if are_complete {
            (0..pattern.len()).for_each(|at| probes.add(pattern, at));
        }
        probes
    }

    /// Adds `pattern[at]` with the other places of that letter nearby, unless it is there already.
    fn add(&mut self, pattern: &[u8], at: usize) {
        let (letter, from) = (pattern[at], at - at % SPAN);
        if self.places.iter().any(|known| known.letter == letter && known.from == from) {
            return;
        }
        let mut offsets = Vec::with_capacity(SPAN);
        for (offset, &byte) in (0..SPAN as u8).zip(&pattern[from..]) {
            if byte == letter {
                offsets.push(offset);
            }
        }
        // A long pattern is compared in any case, so one batch, spread evenly, is enough.
        let last = offsets.len() - 1;
        if !self.are_complete && last >= BATCH {
            (0..BATCH).for_each(|index| offsets[index] = offsets[index * last / (BATCH - 1)]);
            offsets.truncate(BATCH);
        }
        self.places.push(Places { letter, from, offsets });
    }

    /// Probes until so few candidates are left that comparing them is cheaper.
    pub fn apply(&self, backend: Backend, tile: &mut Tile, text: &[u8]) {
        backend.call(
            #[inline(always)]
            || {
                // A long pattern's true matches stay candidates whatever is probed, so more will do.
                let few = if self.are_complete { FEW } else { 4 * FEW };
                for Places { letter, from, offsets } in &self.places {
                    let furthest = offsets[offsets.len() - 1] as usize;
                    // Far into a long pattern, the bytes to probe may be in the next piece.
                    if tile.count > few && !tile.draw(&text[tile.start + from..], *letter, furthest)
                    {
                        continue;
                    }
                    for batch in offsets.chunks(BATCH) {
                        if tile.count <= few {
                            return;
                        }
                        tile.probe(batch);
                    }
                }
                tile.is_exact = self.are_complete;
            },
        )
    }
}
