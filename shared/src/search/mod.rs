//! The tuned search: `kmp::Matcher` for bytes, still O(n + m).

mod filter;
mod table;

use self::filter::Filter;
use self::table::Table;
use crate::batch::Batch::{self, Marked, Spaced};
use crate::vector::{below, common_prefix, Backend, Job, Vector};

/// The filter may take over, and read again, this many matched bytes.
const LITTLE: usize = 64;

/// Searches one text, whole or piece by piece. It finds what `kmp::starts` finds.
///
/// ```
/// let mut searcher = shared::search::Searcher::new("aba");
/// assert_eq!(searcher.count_in(b"abab") + searcher.count_in(b"a"), 2);
/// ```
pub struct Searcher {
    pub backend: Backend,
    pattern: Vec<u8>,
    /// Built when first needed: a short text seldom needs it.
    table: Option<Table>,
    filter: Filter,
    /// The automaton's state after the `seen` bytes; `None` before any piece.
    matched: Option<usize>,
    seen: u64,
}

impl Searcher {
    pub fn new(pattern: impl Into<Vec<u8>>) -> Self {
        let (pattern, filter) = (pattern.into(), Filter::default());
        Searcher { backend: Backend::Avx2, pattern, table: None, filter, matched: None, seen: 0 }
    }

    /// Reports `fail[1..=m]`.
    pub fn fail_table(&mut self, report: impl FnMut(Batch)) {
        built(&mut self.table, &self.pattern).list(report);
    }

    /// Feeds `piece` and counts the matches that end in it.
    pub fn count_in(&mut self, piece: &[u8]) -> u64 {
        let mut total = 0;
        self.feed(piece, |starts| total += starts.count() as u64);
        total
    }

    /// Reports the matches that end in `piece` by their 1-based starts in the whole text.
    pub fn feed(&mut self, piece: &[u8], mut report: impl FnMut(Batch)) {
        self.filter.refresh(&self.pattern);
        self.matched = Some(if self.pattern.is_empty() {
            let fresh = self.matched.is_none() as usize;
            let first = self.seen + 2 - fresh as u64;
            report(Spaced { first, step: 1, count: piece.len() + fresh });
            0
        } else {
            self.backend.run(Scan(self, piece, report))
        });
        self.seen += piece.len() as u64;
    }
}

fn built<'a>(table: &'a mut Option<Table>, pattern: &[u8]) -> &'a Table {
    table.get_or_insert_with(|| Table::new(pattern))
}

struct Scan<'a, F>(&'a mut Searcher, &'a [u8], F);

impl<F: FnMut(Batch)> Job for Scan<'_, F> {
    /// The state at the end of the text.
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let Scan(Searcher { pattern, table, filter, seen, matched, .. }, text, mut report) = self;
        let (pattern, origin) = (&pattern[..], *seen + 1);
        let (mut at, mut matched) = (0, matched.unwrap_or(0));
        // Bit `i` is a start at `window + i` to check; from `open` on, none is ruled out.
        let (mut window, mut candidates, mut open) = (0, 0u128, 0);
        loop {
            // The automaton runs until little is matched, all of it in this piece.
            while matched > 0 {
                if at == text.len() {
                    return matched;
                }
                let table = built(table, pattern);
                let stride = table.stride::<V>(pattern, matched, text, at);
                let step = stride.cycle;
                if stride.first + step > pattern.len() && stride.len >= step {
                    let first = origin + (at + step) as u64 - pattern.len() as u64;
                    report(Spaced { first, step, count: stride.len / step });
                }
                at += stride.len;
                matched = stride.state(stride.len - 1);
                if matched <= LITTLE.min(at) && at < text.len() || matched == 0 {
                    let next = at - matched + (matched == pattern.len()) as usize;
                    let next = table.skip_hopeless(text, next);
                    candidates &= !below(next - window);
                    open = open.max(next);
                    break;
                }
            }
            // The filter runs until a candidate matches long, past the next one or to the end.
            loop {
                // With every byte probed, a candidate that fits is a match.
                let exact = filter.count == pattern.len();
                while candidates == 0 && open < text.len() {
                    (window, open) = (open, open + 4 * V::WIDTH);
                    let rest = &text[window..];
                    candidates = filter.candidates::<V>(rest);
                    if exact {
                        let fitting = (rest.len() + 1).saturating_sub(pattern.len());
                        let (first, bits) = (origin + window as u64, candidates & below(fitting));
                        report(Marked { first, bits: bits as u64 });
                        report(Marked { first: first + 64, bits: (bits >> 64) as u64 });
                        if candidates != bits {
                            return rest.len() - (candidates - bits).trailing_zeros() as usize;
                        }
                        candidates = 0;
                    }
                }
                if candidates == 0 {
                    return 0;
                }
                let start = window + candidates.trailing_zeros() as usize;
                candidates &= candidates - 1;
                matched = common_prefix::<V>(&text[start..], pattern);
                at = start + matched;
                let first = origin + start as u64;
                report(Marked { first, bits: (matched == pattern.len()) as u64 });
                if at == text.len() {
                    return matched;
                }
                filter.learn(pattern, first, matched);
                let gap = window + candidates.trailing_zeros() as usize - start;
                if matched > LITTLE.min(2 * gap) {
                    break;
                }
            }
        }
    }
}
