//! The optimised search. It finds the same matches as `kmp::Matcher`, for bytes only, and it still
//! takes O(n + m) time.
//!
//! KMP takes one step for each byte. But in most texts, almost every position fails to match after
//! one or two bytes, so a *filter* runs first. One *probe* checks one byte of the pattern at many
//! positions at once. A position that passes all probes is a *candidate*, and the filter compares
//! it with the whole pattern.
//!
//! In a periodic text, those comparisons would read the same bytes again and again. The search then
//! switches to the KMP automaton, and switches back when KMP is no longer faster. The work between
//! these two switches is a *KMP phase*. `docs/search.md` has diagrams.
//!
//! | File | Purpose |
//! |---|---|
//! | `filter.rs` | Compares the candidates, and decides when to switch to KMP. |
//! | `tile.rs`, `probes.rs` | Find the candidates in a long text, `TILE` positions at a time. |
//! | `strip.rs` | Finds the candidates in a short text, `STRIP` positions at a time. |
//! | `grams.rs` | Skips positions at which a long pattern cannot match. |
//! | `phase.rs` | Runs a KMP phase, and decides when to switch back. |
//! | `table.rs`, `short_borders.rs` | Build the `fail` table, and move the automaton. |
//! | `matches.rs` | Counts the matches and reports them to the caller. |
//!
//! # Why the search is linear
//!
//! Preparing a pattern of m bytes takes O(m) time. The rest of the work has four parts, and each
//! part is O(n) for a text of n bytes.
//!
//! 1. Probes. The filter only moves forward, and it probes each position a bounded number of times.
//! 2. Reading new bytes. The search remembers the furthest byte that it has compared, so each byte
//!    is new only once. A KMP phase starts at that byte and never moves backward, so all the phases
//!    together cost no more than plain KMP.
//! 3. Re-reading within the limit. If a comparison starts d positions after the previous
//!    comparison, it may re-read `OVERLAP * d` old bytes. These distances add up to at most n.
//! 4. Re-reading beyond the limit. A comparison that re-reads more starts a KMP phase. After that
//!    phase, the filter resumes at most `MAX_MATCHED_AT_SWITCH` bytes before the furthest byte, and
//!    never compares the earlier bytes again. So such comparisons read each byte once, plus at most
//!    `MAX_MATCHED_AT_SWITCH` bytes for each phase. There are at most n phases.
//!
//! # Why no long text makes it slow
//!
//! One comparison, or one stride of the automaton (see `table.rs`), costs as much as several steps
//! of plain KMP. To stay fast, the search must need only a few of them for a long stretch of text.
//!
//! 1. After a KMP phase, the filter continues with the candidates that it already has. It does not
//!    repeat any probes.
//! 2. Probing a tile stops early only if comparing its candidates costs at most about twice as much
//!    as the remaining probes. Otherwise, every candidate matches the first `SPAN` bytes of the
//!    pattern.
//! 3. Two such candidates are at least `SPAN / (OVERLAP + 1)` bytes apart, unless they are in a
//!    periodic part of the text. The automaton crosses a periodic part in one stride.
//! 4. A KMP phase continues only while its strides average `TILE_PACE` bytes, or while more than
//!    `MAX_MATCHED_AT_SWITCH` bytes are matched. In the second case, a mismatch either shortens the
//!    partial match a lot or leads into a periodic part.
//!
//! Strips probe at most `DEPTH` bytes of the pattern, and each of their probes costs more. So this
//! guarantee is weaker for a short text.

mod filter;
mod grams;
mod matches;
mod phase;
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

/// Searches one text for one pattern, and finds the same matches as `kmp::starts`. The text may be
/// given whole or in pieces, and a match may span several pieces.
///
/// ```
/// let mut searcher = shared::search::Searcher::new("aba");
/// assert_eq!(searcher.count_in(b"abab") + searcher.count_in(b"a"), 2);
/// ```
pub struct Searcher {
    #[doc(hidden)] // The tests set this field, to check the search without AVX2 too.
    pub backend: Backend,
    pattern: Vec<u8>,
    /// `table` and `tiling` are built when they are first needed, because a short text rarely needs
    /// them.
    table: Option<Table>,
    tiling: Option<Box<Tiling>>,
    /// The number of pattern bytes that are matched after the first `seen` bytes of the text. It is
    /// `None` before the first piece.
    matched: Option<usize>,
    seen: u64,
}

impl Searcher {
    #[inline]
    pub fn new(pattern: impl Into<Vec<u8>>) -> Self {
        let (backend, pattern) = (Backend::Avx2, pattern.into());
        Searcher { backend, pattern, table: None, tiling: None, matched: None, seen: 0 }
    }

    /// Searches the next piece of the text. For the matches that end in `piece`, it calls `report`
    /// with batches of their 1-based start positions in the whole text.
    pub fn feed(&mut self, piece: &[u8], mut report: impl FnMut(Batch)) {
        self.search(piece, &mut Matches::new(self.seen, Some(&mut report)));
    }

    /// Searches the next piece of the text, and returns the number of matches that end in it.
    #[inline]
    pub fn count_in(&mut self, piece: &[u8]) -> u64 {
        let mut matches = Matches::new(self.seen, None);
        self.search(piece, &mut matches);
        matches.count
    }

    /// Calls `report` with the pattern's table `fail[1..=m]`, in batches.
    pub fn fail_table(&mut self, report: impl FnMut(Batch)) {
        let pattern = &self.pattern;
        self.table.get_or_insert_with(|| Table::new(pattern)).list(report);
    }

    fn search(&mut self, text: &[u8], matches: &mut Matches) {
        let mut matched = self.matched.unwrap_or(0);
        if self.pattern.is_empty() {
            // The empty pattern matches after every byte, and also once before the first piece.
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

/// Calls `report` with the lengths of all non-empty borders of `word`, in ascending order.
pub fn borders(word: &[u8], report: impl FnMut(Batch)) {
    Table::new(word).list_borders(word.len(), report);
}
