//! The tables of other textbooks, as views of `kmp::fail`. All are 0-indexed.

use crate::kmp;

/// Entry `i` is the longest border of `pattern[..=i]`: m entries.
pub fn prefix_function<T: Eq>(pattern: &[T]) -> Vec<usize> {
    kmp::fail(pattern).split_off(1)
}

/// Entry `i` is the index to try after a mismatch at index `i`; -1 gives up
/// the text's symbol. m + 1 entries: the last is for after a match.
pub fn next<T: Eq>(pattern: &[T]) -> Vec<isize> {
    let mut next: Vec<isize> = kmp::fail(pattern).iter().map(|&len| len as isize).collect();
    next[0] = -1;
    next
}

/// `next` without the tries that must fail on the same symbol: m entries.
pub fn nextval<T: Eq>(pattern: &[T]) -> Vec<isize> {
    let mut nextval = next(pattern);
    nextval.pop();
    for index in 1..pattern.len() {
        let retry = nextval[index] as usize;
        if pattern[index] == pattern[retry] {
            nextval[index] = nextval[retry];
        }
    }
    nextval
}
