//! Which of the pattern's letters a tile is probed for, and when to stop.

use super::tile::{Tile, SPAN};
use crate::vector::Backend;

/// Probes and q-grams come from this many first bytes of the pattern.
pub const REACH: usize = 1024;
/// How many offsets are probed between two counts of the candidates.
const BATCH: usize = 16;
/// To compare this many candidates costs about as much as a *step*: one plane, or one batch.
const FEW: usize = 4;

/// Places of one letter in `SPAN` bytes of the pattern. One plane serves them all.
#[derive(PartialEq)]
struct Places {
    letter: u8,
    /// Where those bytes begin in the pattern.
    from: usize,
    /// Counted from there, and ascending.
    offsets: Vec<u8>,
}

impl Places {
    /// `pattern[at]`, and other places of that letter nearby: at most `most`, spread evenly.
    fn around(pattern: &[u8], at: usize, most: usize) -> Self {
        let (letter, from) = (pattern[at], at - at % SPAN);
        let mut offsets = Vec::with_capacity(SPAN);
        for (offset, &byte) in (0..SPAN as u8).zip(&pattern[from..]) {
            if byte == letter {
                offsets.push(offset);
            }
        }
        let last = offsets.len() - 1;
        if last >= most {
            (0..most).for_each(|index| offsets[index] = offsets[index * last / (most - 1)]);
            offsets.truncate(most);
        }
        Places { letter, from, offsets }
    }

    fn steps(&self) -> usize {
        1 + self.offsets.len() / BATCH
    }
}

pub struct Probes {
    places: Vec<Places>,
    steps: usize,
    /// Whether they cover every letter of the pattern.
    are_complete: bool,
}

impl Probes {
    /// First come the letters that tend to rule out most: the rarest from each end, then the last
    /// and the first. Then come all of the first `SPAN` letters, so that no text can leave a tile
    /// with many candidates that fail early.
    pub fn new(pattern: &[u8]) -> Self {
        let (are_complete, pattern) = (pattern.len() <= SPAN, &pattern[..pattern.len().min(REACH)]);
        let mut counts = [0u16; 256];
        pattern.iter().for_each(|&letter| counts[letter as usize] += 1);
        let rarity = |&at: &usize| counts[pattern[at] as usize];
        let rarest =
            [(0..pattern.len()).rev().min_by_key(rarity), (0..pattern.len()).min_by_key(rarity)];
        let mut probes = Probes { places: Vec::new(), steps: 0, are_complete };
        for &at in rarest.iter().flatten().chain(&[pattern.len() - 1, 0]) {
            // Beyond the first `SPAN` letters a probe is a guess, so one batch is enough.
            let most = if at < SPAN { SPAN } else { BATCH };
            probes.add(Places::around(pattern, at, most));
        }
        let mut is_added = [false; 256];
        for (at, &letter) in pattern.iter().enumerate().take(SPAN) {
            if !std::mem::replace(&mut is_added[letter as usize], true) {
                probes.add(Places::around(pattern, at, SPAN));
            }
        }
        probes
    }

    fn add(&mut self, places: Places) {
        if !self.places.contains(&places) {
            self.steps += places.steps();
            self.places.push(places);
        }
    }

    /// Probes until so few candidates are left that comparing them is cheaper.
    pub fn apply(&self, backend: Backend, tile: &mut Tile, text: &[u8]) {
        backend.call(
            #[inline(always)]
            || {
                // A long pattern's true matches stay candidates whatever is probed, so more will do.
                let mut few = if self.are_complete { FEW } else { 4 * FEW };
                let mut steps_left = self.steps;
                for places in &self.places {
                    let Places { letter, from, offsets } = places;
                    let (furthest, before) = (offsets[offsets.len() - 1] as usize, tile.count);
                    steps_left -= places.steps();
                    // Far into a long pattern, the bytes to probe may be in the next piece.
                    if before > few
                        && !tile.build_bitmap(&text[tile.start + from..], *letter, furthest)
                    {
                        continue;
                    }
                    for batch in offsets.chunks(BATCH) {
                        if tile.count <= few {
                            return;
                        }
                        tile.probe(batch);
                    }
                    // Candidates that a whole plane hardly thins out are most likely matches, and
                    // only the last step could spare their comparisons. So go on only if the steps
                    // that are left cost under half as much: the automaton may be cheaper still.
                    if before - tile.count <= FEW.max(before / 8) {
                        few = few.max(2 * FEW * steps_left);
                    }
                }
                tile.is_exact = self.are_complete;
            },
        )
    }
}
