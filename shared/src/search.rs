//! The tuned search: `kmp::Matcher` for bytes, still O(n + m).

use super::automaton::Automaton;
use super::filter::{below, Filter};
use super::vector::{common_prefix, Backend, Job, Vector};

/// The filter may take over, and read again, this many matched bytes.
const LITTLE: usize = 64;

/// Ascending 1-based starts: `first + i` for each set bit `i`, or evenly spaced.
#[derive(Clone, Copy)]
pub enum Starts {
    Marked { first: u64, bits: u64 },
    Spaced { first: u64, step: usize, count: usize },
}

impl Iterator for Starts {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        match self {
            Starts::Marked { bits: 0, .. } | Starts::Spaced { count: 0, .. } => None,
            Starts::Marked { first, bits } => {
                let start = *first + bits.trailing_zeros() as u64;
                *bits &= *bits - 1;
                Some(start)
            }
            Starts::Spaced { first, step, count } => {
                *count -= 1;
                Some(std::mem::replace(first, *first + *step as u64))
            }
        }
    }

    #[inline]
    fn count(self) -> usize {
        match self {
            Starts::Marked { bits, .. } => bits.count_ones() as usize,
            Starts::Spaced { count, .. } => count,
        }
    }
}

/// Searches one text, whole or piece by piece.
///
/// ```
/// let mut searcher = shared::search::Searcher::new("aba");
/// assert_eq!(searcher.count(b"abab") + searcher.count(b"a"), 2);
/// ```
pub struct Searcher {
    pub backend: Backend,
    automaton: Automaton,
    filter: Filter,
    /// The automaton's state after the `seen` bytes; `None` before any piece.
    matched: Option<usize>,
    seen: u64,
}

impl Searcher {
    pub fn new(pattern: impl Into<Vec<u8>>) -> Self {
        let automaton = Automaton::new(pattern.into());
        let filter = Filter::new(&automaton.pattern);
        Searcher { backend: Backend::Avx2, automaton, filter, matched: None, seen: 0 }
    }

    /// `fail[1..=m]`.
    pub fn fail_table(&self) -> impl Iterator<Item = u64> + '_ {
        self.automaton.fail_table()
    }

    /// Reports the matches that end in `piece` by their starts in the whole text.
    pub fn feed(&mut self, piece: &[u8], mut report: impl FnMut(Starts)) {
        let matched = if self.automaton.pattern.is_empty() {
            let fresh = self.matched.is_none() as usize;
            let first = self.seen + 2 - fresh as u64;
            report(Starts::Spaced { first, step: 1, count: piece.len() + fresh });
            0
        } else {
            self.backend.run(Scan { searcher: self, text: piece, report })
        };
        self.matched = Some(matched);
        self.seen += piece.len() as u64;
        self.filter.forget();
    }

    /// Feeds `piece` and counts the matches that end in it.
    pub fn count(&mut self, piece: &[u8]) -> u64 {
        let mut count = 0;
        self.feed(piece, |starts| count += starts.count() as u64);
        count
    }
}

struct Scan<'a, F> {
    searcher: &'a mut Searcher,
    text: &'a [u8],
    report: F,
}

impl<F: FnMut(Starts)> Job for Scan<'_, F> {
    /// Returns the state at the end of the text.
    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let Scan { searcher, text, mut report } = self;
        let Searcher { automaton, filter, seen, matched, .. } = searcher;
        let (pattern, origin) = (&automaton.pattern[..], *seen + 1);
        let (mut at, mut matched) = (0, matched.unwrap_or(0));
        // Bit `i` is a start at `window + i` to check; from `unfiltered` on, all are open.
        let (mut window, mut candidates, mut unfiltered) = (0, 0u128, 0);
        loop {
            // The automaton runs until little is matched, all of it in this piece.
            loop {
                if at == text.len() {
                    return matched;
                }
                let stride = automaton.stride::<V>(matched, text, at);
                let step = stride.cycle;
                if stride.first + step > pattern.len() && stride.len >= step {
                    let first = origin + (at + step) as u64 - pattern.len() as u64;
                    report(Starts::Spaced { first, step, count: stride.len / step });
                }
                at += stride.len;
                matched = stride.state(stride.len - 1);
                if matched <= LITTLE.min(at) && at < text.len() {
                    break;
                }
            }
            let open = at - matched + (matched == pattern.len()) as usize;
            candidates &= !below(open - window);
            unfiltered = unfiltered.max(open);

            // The filter runs until a candidate matches long, periodically or to the end.
            loop {
                while candidates == 0 {
                    if unfiltered >= text.len() {
                        return 0;
                    }
                    window = unfiltered;
                    unfiltered += 4 * V::WIDTH;
                    candidates = filter.candidates::<V>(&text[window..]);
                    if filter.count == pattern.len() {
                        // With every byte probed, each candidate that fits is a match.
                        let fits = below((text.len() - window + 1).saturating_sub(pattern.len()));
                        let (first, bits) = (origin + window as u64, candidates & fits);
                        report(Starts::Marked { first, bits: bits as u64 });
                        report(Starts::Marked { first: first + 64, bits: (bits >> 64) as u64 });
                        candidates &= !fits;
                    }
                }
                let start = window + candidates.trailing_zeros() as usize;
                candidates &= candidates - 1;
                matched = common_prefix::<V>(&text[start..], pattern);
                at = start + matched;
                let first = origin + start as u64;
                report(Starts::Marked { first, bits: (matched == pattern.len()) as u64 });
                if at == text.len() {
                    return matched;
                }
                filter.learn(pattern, first, matched);
                if matched > LITTLE || automaton.fail(matched) > matched / 2 + 2 {
                    break;
                }
            }
        }
    }
}
