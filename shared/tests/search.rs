//! Tests the optimised search against brute force, with and without AVX2.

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
            lister.feed(piece, |found| {
                assert!(found.count() > 0 || pattern.is_empty(), "an empty batch");
                starts.extend(found);
            });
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

/// Each text is placed across the edge of a group, a row or a tile. It may also be split into two
/// pieces there.
#[test]
fn every_short_search_across_an_edge() {
    let (patterns, mut random) = (two_letter_words(6), Random::new(1));
    for text in &two_letter_words(12) {
        for pattern in &patterns {
            let edge = random.pick(&[8, 32, 64, 512, 1024, 4096]);
            let before = edge - random.below(text.len().min(edge) + 1);
            let after = random.pick(&[0, 1, 31, 300, 4400]);
            let padded = [&vec![b'.'; before][..], text, &vec![b'.'; after]].concat();
            let cut = random.pick(&[edge, padded.len()]).min(padded.len());
            check(&[&padded[..cut], &padded[cut..]], pattern);
        }
    }
}

/// The text lengths cover the points at which one tile, and then a second tile, first fits.
#[test]
fn patterns_and_texts_around_each_limit() {
    let mut random = Random::new(2);
    for len in [1, 4, 5, 32, 33, 63, 64, 65, 127, 128, 129, 255, 256, 257, 1023, 1024, 1025] {
        let tiled = 4096 + 128 + 12 * len.min(1024);
        for text_len in (60..70)
            .chain(tiled - 5..tiled + 140)
            .chain((tiled / 4096 * 4096 + 4090..).step_by(7).take(30))
        {
            let mut text = random.near_periodic(text_len.max(len));
            let pattern = text[..len].to_vec();
            let again = text.len() - len - random.below(3).min(text.len() - len);
            text[again..][..len].copy_from_slice(&pattern);
            check(&[&text, &pattern[len / 2..]], &pattern);
        }
    }
}

/// A strip pads the end of the text with zeros, which must not match zeros in the pattern. This
/// also tests bytes that differ only in their top bit, or only in their other bits.
#[test]
fn every_cut_around_a_strip() {
    let mut random = Random::new(3);
    for len in (1..6).chain([16, 17, 20, 21, 32, 33]).chain(63..66) {
        for text_len in len..200 {
            let text = random.near_periodic(text_len);
            let factor = random.pick(&[1, 0x7f, 0x80]);
            let text: Vec<u8> =
                text.iter().map(|&byte| (byte ^ text[0]).wrapping_mul(factor)).collect();
            let pattern = &text[random.below(text_len - len + 1)..][..len];
            for cut in 0..=text_len {
                check(&[&text[..cut], &text[cut..]], pattern);
            }
        }
    }
}

/// A longer pattern needs a longer text before tiles are used, but that requirement stops growing
/// at 1,024 pattern bytes.
#[test]
fn patterns_of_several_tiles() {
    for seed in 0..60 {
        let mut random = Random::new(seed);
        let text = random.near_periodic(12 * 1024 + 4096 + 128 - 3 + seed as usize % 6);
        let pattern = &text[random.below(100)..][..3 * 4096 - 2 + random.below(5)];
        check(&[&text, &text], pattern);
    }
}

/// A comparison reads 32 bytes at a time at first, and 1,024 bytes at a time after its first 1,024
/// bytes.
#[test]
fn a_near_miss_at_each_place() {
    let mut random = Random::new(5);
    let pattern: Vec<u8> = (0..2200).map(|_| random.pick(b"abcd")).collect();
    for place in (0..70).chain(990..1070).chain(2030..2200) {
        let mut miss = pattern.clone();
        miss[place] = b'x';
        check(&[&[&miss[..], &pattern, &miss, &miss].concat()], &pattern);
    }
}

/// The texts have large alphabets and consist of parts of the pattern, so probing stops early.
#[test]
fn pieces_of_the_pattern() {
    for seed in 0..600 {
        let mut random = Random::new(seed);
        let (letters, longest) = (1 + random.below(40), random.pick(&[10, 140, 2000]));
        let pattern: Vec<u8> =
            (0..=random.below(longest)).map(|_| random.below(letters) as u8).collect();
        let mut text = Vec::new();
        while text.len() < 30_000 {
            let (from, to) = (random.below(pattern.len()), random.below(pattern.len()));
            text.extend(random.pick(&[&pattern[..], &pattern[from..], &pattern[..to], &[99; 700]]));
        }
        check(&random.pieces(&text), &pattern);
    }
}

/// The last tile has between 0 and 255 new positions. A match that was compared in the previous
/// tile extends into it, and it has too many candidates to compare them all.
#[test]
fn a_short_last_tile_after_a_compared_match() {
    for len in [21, 40, 128] {
        let pattern: Vec<u8> = b"aab".iter().copied().cycle().take(len).collect();
        for more_starts in 0..256 {
            let text = [vec![b'.'; 2 * 4096 - 1], b"aab".repeat(200)].concat();
            check(&[&text[..2 * 4096 + more_starts + 128]], &pattern);
        }
    }
}

#[test]
fn near_periodic_texts_in_pieces() {
    for seed in 0..6000 {
        let mut random = Random::new(seed);
        let text = random.near_periodic(10_000);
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

#[test]
fn long_texts_in_blocks() {
    for seed in 0..200 {
        let mut random = Random::new(seed);
        let text: Vec<u8> = (0..4).flat_map(|_| random.near_periodic(50_000)).collect();
        let longest = random.pick(&[150, 150, 1500]);
        let pattern = &text[random.below(190_000)..][..1 + random.below(longest)];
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
fn the_compact_table_is_fail() {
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
fn borders_come_ascending() {
    let mut random = Random::new(4);
    let periodic = (0..3000).map(|len| random.near_periodic(len));
    for word in two_letter_words(10).into_iter().chain(periodic) {
        let mut borders = Vec::new();
        shared::search::borders(&word, |lengths| borders.extend(lengths.map(|len| len as usize)));
        assert!(borders.into_iter().rev().eq(naive_borders(&word)), "{word:?}");
    }
}

#[test]
fn counts_and_positions_exceed_32_bits() {
    let (mut searcher, block) = (Searcher::new(vec![b'a'; 100]), vec![b'a'; 1 << 16]);
    let count: u64 = (0..(1 << 16) + 1).map(|_| searcher.count_in(&block)).sum();
    assert_eq!(count, (1 << 32) + (1 << 16) - 99);
    let mut starts = Vec::new();
    searcher.feed(b"a", |found| starts.extend(found));
    assert_eq!(starts, [count + 1]);
}
