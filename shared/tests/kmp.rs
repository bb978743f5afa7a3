//! Tests the KMP snippet against brute force.

mod common;

use common::*;
use shared::{kmp, views};
use std::cell::Cell;

#[test]
fn every_short_two_letter_search() {
    let patterns = two_letter_words(6);
    for text in &two_letter_words(12) {
        for pattern in &patterns {
            let starts = naive_starts(text, pattern);
            assert_eq!(
                kmp::starts(text, pattern).collect::<Vec<_>>(),
                starts,
                "{text:?} {pattern:?}"
            );
            assert_eq!(kmp::count(text, pattern), starts.len());
            assert_eq!(kmp::contains(text, pattern), !starts.is_empty());
            assert_eq!(kmp::find(text, pattern), starts.first().copied());
            let [text, pattern] = [text, pattern].map(|word| std::str::from_utf8(word).unwrap());
            let disjoint = kmp::count_disjoint(text.as_bytes(), pattern.as_bytes());
            assert_eq!(disjoint, text.matches(pattern).count());
        }
    }
}

#[test]
fn finds_from_every_position() {
    for text in &two_letter_words(8) {
        for pattern in &two_letter_words(3) {
            for from in (0..12).chain([usize::MAX]) {
                let first = naive_starts(text, pattern).into_iter().find(|&start| start >= from);
                assert_eq!(kmp::find_from(text, pattern, from), first);
            }
        }
    }
}

#[test]
fn tables_meet_their_definitions() {
    for pattern in &two_letter_words(10) {
        let (fail, nextval) = (kmp::fail(pattern), views::nextval(pattern));
        assert_eq!(fail[1..], naive_fail(pattern));
        for len in 0..=pattern.len() {
            assert!(kmp::borders(&fail, len).eq(naive_borders(&pattern[..len])));
        }
        for (index, &wanted) in pattern.iter().enumerate() {
            let mut retries = naive_borders(&pattern[..index]).chain([0]);
            let useful = retries.find(|&retry| pattern[retry] != wanted);
            assert_eq!(nextval[index], useful.map_or(-1, |retry| retry as isize));
        }
    }
}

#[test]
fn the_automaton_and_the_z_function_meet_their_definitions() {
    for pattern in &two_letter_words(10) {
        let common_len = |start: usize| {
            (0..=pattern.len()).rfind(|&len| pattern[start..].starts_with(&pattern[..len])).unwrap()
        };
        assert_eq!(views::z(pattern), Vec::from_iter((0..pattern.len()).map(common_len)));

        let next_state = |state: usize, symbol: u8| {
            let text = [&pattern[..state], &[symbol]].concat();
            (0..=pattern.len()).rfind(|&len| text.ends_with(&pattern[..len])).unwrap()
        };
        // An alphabet may be in any order, repeat a symbol, or lack a symbol of the pattern.
        for alphabet in [&b"ab"[..], b"cbab", b"a", b""] {
            let row = |state| Vec::from_iter(alphabet.iter().map(|&it| next_state(state, it)));
            let table = Vec::from_iter((0..=pattern.len()).map(row));
            assert_eq!(views::automaton(pattern, alphabet), table, "{pattern:?} {alphabet:?}");
        }
        let row = |state| b"cbab".map(|symbol| next_state(state, symbol) as u32);
        let table = Vec::from_iter((0..=pattern.len()).map(row));
        assert_eq!(views::compact_automaton(pattern, b"cbab"), table, "{pattern:?}");
        let only_a = Vec::from_iter(table.iter().map(|row| [row[2]]));
        assert_eq!(views::compact_automaton(pattern, b"a"), only_a, "{pattern:?}");
        assert_eq!(views::compact_automaton(pattern, b"").len(), table.len());
    }
}

/// The symbols have no size, so this pattern takes no memory.
#[test]
#[cfg(target_pointer_width = "64")]
#[should_panic(expected = "too long for states of type u32")]
fn a_state_that_does_not_fit_the_compact_automaton_causes_a_panic() {
    views::compact_automaton(&[(); 1 << 32], &[()]);
}

#[test]
fn z_against_meets_its_definition() {
    let patterns = two_letter_words(6);
    for text in &two_letter_words(9) {
        for pattern in &patterns {
            let common_len = |start: usize| {
                text[start..].iter().zip(pattern).take_while(|(a, b)| a == b).count()
            };
            let expected = Vec::from_iter((0..text.len()).map(common_len));
            assert_eq!(views::z_against(text, pattern), expected, "{text:?} {pattern:?}");
        }
    }
}

#[test]
fn the_automaton_and_the_z_function_need_few_comparisons() {
    struct Counted<'a>(u8, &'a Cell<usize>);
    impl Eq for Counted<'_> {}
    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }
    let comparisons = Cell::new(0);
    let symbols = |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|&it| Counted(it, &comparisons)));
    let pattern = symbols(&[b'a'; 1000]);
    views::z(&pattern);
    assert!(comparisons.take() <= 2 * 1000);
    views::z_against(&symbols(&[b'a'; 3000]), &pattern);
    assert!(comparisons.take() <= 2 * (3000 + 1000));
    views::automaton(&pattern, &symbols(b"abc"));
    assert!(comparisons.take() <= (2 + 3) * 1000);
    views::compact_automaton(&pattern, &b"abc".map(|it| Counted(it, &comparisons)));
    assert!(comparisons.take() <= (2 + 3) * 1000);
}

#[test]
fn near_periodic_texts_in_pieces() {
    for seed in 0..2000 {
        let mut random = Random::new(seed);
        let text = random.near_periodic(500);
        let pattern = &text[random.below(400)..][..random.below(100)];
        let (mut matcher, mut starts) = (kmp::Matcher::new(pattern), Vec::new());
        for piece in random.pieces(&text) {
            matcher.feed(piece, |start| starts.push(start));
        }
        assert_eq!(starts, naive_starts(&text, pattern), "seed {seed}");
    }
}
