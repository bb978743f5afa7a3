//! The tables that other textbooks use in place of `fail`, and the full KMP automaton. They are all
//! 0-indexed. In this file, m is the length of the pattern.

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

/// Returns the KMP automaton, in O(m * alphabet size) time. A *state* is the number of matched
/// symbols, from 0 to m. `table[state][index]` is the next state after reading `alphabet[index]`.
pub fn automaton<T: Eq>(pattern: &[T], alphabet: &[T]) -> Vec<Vec<usize>> {
    let mut table: Vec<Vec<usize>> = Vec::new();
    for (state, border) in kmp::fail(pattern).into_iter().enumerate() {
        // After a mismatch, KMP continues from the longest border, whose row is already complete.
        let mut row = if state == 0 { vec![0; alphabet.len()] } else { table[border].clone() };
        for (index, symbol) in alphabet.iter().enumerate() {
            if pattern.get(state) == Some(symbol) {
                row[index] = state + 1;
            }
        }
        table.push(row);
    }
    table
}

/// Returns the same entries as `automaton`, in less than half the memory on a 64-bit machine. Pass
/// an array as the alphabet, such as `b"abc"`. Panics if the state m does not fit in a `u32`.
pub fn compact_automaton<T: Eq, const N: usize>(pattern: &[T], alphabet: &[T; N]) -> Vec<[u32; N]> {
    assert!(pattern.len() <= u32::MAX as usize, "the pattern is too long for states of type u32");
    let mut table = vec![[0; N]; pattern.len() + 1];
    for (state, border) in kmp::fail(pattern).into_iter().enumerate() {
        // After a mismatch, KMP continues from the longest border, whose row is already complete.
        table[state] = table[border];
        for (index, symbol) in alphabet.iter().enumerate() {
            if pattern.get(state) == Some(symbol) {
                table[state][index] = state as u32 + 1;
            }
        }
    }
    table
}

/// Returns the Z-function of n symbols, in O(n) time. `z[i]` is the length of the longest common
/// prefix of `symbols` and `symbols[i..]`, so `z[0]` is n.
pub fn z<T: Eq>(symbols: &[T]) -> Vec<usize> {
    let mut z = vec![symbols.len(); symbols.len()];
    let mut z_box = 0..0;
    for start in 1..symbols.len() {
        z[start] = common_len(symbols, start, symbols, |index| z[index], &mut z_box);
    }
    z
}

/// Returns one entry for each symbol of the text. Entry `i` is the length of the longest common
/// prefix of `text[i..]` and the pattern. This is also called the extended KMP. For a text of n
/// symbols, it takes O(n + m) time. Panics if the pattern's length does not fit in a `u32`.
pub fn z_against<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    assert!(pattern.len() <= u32::MAX as usize, "the pattern is too long for lengths of type u32");
    // This is the pattern's Z-function, in half the memory that `z` would need.
    let mut pattern_z = vec![pattern.len() as u32; pattern.len()];
    let mut z_box = 0..0;
    for start in 1..pattern.len() {
        let known = |index: usize| pattern_z[index] as usize;
        pattern_z[start] = common_len(pattern, start, pattern, known, &mut z_box) as u32;
    }
    let (mut z_box, known) = (0..0, |index: usize| pattern_z[index] as usize);
    (0..text.len()).map(|start| common_len(text, start, pattern, known, &mut z_box)).collect()
}

/// Returns the length of the longest common prefix of `text[start..]` and the pattern. `pattern_z`
/// gives the pattern's Z-function. Each call must have a larger `start` than the previous call.
///
/// `text[z_box]` equals a prefix of the pattern, and no such range found so far ends further right.
fn common_len<T: Eq>(
    text: &[T],
    start: usize,
    pattern: &[T],
    pattern_z: impl Fn(usize) -> usize,
    z_box: &mut std::ops::Range<usize>,
) -> usize {
    // Inside the box, the entry for the same place in the pattern gives a lower bound.
    let is_inside = start < z_box.end;
    let mut len = if is_inside { pattern_z(start - z_box.start).min(z_box.end - start) } else { 0 };
    while len < pattern.len() && text.get(start + len) == Some(&pattern[len]) {
        len += 1;
    }
    if start + len > z_box.end {
        *z_box = start..start + len;
    }
    len
}
