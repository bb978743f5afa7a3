//! Each back end of the tuned search against brute force.

mod common;

use common::*;
use shared::search::Searcher;
use shared::vector::Backend;

fn check(pieces: &[&[u8]], pattern: &[u8]) {
    let text = pieces.concat();
    let expected: Vec<u64> =
        naive_starts(&text, pattern).iter().map(|&start| start as u64).collect();
    for backend in [Backend::Avx2, Backend::Portable] {
        let [mut lister, mut counter] = [pattern; 2].map(Searcher::new);
        (lister.backend, counter.backend) = (backend, backend);
        let (mut starts, mut count) = (Vec::new(), 0);
        for piece in pieces {
            lister.feed(piece, |found| starts.extend(found));
            count += counter.count_in(piece) as usize;
        }
        let show = String::from_utf8_lossy;
        assert!(
            starts == expected && count == expected.len(),
            "{backend:?}: {:?} in {:?}",
            show(pattern),
            pieces.iter().map(|piece| show(piece)).collect::<Vec<_>>()
        );
    }
}

#[test]
fn every_short_two_letter_search() {
    let patterns = two_letter_words(6);
    for text in &two_letter_words(12) {
        patterns.iter().for_each(|pattern| check(&[text], pattern));
    }
}

/// Each case lies across one edge of a vector or a window, and is also cut in two.
#[test]
fn every_short_search_across_an_edge() {
    let (patterns, mut random) = (two_letter_words(6), Random::new(1));
    for text in &two_letter_words(12) {
        for pattern in &patterns {
            let edge = random.pick(&[8, 32, 64, 128, 256]);
            let before = edge - random.below(text.len().min(edge) + 1);
            let after = random.pick(&[0, 1, 31, 300]);
            let padded = [&vec![b'.'; before][..], text, &vec![b'.'; after]].concat();
            let cut = random.pick(&[edge, padded.len()]).min(padded.len());
            check(&[&padded[..cut], &padded[cut..]], pattern);
        }
    }
}

#[test]
fn near_periodic_texts_in_pieces() {
    for seed in 0..20_000 {
        let mut random = Random::new(seed);
        let text = random.near_periodic(3000);
        let longest = random.pick(&[8, 40, 140, 1000]);
        let start = random.below(2000) * random.below(2);
        let mut pattern = text[start..][..1 + random.below(longest)].to_vec();
        if random.below(4) == 0 {
            let index = random.below(pattern.len());
            pattern[index] = random.pick(&text);
        }
        check(&random.pieces(&text), &pattern);
    }
}

/// Long enough for the filter to learn all that it can, and to forget it again.
#[test]
fn long_texts_in_blocks() {
    for seed in 0..200 {
        let mut random = Random::new(seed);
        let text: Vec<u8> = (0..4).flat_map(|_| random.near_periodic(50_000)).collect();
        let pattern = &text[random.below(190_000)..][..1 + random.below(150)];
        check(&text.chunks(random.pick(&[4096, 1 << 16])).collect::<Vec<_>>(), pattern);
    }
}

#[test]
fn the_byte_after_a_crossed_run_may_match() {
    for run in 0..200 {
        let text = "ab".repeat(run) + "c" + &"ab".repeat(run) + "ac";
        for periods in [1, 5, 40] {
            check(&[text.as_bytes()], ("ab".repeat(periods) + "c").as_bytes());
            check(&[text.as_bytes()], ("ab".repeat(periods) + "ac").as_bytes());
        }
    }
}

#[test]
fn the_packed_table_is_fail() {
    let table = |pattern: &[u8]| {
        let mut table = Vec::new();
        Searcher::new(pattern).fail_table(|borders| table.extend(borders.map(|len| len as usize)));
        table
    };
    for seed in 0..3000 {
        let mut random = Random::new(seed);
        let len = random.below(400);
        let pattern = random.near_periodic(len);
        assert_eq!(table(&pattern), naive_fail(&pattern), "seed {seed}");
        let long = random.near_periodic(10_000);
        assert!(table(&long) == shared::kmp::fail(&long)[1..], "seed {seed}");
    }
}

#[test]
fn counts_and_starts_pass_32_bits() {
    let (mut searcher, block) = (Searcher::new(vec![b'a'; 100]), vec![b'a'; 1 << 16]);
    let count: u64 = (0..(1 << 16) + 1).map(|_| searcher.count_in(&block)).sum();
    assert_eq!(count, (1 << 32) + (1 << 16) - 99);
    let mut starts = Vec::new();
    searcher.feed(b"a", |found| starts.extend(found));
    assert_eq!(starts, [count + 1]);
}
