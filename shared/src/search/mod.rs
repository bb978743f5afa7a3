//! The tuned search: `kmp::Matcher` for bytes, and still O(n + m).

mod scan;

mod table;
mod tile;

mod probes;
mod strip;

mod grams;

use self::scan::{Pattern, Scan};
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
    pattern: Pattern,
    /// The automaton's state after the `seen` bytes; `None` before any piece.
    matched: Option<usize>,
    seen: u64,
}

impl Searcher {
    #[inline]
    pub fn new(pattern: impl Into<Vec<u8>>) -> Self {
        let pattern = Pattern { bytes: pattern.into(), table: None, grams: None, probes: None };
        Searcher { backend: Backend::Avx2, pattern, matched: None, seen: 0 }
    }

    /// Reports the matches that end in `piece` by their 1-based starts in the whole text.
    pub fn feed(&mut self, piece: &[u8], report: impl FnMut(Batch)) {
        self.search(piece, false, report);
    }

    /// Feeds `piece` and counts the matches that end in it.
    #[inline]
    pub fn count_in(&mut self, piece: &[u8]) -> u64 {
        let mut total = 0;
        self.search(piece, true, |starts| total += starts.count() as u64);
        total
    }

    /// Reports `fail[1..=m]`.
    pub fn fail_table(&mut self, report: impl FnMut(Batch)) {
        let Pattern { bytes, table, .. } = &mut self.pattern;
        table.get_or_insert_with(|| Table::new(bytes)).list(report);
    }

    #[inline(always)]
    fn search(&mut self, text: &[u8], count_only: bool, mut report: impl FnMut(Batch)) {
        let (pattern, origin) = (&mut self.pattern, self.seen + 1);
        self.seen += text.len() as u64;
        self.matched = Some(if pattern.bytes.is_empty() {
            // It ends after each byte, and once before them all.
            let before_all = self.matched.is_none() as usize;
            let first = origin + 1 - before_all as u64;
            report(Batch::Spaced { first, step: 1, count: text.len() + before_all });
            0
        } else {
            let matched = self.matched.unwrap_or(0);
            Scan { pattern, text, origin, count_only, report, at: 0, matched, open: 0, unpassed: 0 }
                .finish(self.backend)
        });
    }
}

/// Reports the length of every non-empty border of `word`, ascending.
pub fn borders(word: &[u8], report: impl FnMut(Batch)) {
    Table::new(word).list_borders(word.len(), report);
}
