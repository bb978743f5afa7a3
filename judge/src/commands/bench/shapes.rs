//! The benchmark's named inputs.

use super::texts::{Random, Text, LETTERS};

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    /// POJ 3461 and hihoCoder 1015.
    Count,
    /// Luogu P3375.
    List,
    /// Reading and printing integers.
    Numbers,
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

#[derive(Clone, Copy, Debug)]
pub enum Pattern {
    /// From a random place in the text.
    Cut(usize),
    /// The same, with one letter changed to that of another place.
    Spoilt(usize),
    LongCut,
    Prefix(usize),
    LongPrefix,
    LongPrefixThenB,
    /// A long prefix with a B at index 1000.
    EarlyB,
    /// This much of the word that the text is made from, repeated without a break.
    Unbroken(usize),
}

#[derive(Clone)]
pub enum Content {
    Searches {
        text: Text,
        pattern: Pattern,
    },
    /// 10^6 integers with this many digits.
    Numbers {
        fewest: u32,
        most: u32,
        signs: &'static [i64],
    },
}

#[derive(Clone)]
pub struct Shape {
    pub name: String,
    pub group: Group,
    pub content: Content,
}

pub struct Search {
    pub text: Vec<u8>,
    pub pattern: Vec<u8>,
}

pub fn of(task: Task) -> Vec<Shape> {
    let numbers = |name: &str, fewest, most, signs| Shape {
        name: name.into(),
        group: Group::Hostile,
        content: Content::Numbers { fewest, most, signs },
    };
    let is_one_case = |shape: &Shape| !matches!(shape.group, Group::ManyCases { .. });
    match task {
        Task::Count => searches(),
        Task::List => searches().into_iter().filter(is_one_case).collect(),
        Task::Numbers => vec![
            numbers("3 digits", 3, 3, &[1]),
            numbers("9 digits", 9, 9, &[1]),
            numbers("1 to 9 digits", 1, 9, &[1]),
            numbers("1 to 18, signed", 1, 18, &[1, -1]),
        ],
    }
}

fn searches() -> Vec<Shape> {
    use {Group::*, Pattern::*, Text::*};
    let shape = |group, name: &str, text, pattern| Shape {
        name: name.into(),
        group,
        content: Content::Searches { text, pattern },
    };
    let broken = |word: &[u8], every| Broken { word: word.to_vec(), every };
    let many = |cases, len| ManyCases { cases, len };
    let long_word = Random(LETTERS).generate(900, &mut super::texts::Random(900));
    vec![
        shape(Standard, "random A-Z, 10", Random(LETTERS), Cut(10)),
        shape(Standard, "random ACGT, 20", Random(b"ACGT"), Cut(20)),
        shape(Standard, "random AB, 8", Random(b"AB"), Cut(8)),
        shape(Standard, "random AB, long", Random(b"AB"), LongCut),
        shape(Standard, "all A, A", Random(b"A"), Prefix(1)),
        shape(Standard, "all A, long", Random(b"A"), LongPrefix),
        shape(Standard, "all A, long A..AB", Random(b"A"), LongPrefixThenB),
        shape(Standard, "Fibonacci, long", Text::fibonacci(), LongPrefix),
        shape(Standard, "Thue-Morse, 64", Text::thue_morse(), Prefix(64)),
        shape(Hostile, "random AB, 1", Random(b"AB"), Cut(1)),
        shape(Hostile, "random AB, 3", Random(b"AB"), Cut(3)),
        shape(Hostile, "90% A, 16", Random(b"AAAAAAAAAB"), Cut(16)),
        shape(Hostile, "99% A, 300", broken(b"A", 100), Cut(300)),
        shape(Hostile, "all A, long, early B", Random(b"A"), EarlyB),
        shape(Hostile, "Fibonacci, 20", Text::fibonacci(), Prefix(20)),
        shape(Hostile, "Fibonacci, 100", Text::fibonacci(), Prefix(100)),
        shape(Hostile, "stem + A or B, 50", Stem(b"ABAABBAB"), Prefix(50)),
        shape(Hostile, "broken A, 40", broken(b"A", 30), Unbroken(40)),
        shape(Hostile, "broken A, 1000", broken(b"A", 50), Unbroken(1000)),
        shape(Hostile, "broken ABAAB, 1000", broken(b"ABAAB", 300), Unbroken(1000)),
        shape(Hostile, "broken A-Z, 5000", broken(LETTERS, 100), Unbroken(5000)),
        shape(Hostile, "copies of 900 A-Z", Copies { word: long_word, gap: 20 }, Unbroken(900)),
        shape(many(3000, 4000), "3000 cases of 4000", Random(b"ACGT"), Cut(40)),
        shape(many(10_000, 1000), "10^4 cases of 1000", Random(b"AB"), Cut(50)),
        shape(many(50_000, 100), "5*10^4 cases of 100", Random(b"AB"), Cut(6)),
        shape(many(100_000, 20), "10^5 cases of 20", Random(b"AB"), Cut(4)),
        shape(many(20_000, 500), "2*10^4 cases of 500", Random(LETTERS), Cut(10)),
        shape(many(100_000, 8), "10^5 cases of 8 A", Random(b"A"), Cut(3)),
        shape(many(100_000, 1), "10^5 cases of 1", Random(LETTERS), Cut(1)),
        shape(Piped, "pipe: random A-Z, 10", Random(LETTERS), Cut(10)),
        shape(Piped, "pipe: all A, long", Random(b"A"), LongPrefix),
    ]
}

impl Search {
    pub fn generate(
        text: &Text,
        pattern: Pattern,
        group: Group,
        task: Task,
        scale: usize,
    ) -> Vec<Search> {
        let long = scale * if task == Task::Count { 10_000 } else { 500_000 };
        let (cases, len) = match group {
            Group::ManyCases { cases, len } => (cases * scale, len),
            _ => (if task == Task::Count { 20 } else { 1 }, 1_000_000 * scale),
        };
        let mut random = Random(3375);
        let search = |_| {
            let letters = text.generate(len, &mut random);
            Search { pattern: pattern.generate(text, &letters, long, &mut random), text: letters }
        };
        (0..cases).map(search).collect()
    }
}

impl Pattern {
    fn generate(self, family: &Text, text: &[u8], long: usize, random: &mut Random) -> Vec<u8> {
        match self {
            Pattern::Cut(len) => text[random.below(text.len() - len + 1)..][..len].to_vec(),
            Pattern::Spoilt(len) => {
                let mut pattern = Pattern::Cut(len).generate(family, text, long, random);
                pattern[random.below(len)] = random.pick(text);
                pattern
            }
            Pattern::LongCut => Pattern::Cut(long).generate(family, text, long, random),
            Pattern::Prefix(len) => text[..len].to_vec(),
            Pattern::LongPrefix => text[..long].to_vec(),
            Pattern::LongPrefixThenB => [&text[..long - 1], b"B"].concat(),
            Pattern::EarlyB => [&text[..1000], b"B", &text[1001..long]].concat(),
            Pattern::Unbroken(len) => {
                let word = match family {
                    Text::Broken { word, .. }
                    | Text::Copies { word, .. }
                    | Text::Pieces { word, .. } => word,
                    _ => text,
                };
                word.iter().copied().cycle().take(len).collect()
            }
        }
    }
}
