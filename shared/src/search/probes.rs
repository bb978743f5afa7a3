//! Which of the pattern's bytes a tile is probed for, and when to stop.

use super::tile::{Tile, SPAN, STEP, TILE};

/// The filter knows this many first bytes of the pattern. Longer matches suit the automaton.
pub const REACH: usize = 1024;
/// How many offsets are probed between two looks at what is alive.
const ROUND: usize = 16;
/// To compare this many starts directly costs about as much as a round.
const FEW: usize = 4;

/// Places of one letter in one `SPAN` of the pattern: one plane serves them all.
struct Probe {
    letter: u8,
    part: usize,
    /// Counted from `part`, ascending.
    offsets: Vec<u8>,
}

pub struct Probes {
    probes: Vec<Probe>,
    /// They cover every byte of the pattern.
    complete: bool,
}

impl Probes {
    /// First come the bytes that tend to rule out most: the rarest letter, both ends, and the
    /// end of the first run. A pattern that fits in one plane goes on with all the others.
    pub fn new(pattern: &[u8]) -> Self {
        let (complete, pattern) = (pattern.len() <= SPAN, &pattern[..pattern.len().min(REACH)]);
        let mut counts = [0; 256];
        pattern.iter().for_each(|&letter| counts[letter as usize] += 1);
        let rarest = (0..pattern.len()).rev().min_by_key(|&at| counts[pattern[at] as usize]);
        let second_run = pattern.iter().position(|&letter| letter != pattern[0]);
        let telling = [rarest, Some(pattern.len() - 1), Some(0), second_run];
        let others = 0..if complete { pattern.len() } else { 0 };

        let mut probes: Vec<Probe> = Vec::new();
        for at in telling.iter().flatten().copied().chain(others) {
            let (letter, part) = (pattern[at], at - at % SPAN);
            if probes.iter().all(|probe| (probe.letter, probe.part) != (letter, part)) {
                let is_letter = |&k: &u8| pattern.get(part + k as usize) == Some(&letter);
                let mut offsets: Vec<u8> = (0..SPAN as u8).filter(is_letter).collect();
                if !complete && offsets.len() > ROUND {
                    let spread = |index| offsets[index * (offsets.len() - 1) / (ROUND - 1)];
                    offsets = (0..ROUND).map(spread).collect();
                }
                probes.push(Probe { letter, part, offsets });
            }
        }
        Probes { probes, complete }
    }

    /// Probes for as long as that is cheaper than to compare the starts that are alive.
    #[inline(always)]
    pub fn apply(&self, tile: &mut Tile, text: &[u8]) {
        for (index, Probe { letter, part, offsets }) in self.probes.iter().enumerate() {
            let (from, before) = (tile.start + part, tile.alive);
            let span = (offsets[offsets.len() - 1] as usize + STEP - 1) / STEP * STEP;
            match text.get(from..from + TILE + span) {
                Some(rows) => tile.draw(rows, *letter),
                // Far into a long pattern, the bytes may be in the next piece.
                None => continue,
            }
            for round in offsets.chunks(ROUND) {
                if tile.alive <= FEW / 2 {
                    return;
                }
                tile.probe(round);
            }
            // What probes no longer thin out is left to the comparisons and the automaton.
            let left = self.probes.len() - 1 - index;
            let affordable = if self.complete { FEW * left } else { TILE / 4 };
            let stalled = before - tile.alive <= FEW.max(before / 8);
            if left > 0 && tile.alive <= if stalled { affordable } else { FEW / 2 } {
                return;
            }
        }
        tile.proven = self.complete;
    }
}
