//! Chooses the probes for a tile, and decides when to stop probing.
//!
//! `mod.rs` defines probes and candidates. `tile.rs` defines tiles, and builds the bitmap that a
//! probe needs.

use super::tile::{Tile, SPAN};
use crate::vector::Backend;

/// The filter examines only this many bytes at the start of the pattern, both here and in
/// `grams.rs`.
pub const REACH: usize = 1024;
/// After each batch of this many probes, the remaining candidates are counted again.
const BATCH: usize = 16;
/// We estimate the cost of probing in *steps*. One step either builds a bitmap or runs one batch of
/// probes. Comparing `FEW` candidates with the pattern costs about as much as one step.
const FEW: usize = 4;

/// All the occurrences of one byte value in a *window*, which is `SPAN` consecutive bytes of the
/// pattern. One bitmap is enough to probe all of these occurrences.
#[derive(PartialEq)]
struct Places {
    letter: u8,
    /// The index at which this section of the pattern starts.
    from: usize,
    /// Where `letter` occurs in the pattern, as ascending offsets from the index `from`.
    offsets: Vec<u8>,
}

impl Places {
    /// Divides the pattern into windows, and takes the window that contains index `at`. Returns the
    /// occurrences of the byte value `pattern[at]` in that window. If their number exceeds the
    /// parameter `most`, it returns only an evenly spaced selection.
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
    /// Chooses the probes and their order. The first probes are those that usually remove the most
    /// candidates: the pattern's rarest byte values, and then its last and first bytes.
    ///
    /// After those, it adds a probe for each of the pattern's first `SPAN` bytes. This ensures that
    /// a candidate which passes every probe matches at least `SPAN` bytes.
    pub fn new(pattern: &[u8]) -> Self {
        let (are_complete, pattern) = (pattern.len() <= SPAN, &pattern[..pattern.len().min(REACH)]);
        let mut counts = [0u16; 256];
        pattern.iter().for_each(|&letter| counts[letter as usize] += 1);
        let rarity = |&at: &usize| counts[pattern[at] as usize];
        let rarest =
            [(0..pattern.len()).rev().min_by_key(rarity), (0..pattern.len()).min_by_key(rarity)];
        let mut probes = Probes { places: Vec::new(), steps: 0, are_complete };
        for &at in rarest.iter().flatten().chain(&[pattern.len() - 1, 0]) {
            // We probe the letter `pattern[at]`, and also its other occurrences in the same window
            // of `SPAN` bytes. In the first window, we probe all of them, because every byte there
            // needs a probe anyway. Probes in a later window are optional, so we use at most
            // `BATCH`.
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

    /// Runs the probes in order. It stops early if so few candidates remain that more probes are
    /// unlikely to save time.
    pub fn apply(&self, backend: Backend, tile: &mut Tile, text: &[u8]) {
        backend.call(
            #[inline(always)]
            || {
                // Probing stops when at most `few` candidates remain. For a short pattern, the
                // probes can check every byte, and then no comparison is needed. For a long
                // pattern, we must compare the candidates anyway, so we accept more of them and
                // stop probing earlier.
                let mut few = if self.are_complete { FEW } else { 4 * FEW };
                let mut steps_left = self.steps;
                for places in &self.places {
                    let Places { letter, from, offsets } = places;
                    let (furthest, before) = (offsets[offsets.len() - 1] as usize, tile.count);
                    steps_left -= places.steps();
                    // Skip these probes if their bitmap would need text beyond the end of `text`.
                    // This never happens for the first `SPAN` bytes of the pattern, because the
                    // filter uses a tile only if at least that many text bytes follow it.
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
                    // If the probes for `letter` removed almost no candidates, the remaining
                    // candidates are probably real matches, and more probes will not remove them.
                    // So we normally stop probing, and compare each candidate with the pattern.
                    //
                    // We continue probing only if comparing would cost more than twice as much as
                    // all the remaining probes. For a short pattern, those probes make the
                    // comparisons unnecessary. The factor of two is a margin, because comparing may
                    // switch to KMP and so cost less than we estimate.
                    if before - tile.count <= FEW.max(before / 8) {
                        few = few.max(2 * FEW * steps_left);
                    }
                }
                tile.is_exact = self.are_complete;
            },
        )
    }
}
