//! Tests the released method `count_short_case` against brute force.

mod common;

use common::*;
use shared::input::Input;
use shared::vector::Backend;

struct Case {
    pattern: Vec<u8>,
    text: Vec<u8>,
}

/// Runs the cases as a solution would. Returns the fraction of cases that `count_short_case`
/// accepted, on the back end where that fraction is lowest.
fn check(cases: &[Case], spaces: &[&str]) -> f64 {
    let (mut bytes, mut random) = (b"0\n".to_vec(), Random::new(1));
    for word in cases.iter().flat_map(|case| [&case.pattern, &case.text]) {
        bytes.extend(word.iter().chain(random.pick(spaces).as_bytes()));
    }
    let shares = [Backend::Avx2, Backend::Portable].map(|backend| {
        let (mut input, mut taken) = (Input::new(std::io::Cursor::new(bytes.clone())), 0);
        input.backend = backend;
        input.number("a number").unwrap();
        for Case { pattern, text } in cases {
            if let Some(count) = input.count_short_case() {
                assert_eq!(count, naive_starts(text, pattern).len() as u64, "{pattern:?} {text:?}");
                taken += 1;
            } else {
                assert_eq!(&input.word("the pattern").unwrap(), pattern);
                assert_eq!(&input.word("the text").unwrap(), text);
            }
        }
        taken as f64 / cases.len() as f64
    });
    shares[0].min(shares[1])
}

#[test]
fn every_short_two_letter_case() {
    let (patterns, mut cases) = (two_letter_words(6), Vec::new());
    for text in &two_letter_words(12)[1..] {
        cases.extend(
            patterns[1..].iter().map(|word| Case { pattern: word.clone(), text: text.clone() }),
        );
    }
    assert!(check(&cases, &["\n"]) > 0.99);
}

#[test]
fn cases_on_both_sides_of_its_limits() {
    let case = |seed| {
        let mut random = Random::new(seed);
        let mut text = random.near_periodic(800);
        text.iter_mut().for_each(|byte| *byte = 1.max(*byte));
        let longest = random.pick(&[70, 700]);
        let pattern = text[random.below(100)..][..1 + random.below(longest)].to_vec();
        text.truncate(1 + random.below(700));
        Case { pattern, text }
    };
    let cases: Vec<Case> = (0..20_000).map(case).collect();
    assert!(check(&cases, &["\n", "\r\n", " \t ", "\u{a0}", " \u{3000}"]) > 0.05);
}
