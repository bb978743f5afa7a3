//! The tuned search: `kmp::Matcher` for bytes, and still O(n + m).
//!
//! KMP takes one step for each byte, but in most texts nearly every start fails at once. So a
//! *filter* goes first. It *probes* many starts together, by asking of each whether one chosen
//! letter of the pattern is in its place. The starts that pass every probe are *candidates*, and
//! each is compared with the whole pattern. In a periodic text those comparisons would read the
//! same bytes over and over, so the filter then hands over to the KMP *automaton*, which hands
//! back once it is no longer the faster. `docs/algorithm.md` draws both at work.
//!
//! | File | Its part |
//! |---|---|
//! | `filter.rs` | compares the candidates, and decides when to hand over |
//! | `tile.rs`, `probes.rs` | find the candidates in a long text, 4,096 starts at a time |
//! | `strip.rs` | finds them in a short text, 64 starts at a time |
//! | `grams.rs` | skips starts for a long pattern, without a probe |
//! | `automaton.rs` | takes a turn, and decides when to hand back |
//! | `table.rs`, `short_borders.rs` | the `fail` table, and the automaton's moves on it |
//! | `matches.rs` | counts the matches, or passes them on |
//!
//! # Why it is linear
//!
//! 1. The filter never goes back to a start, and it probes each a bounded number of times.
//! 2. The automaton goes on from the furthest byte that was compared, and never steps back.
//!    So it costs what KMP costs, and only one comparison reads a byte for the first time.
//! 3. A comparison may read again at most `OVERLAP` bytes for each start since the comparison
//!    before it, which makes `OVERLAP * n` in all.
//! 4. One that reads more again is the last before the automaton. When that hands back, all but
//!    `MAX_MATCHED_AT_SWITCH` of those bytes lie behind every start that is left, so none is paid for twice.
//!
//! # Why no long text makes it slow
//!
//! A comparison, or a move of the automaton, costs as much as several steps of plain KMP. So there
//! must be few of them for each byte, whatever the text.
//!
//! 1. After the automaton's turn the filter goes on with the candidates that it has. A turn makes
//!    it probe nothing again.
//! 2. A tile is probed until its candidates cost less than the probes that are left, or else until
//!    each of them matches the pattern's first `SPAN` letters, which is 128.
//! 3. Two such candidates are then at least `SPAN / (OVERLAP + 1)` bytes apart, which is 42. Or
//!    else they lie in a periodic run, which the automaton crosses in one move.
//! 4. The automaton keeps the text only while its moves average `TILE_PACE` bytes, or while more
//!    than `MAX_MATCHED_AT_SWITCH` are matched. It then falls back far, or else into such a run.
//!
//! Strips probe at most 64 letters, and cost more for each, so a short text has a weaker bound.

mod automaton;
mod filter;
mod grams;
mod matches;
mod probes;
mod short_borders;
mod strip;
mod table;
mod tile;

use self::filter::{Filter, Tiling};
use self::matches::Matches;
use self::table::Table;
use crate::batch::Batch;
use crate::vector::Backend;

/// Searches one text, whole or piece by piece. It finds what `kmp::starts` finds.
///
/// ```
/// let mut searcher = shared::search::Searcher::new("aba");
/// assert_eq!(searcher.count_in(b"abab") + searcher.count_in(b"a"), 2);
/// ```
pub struct Searcher {
    pub backend: Backend,
    pattern: Vec<u8>,
    /// These two are made when first needed. A short text seldom needs either.
    table: Option<Table>,
    tiling: Option<Box<Tiling>>,
    /// How much of the pattern is matched after the `seen` bytes; `None` before any piece.
    matched: Option<usize>,
    seen: u64,
}

impl Searcher {
    #[inline]
    pub fn new(pattern: impl Into<Vec<u8>>) -> Self {
        let (backend, pattern) = (Backend::Avx2, pattern.into());
        Searcher { backend, pattern, table: None, tiling: None, matched: None, seen: 0 }
    }

    /// Reports the matches that end in `piece` by their 1-based starts in the whole text.
    pub fn feed(&mut self, piece: &[u8], mut report: impl FnMut(Batch)) {
        self.search(piece, &mut Matches::new(self.seen, Some(&mut report)));
    }

    /// Feeds `piece` and counts the matches that end in it.
    #[inline]
    pub fn count_in(&mut self, piece: &[u8]) -> u64 {
        let mut matches = Matches::new(self.seen, None);
        self.search(piece, &mut matches);
        matches.count
    }

    /// Reports `fail[1..=m]`.
    pub fn fail_table(&mut self, report: impl FnMut(Batch)) {
        let pattern = &self.pattern;
        self.table.get_or_insert_with(|| Table::new(pattern)).list(report);
    }

    fn search(&mut self, text: &[u8], matches: &mut Matches) {
        let mut matched = self.matched.unwrap_or(0);
        if self.pattern.is_empty() {
            // It ends after each byte, and once before them all.
            let first_end = self.matched.is_some() as usize;
            matches.add_spaced(first_end, 0, 1, text.len() + 1 - first_end);
        } else {
            let filter = Filter::new(self.backend, &self.pattern, &mut self.table, text);
            matched = filter.search(matched, &mut self.tiling, matches);
        }
        self.matched = Some(matched);
        self.seen += text.len() as u64;
    }
}

/// Reports the length of every non-empty border of `word`, ascending.
pub fn borders(word: &[u8], report: impl FnMut(Batch)) {
    Table::new(word).list_borders(word.len(), report);
}
