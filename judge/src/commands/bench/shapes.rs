//! The benchmark's seeded inputs.

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    /// POJ 3461 and hihoCoder 1015.
    Count,
    /// Luogu P3375.
    List,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    /// The nine that the headline figures are means over.
    Standard,
    /// Made to hurt the tuned path.
    Hostile,
    Piped,
    /// For counting only: `cases` texts of `len` letters.
    ManyCases {
        cases: usize,
        len: usize,
    },
}

#[derive(Clone, Copy)]
enum Text {
    Random(&'static str),
    Fibonacci,
    ThueMorse,
    /// The word over and over, with about one letter in `every` turned into a Z.
    Broken {
        word: &'static str,
        every: usize,
    },
    /// The word over and over, each time with a random A or B after it.
    Stem(&'static str),
}

#[derive(Clone, Copy)]
enum Pattern {
    Cut(usize),
    LongCut,
    Prefix(usize),
    LongPrefix,
    LongPrefixThenB,
    /// A long prefix with a B at index 1000.
    EarlyB,
    /// This much of a `Broken` text's word, repeated without a break.
    Unbroken(usize),
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub name: &'static str,
    pub group: Group,
    text: Text,
    pattern: Pattern,
}

pub struct Search {
    pub text: Vec<u8>,
    pub pattern: Vec<u8>,
}

const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub fn of(task: Task) -> impl Iterator<Item = Shape> {
    use {Group::*, Pattern::*, Text::*};
    let shape = |group, name, text, pattern| Shape { name, group, text, pattern };
    let shapes = [
        shape(Standard, "random A-Z, 10", Random(LETTERS), Cut(10)),
        shape(Standard, "random ACGT, 20", Random("ACGT"), Cut(20)),
        shape(Standard, "random AB, 8", Random("AB"), Cut(8)),
        shape(Standard, "random AB, long", Random("AB"), LongCut),
        shape(Standard, "all A, A", Random("A"), Prefix(1)),
        shape(Standard, "all A, long", Random("A"), LongPrefix),
        shape(Standard, "all A, long A..AB", Random("A"), LongPrefixThenB),
        shape(Standard, "Fibonacci, long", Fibonacci, LongPrefix),
        shape(Standard, "Thue-Morse, 64", ThueMorse, Prefix(64)),
        shape(Hostile, "random AB, 1", Random("AB"), Cut(1)),
        shape(Hostile, "random AB, 3", Random("AB"), Cut(3)),
        shape(Hostile, "90% A, 16", Random("AAAAAAAAAB"), Cut(16)),
        shape(Hostile, "99% A, 300", Broken { word: "A", every: 100 }, Cut(300)),
        shape(Hostile, "all A, long, early B", Random("A"), EarlyB),
        shape(Hostile, "Fibonacci, 20", Fibonacci, Prefix(20)),
        shape(Hostile, "Fibonacci, 100", Fibonacci, Prefix(100)),
        shape(Hostile, "stem + A or B, 50", Stem("ABAABBAB"), Prefix(50)),
        shape(Hostile, "broken A, 40", Broken { word: "A", every: 30 }, Unbroken(40)),
        shape(Hostile, "broken A, 1000", Broken { word: "A", every: 50 }, Unbroken(1000)),
        shape(Hostile, "broken ABAAB, 1000", Broken { word: "ABAAB", every: 300 }, Unbroken(1000)),
        shape(Hostile, "broken A-Z, 5000", Broken { word: LETTERS, every: 100 }, Unbroken(5000)),
        shape(ManyCases { cases: 100_000, len: 20 }, "10^5 cases of 20", Random("AB"), Cut(4)),
        shape(
            ManyCases { cases: 20_000, len: 500 },
            "2*10^4 cases of 500",
            Random(LETTERS),
            Cut(10),
        ),
        shape(ManyCases { cases: 100_000, len: 8 }, "10^5 cases of 8 A", Random("A"), Cut(3)),
        shape(ManyCases { cases: 100_000, len: 1 }, "10^5 cases of 1", Random(LETTERS), Cut(1)),
        shape(Piped, "pipe: random A-Z, 10", Random(LETTERS), Cut(10)),
        shape(Piped, "pipe: all A, long", Random("A"), LongPrefix),
    ];
    let suits =
        move |shape: &Shape| task == Task::Count || !matches!(shape.group, ManyCases { .. });
    shapes.into_iter().filter(suits)
}

impl Shape {
    pub fn searches(&self, task: Task, scale: usize) -> Vec<Search> {
        let long = scale * if task == Task::Count { 10_000 } else { 500_000 };
        let (cases, len) = match self.group {
            Group::ManyCases { cases, len } => (cases * scale, len),
            _ => (if task == Task::Count { 20 } else { 1 }, 1_000_000 * scale),
        };
        let mut random = Random(3375);
        let search = |_| {
            let text = self.text.generate(len, &mut random);
            let mut cut = |size| text[random.below(len - size + 1)..][..size].to_vec();
            let pattern = match self.pattern {
                Pattern::Cut(size) => cut(size),
                Pattern::LongCut => cut(long),
                Pattern::Prefix(size) => text[..size].to_vec(),
                Pattern::LongPrefix => text[..long].to_vec(),
                Pattern::LongPrefixThenB => [&text[..long - 1], b"B"].concat(),
                Pattern::EarlyB => [&text[..1000], b"B", &text[1001..long]].concat(),
                Pattern::Unbroken(size) => self.text.unbroken().generate(size, &mut random),
            };
            Search { text, pattern }
        };
        (0..cases).map(search).collect()
    }
}

impl Text {
    fn unbroken(self) -> Text {
        match self {
            Text::Broken { word, .. } => Text::Broken { word, every: usize::MAX },
            other => other,
        }
    }

    fn generate(self, len: usize, random: &mut Random) -> Vec<u8> {
        // Letter i of the Fibonacci word tells how far floor(i * phi) steps next.
        let beatty = |index: usize| (index as f64 * (1.0 + 5f64.sqrt()) / 2.0) as usize;
        let letter = |index: usize| match self {
            Text::Random(letters) => letters.as_bytes()[random.below(letters.len())],
            Text::Fibonacci => b"BA"[beatty(index + 2) - beatty(index + 1) - 1],
            Text::ThueMorse => b"AB"[index.count_ones() as usize % 2],
            Text::Broken { every, .. } if random.below(every) == 0 => b'Z',
            Text::Broken { word, .. } => word.as_bytes()[index % word.len()],
            Text::Stem(word) => match word.as_bytes().get(index % (word.len() + 1)) {
                Some(&letter) => letter,
                None => b"AB"[random.below(2)],
            },
        };
        (0..len).map(letter).collect()
    }
}

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) as usize % bound
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_named_words_are_the_known_ones() {
        assert_eq!(Text::ThueMorse.generate(16, &mut Random(0)), b"ABBABAABBAABABBA");
        let (mut shorter, mut word) = (b"A".to_vec(), b"AB".to_vec());
        while word.len() < 1_000_000 {
            (shorter, word) = (word.clone(), [word, shorter].concat());
        }
        assert!(Text::Fibonacci.generate(word.len(), &mut Random(0)) == word);
    }
}
