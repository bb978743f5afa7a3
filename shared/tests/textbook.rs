//! Tests the values that textbooks give, and edge cases such as the empty pattern.

use shared::search::Searcher;
use shared::{kmp, views};

#[test]
fn fail_tables() {
    assert_eq!(kmp::fail(b"utqqutnu")[1..], [0, 0, 0, 0, 1, 2, 0, 1]);
    assert_eq!(kmp::fail(b"ababa")[1..], [0, 0, 1, 2, 3]);
    assert_eq!(kmp::fail(b"agctagcagctagct").last(), Some(&4));
    assert_eq!(views::prefix_function(b"ababa"), [0, 0, 1, 2, 3]);
    assert!(kmp::borders(&kmp::fail(b"abcababcab"), 10).eq([5, 2]));
}

#[test]
fn next_tables() {
    assert_eq!(views::next(b"abababc"), [-1, 0, 0, 1, 2, 3, 4, 0]);
    assert_eq!(views::next(b"ababcabababc")[..12], [-1, 0, 0, 1, 2, 0, 1, 2, 3, 4, 3, 4]);
    assert_eq!(views::next(b"ababaaababaa")[..12], [-1, 0, 0, 1, 2, 3, 1, 1, 2, 3, 4, 5]);
    assert_eq!(views::next(b"babababaa")[..9], [-1, 0, 0, 1, 2, 3, 4, 5, 6]);
    assert_eq!(views::next(b"aaab")[..4], [-1, 0, 1, 2]);
    assert_eq!(views::nextval(b"aaab"), [-1, -1, -1, 2]);
}

#[test]
fn the_manuals_automaton_and_z_function() {
    assert_eq!(views::automaton(b"aab", b"ab"), [[1, 0], [2, 0], [2, 3], [1, 0]]);
    assert_eq!(views::z(b"aabaa"), [5, 1, 0, 2, 1]);
    assert_eq!(views::z_against(b"aaabaa", b"aab"), [2, 3, 1, 0, 2, 1]);
}

#[test]
fn first_starts() {
    let check = |pattern: &str, text: &str, start: Option<usize>| {
        assert_eq!(kmp::find(text.as_bytes(), pattern.as_bytes()), start, "{pattern} in {text}");
        let mut tuned = Vec::new();
        Searcher::new(pattern).feed(text.as_bytes(), |starts| tuned.extend(starts));
        assert_eq!(tuned.first().map(|&start| start as usize), start, "{pattern} in {text}");
    };
    check("cabc", "ababcabcaabcbaabc", Some(5));
    check("ababcabababc", "ababcabcaabcbaabc", None);
    check("HAHAHA", "HA", None);
    check("WQN", "WQN", Some(1));
    check("DAD", "ADDAADAADDAAADAAD", None);
    check("BABABB", "BABABABABABABABABB", Some(13));
    check("ttitty", "ttittittypoi", Some(4));
    check("utqqutnu", "utqqutlwutqqutnu", Some(9));
    check("abababc", "abcadaabababc", Some(7));
    check("ABABA", "ABAABABACB", Some(4));
}

#[test]
fn counts() {
    assert_eq!(kmp::count(b"ababa", b"aba"), 2);
    assert_eq!(kmp::count_disjoint(b"ababa", b"aba"), 1);
}

#[test]
fn the_empty_pattern_starts_at_every_position_and_after_the_last() {
    assert!(kmp::starts(b"ab", b"").eq([1, 2, 3]));
    assert!(kmp::starts(b"", b"").eq([1]));
    assert_eq!(kmp::count_disjoint(b"ab", b""), 3);
    assert_eq!(kmp::fail(b""), [0]);
    assert_eq!(views::next(b""), [-1]);
    assert!(views::nextval(b"").is_empty() && views::prefix_function(b"").is_empty());
}

#[test]
fn a_pattern_longer_than_the_text_starts_nowhere() {
    assert!(!kmp::contains(b"", b"a"));
    assert!(!kmp::contains(b"aa", b"aaa"));
}

#[test]
fn symbols_need_only_eq() {
    #[derive(PartialEq, Eq)]
    struct Note(u32);
    assert_eq!(kmp::find(&[Note(1), Note(2), Note(3)], &[Note(2), Note(3)]), Some(2));
}
