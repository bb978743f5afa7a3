//! Chooses which bytes of the pattern a tile is probed for, and decides when to stop probing.
//! `tile.rs` defines tiles and bitmaps, and performs the probes.

use super::tile::{Tile, SPAN};
use crate::vector::Backend;

/// Probes and q-grams use only this many bytes at the start of the pattern.
pub const REACH: usize = 1024;
/// The number of offsets that are probed before the remaining candidates are counted again.
const BATCH: usize = 16;
/// Comparing this many candidates costs about as much as one *step* of probing. A step is either
/// building one bitmap or probing one batch of offsets.
const FEW: usize = 4;

/// The places at which one byte value occurs in a window of `SPAN` bytes of the pattern. One bitmap
/// is enough to probe all of these places.
#[derive(PartialEq)]
struct Places {
    letter: u8,
    /// The index in the pattern at which the window starts.
    from: usize,
    /// The places, as ascending offsets from the start of the window.
    offsets: Vec<u8>,
}

impl Places {
    /// Finds the places of the byte `pattern[at]` in the window that contains `at`. If there are
    /// more than `most` places, it keeps `most` of them, evenly spread.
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
    /// Whether the probes cover every byte of the pattern.
    are_complete: bool,
}

impl Probes {
    /// Orders the probes so that those which usually remove the most candidates come first. These
    /// are the last and the first occurrence of a rarest byte, and then the pattern's last and
    /// first bytes.
    ///
    /// Probes for all of the first `SPAN` bytes follow. They ensure that no text can leave a tile
    /// with many candidates that fail after only a few bytes.
    pub fn new(pattern: &[u8]) -> Self {
        let (are_complete, pattern) = (pattern.len() <= SPAN, &pattern[..pattern.len().min(REACH)]);
        let mut counts = [0u16; 256];
        pattern.iter().for_each(|&letter| counts[letter as usize] += 1);
        let rarity = |&at: &usize| counts[pattern[at] as usize];
        let rarest =
            [(0..pattern.len()).rev().min_by_key(rarity), (0..pattern.len()).min_by_key(rarity)];
        let mut probes = Probes { places: Vec::new(), steps: 0, are_complete };
        for &at in rarest.iter().flatten().chain(&[pattern.len() - 1, 0]) {
            // Probes beyond the first `SPAN` bytes are optional and may not help, so they get only
            // one batch.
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

    /// Probes the tile until comparing the remaining candidates is cheaper than probing further.
    pub fn apply(&self, backend: Backend, tile: &mut Tile, text: &[u8]) {
        backend.call(
            #[inline(always)]
            || {
                // Probing stops when at most `few` candidates remain. For a long pattern it stops
                // earlier, because real matches must be compared in any case.
                let mut few = if self.are_complete { FEW } else { 4 * FEW };
                let mut steps_left = self.steps;
                for places in &self.places {
                    let Places { letter, from, offsets } = places;
                    let (furthest, before) = (offsets[offsets.len() - 1] as usize, tile.count);
                    steps_left -= places.steps();
                    // The bitmap cannot be built if it needs text beyond the end of this piece.
                    // These probes are then skipped.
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
                    // If this bitmap removed almost no candidates, the remaining ones are probably
                    // real matches. They must then be compared unless we run every remaining probe.
                    // So continue only if those probes cost less than half as much as the
                    // comparisons. The margin is there because a KMP phase may make the comparisons
                    // cheaper.
                    if before - tile.count <= FEW.max(before / 8) {
                        few = few.max(2 * FEW * steps_left);
                    }
                }
                tile.is_exact = self.are_complete;
            },
        )
    }
}
