//! Generates the texts for the benchmark, from a seed. Each variant of `Text` is one family of
//! texts.

pub const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub enum Text {
    Random(&'static [u8]),
    /// Starts with A, and repeatedly replaces every letter with its word from this list. The first
    /// word is for A, the second for B, and so on.
    Morphic(Vec<Vec<u8>>),
    /// Random letters, each repeated up to `longest` times.
    Runs {
        letters: &'static [u8],
        longest: usize,
    },
    /// Repetitions of the word, in which each letter is replaced by Z with probability `1 / every`.
    Broken {
        word: Vec<u8>,
        every: usize,
    },
    /// Repetitions of the word, each followed by a random A or B.
    Stem(&'static [u8]),
    /// Copies of the word, separated by up to `gap` random letters from the word.
    Copies {
        word: Vec<u8>,
        gap: usize,
    },
    /// Repetitions of the word. In each repetition, one letter is replaced by a random letter from
    /// the word.
    Drifting(Vec<u8>),
    /// A sequence of words, each chosen at random from this list.
    Blocks(Vec<Vec<u8>>),
    /// A sequence of random prefixes, suffixes or substrings of the word.
    Pieces {
        word: Vec<u8>,
        piece: Piece,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Prefix,
    Suffix,
    Middle,
}

impl Text {
    pub fn fibonacci() -> Text {
        Text::Morphic(vec![b"AB".to_vec(), b"A".to_vec()])
    }

    pub fn thue_morse() -> Text {
        Text::Morphic(vec![b"AB".to_vec(), b"BA".to_vec()])
    }

    /// A long random sequence of two similar words. One is `word`, and the other is `word` with a
    /// different last letter.
    pub fn twins(word: Vec<u8>) -> Text {
        let (&last, stem) = word.split_last().unwrap_or((&b'B', &[]));
        let twin = [stem, if last == b'A' { b"B" } else { b"A" }].concat();
        Text::Blocks(vec![word, twin])
    }

    /// A sequence of blocks. Each block repeats the word between `fewest` and `most` times, and
    /// then repeats its last letter once more.
    pub fn stutters(word: &[u8], fewest: usize, most: usize) -> Text {
        let run = |times| [&word.repeat(times), &word[word.len() - 1..]].concat();
        Text::Blocks((fewest..=most).map(run).collect())
    }

    pub fn generate(&self, len: usize, random: &mut Random) -> Vec<u8> {
        let (mut text, mut turn) = (Vec::with_capacity(len), 0);
        while text.len() < len {
            self.extend(&mut text, turn, random);
            turn += 1;
        }
        text.truncate(len);
        text
    }

    fn extend(&self, text: &mut Vec<u8>, turn: usize, random: &mut Random) {
        match self {
            Text::Random(letters) => text.push(random.pick(letters)),
            Text::Morphic(words) => {
                let letter = text.get(turn).map_or(0, |letter| letter - b'A');
                text.extend(&words[letter as usize]);
            }
            Text::Runs { letters, longest } => {
                text.resize(text.len() + 1 + random.below(*longest), random.pick(letters));
            }
            Text::Broken { every, .. } if random.below(*every) == 0 => text.push(b'Z'),
            Text::Broken { word, .. } => text.push(word[turn % word.len()]),
            Text::Stem(word) => text.extend(word.iter().chain(&[random.pick(b"AB")])),
            Text::Copies { word, gap } => {
                text.extend(word);
                text.extend((0..random.below(gap + 1)).map(|_| random.pick(word)));
            }
            Text::Drifting(word) => {
                let changed = text.len() + random.below(word.len());
                text.extend(word);
                text[changed] = random.pick(word);
            }
            Text::Blocks(words) => text.extend(&words[random.below(words.len())]),
            Text::Pieces { word, piece } => {
                let (a, b) = (random.below(word.len()), random.below(word.len()));
                text.extend(match piece {
                    Piece::Prefix => &word[..=a],
                    Piece::Suffix => &word[a..],
                    Piece::Middle => &word[a.min(b)..=a.max(b)],
                });
            }
        }
    }
}

/// The SplitMix64 random number generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Returns a number from 1 to `most`. Each order of magnitude is equally likely.
    pub fn size(&mut self, most: usize) -> usize {
        (most as f64).powf(self.below(1001) as f64 / 1000.0).round() as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_named_words_are_the_known_ones() {
        assert_eq!(Text::thue_morse().generate(16, &mut Random(0)), b"ABBABAABBAABABBA");
        let (mut shorter, mut word) = (b"A".to_vec(), b"AB".to_vec());
        while word.len() < 1_000_000 {
            (shorter, word) = (word.clone(), [word, shorter].concat());
        }
        assert!(Text::fibonacci().generate(word.len(), &mut Random(0)) == word);
    }
}
