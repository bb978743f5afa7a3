//! Checks that the KMP snippet and the optimised search take linear time, by counting their work.
//! `linear_stdio.rs` does the same for the I/O snippet.
//!
//! The library has no counters, because they would end up in bundles. Instead, this test compiles
//! the real `search/` folder next to its own `kmp` and `vector` modules, which count every call.
//! Each check has a budget, and panics as soon as the budget is used up, so it cannot hang.

mod common;

#[path = "../src/search/mod.rs"]
#[allow(dead_code)]
mod search;

use common::Random;
use search::Searcher;
use shared::batch;
use std::cell::Cell;

/// The work that the optimised search may do for each byte of the text and the pattern. One unit
/// is a byte that is compared or prepared, or a load of eight bytes.
const WORK_PER_BYTE: usize = 8;

thread_local! {
    static BUDGET: Cell<usize> = const { Cell::new(0) };
}

fn spend(work: usize) {
    let left = BUDGET.with(Cell::get).checked_sub(work);
    BUDGET.with(|budget| budget.set(left.expect("the work exceeds the linear budget")));
}

fn with_budget<T>(work: usize, task: impl FnOnce() -> T) -> T {
    BUDGET.with(|budget| budget.set(work));
    task()
}

/// A byte that spends one unit of work whenever it is compared.
#[derive(Clone, Copy, Eq)]
struct Counted(u8);

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        spend(1);
        self.0 == other.0
    }
}

fn counted(bytes: &[u8]) -> Vec<Counted> {
    bytes.iter().copied().map(Counted).collect()
}

mod kmp {
    pub use shared::kmp::borders;

    pub fn fail(pattern: &[u8]) -> Vec<usize> {
        crate::spend(pattern.len());
        shared::kmp::fail(pattern)
    }

    pub fn step(pattern: &[u8], fail: &[usize], matched: usize, byte: &u8) -> usize {
        crate::spend(1);
        shared::kmp::step(pattern, fail, matched, byte)
    }
}

mod memory {
    pub fn reserve<T>(items: &mut Vec<T>, more: usize) {
        crate::spend(more);
        items.reserve(more);
    }
}

#[path = "../src/vector/lanes.rs"]
mod lanes;

mod vector {
    pub use crate::lanes::gather;

    /// `Portable` is left out on purpose. If the search ever chooses it instead of AVX2, this test
    /// no longer compiles.
    #[derive(Clone, Copy)]
    pub enum Backend {
        Avx2,
    }

    impl Backend {
        pub fn call<T>(self, work: impl FnOnce() -> T) -> T {
            work()
        }
    }

    pub fn load(bytes: &[u8]) -> u64 {
        crate::spend(1);
        crate::lanes::load(bytes)
    }

    pub fn common_len(a: &[u8], b: &[u8]) -> usize {
        let len = crate::lanes::common_len(a, b);
        crate::spend(len + 1);
        len
    }
}

struct Case {
    text: Vec<u8>,
    pattern: Vec<u8>,
}

/// Inputs on which a search is quadratic if it compares the pattern again at each position.
fn periodic_cases() -> Vec<Case> {
    let (mut random, mut cases) = (Random::new(1), Vec::new());
    for unit in [&b"A"[..], b"AB", b"AABAB"] {
        let repeated = |len: usize| unit.iter().copied().cycle().take(len).collect::<Vec<u8>>();
        for len in [100, 1000, 10_000] {
            // The random bytes make the search switch back to the filter after each periodic run.
            let mut text = Vec::new();
            for _ in 0..5 {
                text.extend(repeated(3 * len));
                text.extend((0..3000).map(|_| random.pick(b"ABC")));
            }
            let near_miss = [repeated(len - 1), b"C".to_vec()].concat();
            cases.extend(
                [repeated(len), near_miss].map(|pattern| Case { text: text.clone(), pattern }),
            );
        }
    }
    for _ in 0..400 {
        let text = random.near_periodic(30_000);
        let (start, longest) = (random.below(5000), random.pick(&[100, 1000, 10_000]));
        cases.push(Case { pattern: text[start..][..1 + random.below(longest)].to_vec(), text });
    }
    cases
}

#[test]
fn the_optimised_search_does_linear_work() {
    for Case { text, pattern } in periodic_cases() {
        let budget = WORK_PER_BYTE * (text.len() + pattern.len());
        let expected = shared::kmp::count(&text, &pattern);
        // Pieces of 1,000 bytes are searched with strips, and longer pieces with tiles.
        for piece_len in [1000, 1 << 16] {
            let (mut counter, mut lister) =
                (Searcher::new(&pattern[..]), Searcher::new(&pattern[..]));
            let pieces = || text.chunks(piece_len);
            let count: u64 = with_budget(budget, || pieces().map(|it| counter.count_in(it)).sum());
            let mut listed = 0;
            with_budget(budget, || {
                pieces().for_each(|it| lister.feed(it, |found| listed += found.count()))
            });
            assert_eq!([count as usize, listed], [expected; 2]);
        }
    }
}

#[test]
fn the_optimised_table_takes_linear_work() {
    for Case { text, .. } in periodic_cases() {
        let (budget, mut entries) = (WORK_PER_BYTE * text.len(), 0);
        with_budget(budget, || Searcher::new(&text[..]).fail_table(|it| entries += it.count()));
        assert_eq!(entries, text.len());
        with_budget(budget, || search::borders(&text, |_| spend(1)));
    }
}

/// `docs/algorithm.md` promises at most 2m comparisons for the table and 2n for the search.
#[test]
fn the_snippet_makes_at_most_two_comparisons_for_each_symbol() {
    use shared::{kmp, views};
    for case in periodic_cases().iter().take(100) {
        let (text, pattern) = (&counted(&case.text)[..], &counted(&case.pattern)[..]);
        let (table, search) = (2 * pattern.len(), 2 * pattern.len() + 2 * text.len());
        with_budget(table, || kmp::fail(pattern));
        with_budget(table + pattern.len(), || views::nextval(pattern));
        with_budget(search, || kmp::starts(text, pattern).last());
        with_budget(search, || kmp::count(text, pattern));
        with_budget(search, || kmp::count_disjoint(text, pattern));
        with_budget(search, || kmp::find(text, pattern));
        with_budget(search, || kmp::find_from(text, pattern, 2));
        with_budget(search, || kmp::contains(text, pattern));
        with_budget(search, || {
            let mut matcher = kmp::Matcher::new(pattern);
            text.chunks(100).for_each(|piece| matcher.feed(piece, drop));
        });
    }
}

#[test]
fn the_snippet_stops_at_the_first_match() {
    let text = counted(&[b'A'; 1000]);
    assert_eq!(with_budget(4, || shared::kmp::find(&text, &text[..2])), Some(1));
}
