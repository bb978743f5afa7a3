// Knuth-Morris-Pratt, 1-indexed: O(n + m) time, O(m) memory.
// A border is a prefix that is also a suffix, shorter than the whole.
// The empty pattern starts at each of 1..=n + 1; one longer than the text, nowhere.

/// `fail[i]` is the longest border of the first `i` symbols; `fail[0]` is 0.
/// For `ababa`, `fail[1..]` is 0 0 1 2 3.
pub fn fail<T: Eq>(pattern: &[T]) -> Vec<usize> {
    let mut fail = vec![0; pattern.len() + 1];
    for len in 2..pattern.len() + 1 {
        fail[len] = step(pattern, &fail, fail[len - 1], &pattern[len - 1]);
    }
    fail
}

/// Every non-empty border of the first `len` symbols, longest first.
pub fn borders(fail: &[usize], len: usize) -> impl Iterator<Item = usize> + '_ {
    std::iter::successors(Some(fail[len]), move |&b| Some(fail[b])).take_while(|&b| b > 0)
}

/// How much of the pattern is matched after one more symbol, if `matched` was before it.
/// Start from 0. A result of `pattern.len()` is a match, and may be passed back in.
pub fn step<T: Eq>(pattern: &[T], fail: &[usize], mut matched: usize, symbol: &T) -> usize {
    while pattern.get(matched) != Some(symbol) {
        if matched == 0 {
            return 0;
        }
        matched = fail[matched];
    }
    matched + 1
}

/// Every start, lazily and ascending. Matches may overlap.
///
/// ```
/// assert!(shared::kmp::starts(b"ababa", b"aba").eq([1, 3]));
/// ```
pub fn starts<'a, T: Eq>(text: &'a [T], pattern: &'a [T]) -> impl Iterator<Item = usize> + 'a {
    let (fail, mut matched) = (fail(pattern), 0);
    (0..text.len() + 1).filter_map(move |seen| {
        if seen > 0 {
            matched = step(pattern, &fail, matched, &text[seen - 1]);
        }
        (matched == pattern.len()).then(|| seen - matched + 1)
    })
}

/// How many matches there are.
pub fn count<T: Eq>(text: &[T], pattern: &[T]) -> usize {
    starts(text, pattern).count()
}

/// Counts from the left, skipping each match that overlaps a counted one.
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

/// The first start.
pub fn find<T: Eq>(text: &[T], pattern: &[T]) -> Option<usize> {
    starts(text, pattern).next()
}

/// The first start at or after position `from`.
pub fn find_from<T: Eq>(text: &[T], pattern: &[T], from: usize) -> Option<usize> {
    let skipped = from.saturating_sub(1);
    find(text.get(skipped..)?, pattern).map(|start| start + skipped)
}

pub fn contains<T: Eq>(text: &[T], pattern: &[T]) -> bool {
    find(text, pattern).is_some()
}

/// Searches a text that arrives piece by piece.
pub struct Matcher<'a, T> {
    pattern: &'a [T],
    fail: Vec<usize>,
    /// The longest prefix of the pattern that ends the `seen` symbols.
    matched: usize,
    seen: usize,
    last_start: usize,
}

impl<'a, T: Eq> Matcher<'a, T> {
    pub fn new(pattern: &'a [T]) -> Self {
        Matcher { pattern, fail: fail(pattern), matched: 0, seen: 0, last_start: 0 }
    }

    /// Reports each match that ends in `piece` by its start in the whole text.
    pub fn feed(&mut self, piece: &[T], mut report: impl FnMut(usize)) {
        self.take_start().into_iter().for_each(&mut report);
        piece.iter().filter_map(|symbol| self.push(symbol)).for_each(report);
    }

    fn push(&mut self, symbol: &T) -> Option<usize> {
        self.matched = step(self.pattern, &self.fail, self.matched, symbol);
        self.seen += 1;
        self.take_start()
    }

    /// The match that ends here, once.
    fn take_start(&mut self) -> Option<usize> {
        let start = self.seen - self.matched + 1;
        if self.matched < self.pattern.len() || start == self.last_start {
            return None;
        }
        self.last_start = start;
        Some(start)
    }
}
