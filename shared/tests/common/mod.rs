//! Brute-force reference implementations and seeded random inputs, for the library's tests.
#![allow(dead_code)] // Each test file uses only some of these helpers.

pub mod child;
pub mod reader;

pub fn naive_starts(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    // Most positions fail on the first byte, and checking that byte is faster than calling
    // `starts_with`.
    let may_match = |start: &usize| pattern.is_empty() || text.get(start - 1) == pattern.first();
    (1..=text.len() + 1)
        .filter(may_match)
        .filter(|start| text[start - 1..].starts_with(pattern))
        .collect()
}

/// The lengths of the non-empty borders, longest first.
pub fn naive_borders(word: &[u8]) -> impl Iterator<Item = usize> + '_ {
    (1..word.len()).rev().filter(move |&len| word.ends_with(&word[..len]))
}

/// `fail[1..=m]`.
pub fn naive_fail(pattern: &[u8]) -> Vec<usize> {
    (1..=pattern.len()).map(|len| naive_borders(&pattern[..len]).next().unwrap_or(0)).collect()
}

/// Every string of `a` and `b` up to this length, including the empty string.
pub fn two_letter_words(longest: usize) -> Vec<Vec<u8>> {
    let word = |len, bits: usize| (0..len).map(|index| b"ab"[bits >> index & 1]).collect();
    (0..=longest).flat_map(|len| (0..1 << len).map(move |bits| word(len, bits))).collect()
}

/// The Xorshift64* random number generator.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Random(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 >> 12;
        self.0 ^= self.0 << 25;
        self.0 ^= self.0 >> 27;
        (self.0.wrapping_mul(0x2545_f491_4f6c_dd1d) >> 32) as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Generates a string with nested repetitions, like the Fibonacci word, and then changes a few
    /// bytes.
    pub fn near_periodic(&mut self, len: usize) -> Vec<u8> {
        let letters = self.pick(&[&b"ab"[..], b"ab", b"abc", b"\x00\x7f\x80\xff"]);
        let seed_len = self.pick(&[1, 1, 2, 3, 7, 33, 70, len + 1]);
        let mut word: Vec<u8> = (0..seed_len).map(|_| self.pick(letters)).collect();
        let mut shorter = vec![self.pick(letters)];
        let most_repeats = self.pick(&[1, 1, 3, 100, 1000]);
        while word.len() < len {
            let repeats = (1 + self.below(most_repeats)).min(1 + len / word.len());
            let longer = [word.repeat(repeats), shorter].concat();
            shorter = std::mem::replace(&mut word, longer);
        }
        word.truncate(len);
        for _ in 0..self.pick(&[0, 0, 1, 3, len / 100, len / 10]).min(len) {
            word[self.below(len)] = self.pick(letters);
        }
        word
    }

    /// Splits the text into pieces of random odd sizes, and adds some empty pieces.
    pub fn pieces<'a>(&mut self, mut text: &'a [u8]) -> Vec<&'a [u8]> {
        let largest = self.pick(&[2, 20, 200, 2000, 20_000]);
        let mut pieces = vec![&text[..0]];
        while !text.is_empty() {
            let (piece, rest) =
                text.split_at(text.len().min((2 * self.below(largest)).saturating_sub(1)));
            pieces.push(piece);
            text = rest;
        }
        pieces
    }
}
