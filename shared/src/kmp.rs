// The Knuth-Morris-Pratt search. Positions start at 1. For a text of n symbols and a pattern of m
// symbols, it takes O(n + m) time and O(m) memory.
//
// A *border* of a string is a shorter string that is both its prefix and its suffix.
// The empty pattern matches at every position from 1 to n + 1. A pattern that is longer than the
// text never matches.

/// `fail[i]` is the length of the longest border of the pattern's first `i` symbols.
/// `fail[0]` is 0. For example, `fail[1..]` for `ababa` is 0 0 1 2 3.
pub fn fail<T: Eq>(pattern: &[T]) -> Vec<usize> {
    // For a short pattern, this allocates faster than `vec![0; ..]` does.
    let mut fail: Vec<usize> = std::iter::repeat(0).take(pattern.len() + 1).collect();
    let mut matched = 0;
    for len in 2..pattern.len() + 1 {
        matched = step(pattern, &fail, matched, &pattern[len - 1]);
        fail[len] = matched;
    }
    fail
}

/// The lengths of all non-empty borders of the pattern's first `len` symbols, longest first.
pub fn borders(fail: &[usize], len: usize) -> impl Iterator<Item = usize> + '_ {
    // This sequence is `fail[len]`, `fail[fail[len]]` and so on.
    let lengths = std::iter::successors(Some(fail[len]), move |&border| Some(fail[border]));
    lengths.take_while(|&border| border > 0)
}

/// Reads one symbol of the text, and returns how many symbols of the pattern are now matched.
/// For `matched`, pass 0 at the start of the text, and the previous result after that.
/// A result of `pattern.len()` means a complete match. You can keep calling `step` after it.
pub fn step<T: Eq>(pattern: &[T], fail: &[usize], mut matched: usize, symbol: &T) -> usize {
    // After a complete match, `get` returns `None`, which counts as a mismatch.
    while pattern.get(matched) != Some(symbol) {
        if matched == 0 {
            return 0;
        }
        matched = fail[matched];
    }
    matched + 1
}

/// Iterates over the start positions of all matches, in ascending order. Positions count from 1,
/// and matches may overlap.
///
/// ```
/// assert!(shared::kmp::starts(b"ababa", b"aba").eq([1, 3]));
/// ```
pub fn starts<'a, T: Eq>(text: &'a [T], pattern: &'a [T]) -> impl Iterator<Item = usize> + 'a {
    let fail = fail(pattern);
    let longest_border = fail[pattern.len()];
    let mut matched = 0;
    // `seen` counts the symbols that have been read. Only the empty pattern matches when it is 0.
    (0..text.len() + 1).filter_map(move |seen| {
        if seen > 0 {
            matched = step(pattern, &fail, matched, &text[seen - 1]);
        }
        if matched < pattern.len() {
            return None;
        }
        // The next match can overlap this match by at most the longest border.
        matched = longest_border;
        Some(seen - pattern.len() + 1)
    })
}

/// Counts the matches, including those that overlap.
pub fn count<T: Eq>(text: &[T], pattern: &[T]) -> usize {
    starts(text, pattern).count()
}

/// Counts matches from left to right, and skips any match that overlaps a counted one.
pub fn count_disjoint<T: Eq>(text: &[T], pattern: &[T]) -> usize {
    let (mut count, mut free) = (0, 1);
    for start in starts(text, pattern) {
        if start >= free {
            count += 1;
            free = start + pattern.len();
        }
    }
    count
}

/// Returns the start position of the first match.
pub fn find<T: Eq>(text: &[T], pattern: &[T]) -> Option<usize> {
    starts(text, pattern).next()
}

/// Returns the start of the first match at or after position `from`. Both positions count from 1.
pub fn find_from<T: Eq>(text: &[T], pattern: &[T], from: usize) -> Option<usize> {
    let skipped = from.saturating_sub(1);
    find(text.get(skipped..)?, pattern).map(|start| start + skipped)
}

/// Returns whether the pattern occurs in the text.
pub fn contains<T: Eq>(text: &[T], pattern: &[T]) -> bool {
    find(text, pattern).is_some()
}

/// Searches a text that arrives in pieces. A match may span several pieces.
pub struct Matcher<'a, T> {
    pattern: &'a [T],
    fail: Vec<usize>,
    /// The length of the longest prefix of the pattern that the text read so far ends with.
    matched: usize,
    seen: usize,
    last_start: usize,
}

impl<'a, T: Eq> Matcher<'a, T> {
    pub fn new(pattern: &'a [T]) -> Self {
        Matcher { pattern, fail: fail(pattern), matched: 0, seen: 0, last_start: 0 }
    }

    /// Reads the next piece of the text. For each match that ends in `piece`, it calls `report`
    /// with the match's start position in the whole text.
    pub fn feed(&mut self, piece: &[T], mut report: impl FnMut(usize)) {
        // The empty pattern has a match before the first symbol.
        if let Some(start) = self.take_start() {
            report(start);
        }
        for symbol in piece {
            self.matched = step(self.pattern, &self.fail, self.matched, symbol);
            self.seen += 1;
            if let Some(start) = self.take_start() {
                report(start);
            }
        }
    }

    /// Returns the start of the match that ends at the current symbol, unless there is no such
    /// match or it was already returned.
    fn take_start(&mut self) -> Option<usize> {
        let start = self.seen - self.matched + 1;
        if self.matched < self.pattern.len() || start == self.last_start {
            return None;
        }
        self.last_start = start;
        Some(start)
    }
}
