//! The tables that other textbooks use in place of `fail`. They are computed from `kmp::fail`, and
//! they are all 0-indexed. In this file, m is the length of the pattern.

use crate::kmp;

/// Returns m entries. Entry `i` is the length of the longest border of `pattern[..=i]`.
pub fn prefix_function<T: Eq>(pattern: &[T]) -> Vec<usize> {
    kmp::fail(pattern).split_off(1)
}

/// Returns m + 1 entries. Entry `i` is the pattern index to try after a mismatch at index `i`, and
/// -1 means that the search moves on to the next symbol of the text. Entry m is the index to try
/// after a complete match.
pub fn next<T: Eq>(pattern: &[T]) -> Vec<isize> {
    let mut next: Vec<isize> = kmp::fail(pattern).iter().map(|&len| len as isize).collect();
    next[0] = -1;
    next
}

/// Returns m entries. Entry `i` is the pattern index to try after a mismatch at index `i`, as in
/// `next`. The difference is that it never tries an index whose symbol equals `pattern[i]`, because
/// that comparison would fail again.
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
