//! The generator for `cargo judge stress`: prints one random input. Adapt it to your problem.
//!
//! This example prints a text and a pattern. Short strings over a small alphabet have many
//! overlapping matches, so they find bugs quickly and give failures that are easy to read.

fn main() {
    let seed = std::env::args().nth(1).and_then(|argument| argument.parse().ok());
    let mut random = Random { state: seed.expect("give a seed, such as 1, as the argument") };

    let alphabet = &b"abc"[..random.between(1, 3)];
    println!("{}", random.string(1..=20, alphabet));
    println!("{}", random.string(1..=5, alphabet));
}

/// The SplitMix64 random number generator. The same seed always gives the same numbers.
struct Random {
    state: u64,
}

#[allow(dead_code)] // Your generator may not need every method.
impl Random {
    fn next_u64(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Returns a number from `low` to `high`, including both. For a number that may be negative,
    /// subtract from the result, as in `random.between(0, 20) as i64 - 10`.
    fn between(&mut self, low: usize, high: usize) -> usize {
        low + (self.next_u64() % (high - low + 1) as u64) as usize
    }

    /// Returns a string of letters from `alphabet`. For exactly `n` letters, pass `n..=n`.
    fn string(&mut self, lengths: std::ops::RangeInclusive<usize>, alphabet: &[u8]) -> String {
        let len = self.between(*lengths.start(), *lengths.end());
        (0..len).map(|_| alphabet[self.between(0, alphabet.len() - 1)] as char).collect()
    }
}
