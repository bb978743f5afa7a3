//! Defines the named benchmark inputs. `texts.rs` generates their texts, and `oracle.rs` computes
//! their expected outputs.

use super::texts::{self, Random, Text, LETTERS};

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    /// Counting the matches, as in POJ 3461 and hihoCoder 1015.
    Count,
    /// Listing the matches and the `fail` table, as in Luogu P3375.
    List,
    /// The small, typical solutions in `jobs.rs`.
    Jobs,
}

/// The programs of `Task::Jobs` get the name of one of these as their argument.
#[derive(Clone, Copy, Debug)]
pub enum Job {
    /// Reads integers, and prints them in reverse order.
    Reverse,
    /// Counts the matches of one sequence of integers in another.
    Integers,
    /// For each pattern and text, which are lines with spaces, prints the positions of the matches.
    Lines,
    /// Prints the shortest period of each word.
    Periods,
    /// Prints the Z-function of a word.
    Z,
    /// Builds the automaton of a word, and prints the sum of its entries.
    Automaton,
    /// Solves Luogu P3375.
    List,
    /// Solves POJ 3461.
    Count,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    /// The inputs from which the headline figures are computed.
    Standard,
    /// Inputs that are small, or that are designed to be slow for the optimised code.
    Adversarial,
    Piped,
}

#[derive(Clone, Copy, Debug)]
pub enum Pattern {
    /// A substring of this length, from a random place in the text.
    Cut(usize),
    /// A random substring of the text, in which one letter is then replaced by a random letter of
    /// the text. The number is the pattern's length.
    Spoilt(usize),
    Prefix(usize),
    /// The first `len` letters of the text, with the letter at index `at` replaced by B.
    WithB {
        len: usize,
        at: usize,
    },
    /// The first `len` letters of the text, with the letters at indices `at` and `at + 1` swapped.
    Swapped {
        len: usize,
        at: usize,
    },
    /// A pattern for a `Text` that was built from one `word`. The pattern is that word without any
    /// random change, repeated or cut to the given number of letters.
    Unbroken(usize),
}

pub enum Content {
    Searches(Text, Pattern, Size),
    /// An input that has the same test case one or more times. The text of that case is `unit`
    /// repeated many times.
    Repeats {
        unit: Vec<u8>,
        pattern: Vec<u8>,
        size: Size,
    },
    /// `jobs::trial` describes these fields.
    Job {
        job: Job,
        size: usize,
        is_varied: bool,
    },
}

/// An input with `cases` texts, each of which has `len` letters.
#[derive(Clone, Copy)]
pub struct Size {
    pub cases: usize,
    pub len: usize,
}

pub struct BenchInput {
    pub name: String,
    pub group: Group,
    pub content: Content,
}

impl Size {
    /// The largest input that the problem allows, with each text made `scale` times as long.
    pub fn full(task: Task, scale: usize) -> Self {
        Size { cases: if task == Task::Count { 20 } else { 1 }, len: 1_000_000 * scale }
    }
}

pub fn of(task: Task, scale: usize) -> Vec<BenchInput> {
    use {Group::*, Pattern::*, Text::*};
    let named = |name: &str, group, content| BenchInput { name: name.into(), group, content };
    let input = |group, name, text, pattern| {
        named(name, group, Content::Searches(text, pattern, Size::full(task, scale)))
    };
    let hard = |name, text, pattern| input(Adversarial, name, text, pattern);
    let many = |name, cases: usize, len, letters, cut| {
        let size = Size { cases: cases * scale, len };
        named(name, Adversarial, Content::Searches(Random(letters), Cut(cut), size))
    };
    let broken = |word: &[u8], every| Broken { word: word.to_vec(), every };
    let long = scale * if task == Task::Count { 10_000 } else { 500_000 };
    let word = |letters, len| Random(letters).generate(len, &mut texts::Random(len as u64));
    let mut inputs = vec![
        input(Standard, "random A-Z, 10", Random(LETTERS), Cut(10)),
        input(Standard, "random ACGT, 20", Random(b"ACGT"), Cut(20)),
        input(Standard, "random AB, 8", Random(b"AB"), Cut(8)),
        input(Standard, "random AB, long", Random(b"AB"), Cut(long)),
        input(Standard, "all A, A", Random(b"A"), Prefix(1)),
        input(Standard, "all A, long", Random(b"A"), Prefix(long)),
        input(Standard, "all A, long A..AB", Random(b"A"), WithB { len: long, at: long - 1 }),
        input(Standard, "Fibonacci, long", Text::fibonacci(), Prefix(long)),
        input(Standard, "Thue-Morse, 64", Text::thue_morse(), Prefix(64)),
        hard("random AB, 1", Random(b"AB"), Cut(1)),
        hard("random AB, 3", Random(b"AB"), Cut(3)),
        hard("90% A, 16", Random(b"AAAAAAAAAB"), Cut(16)),
        hard("99% A, 300", broken(b"A", 100), Cut(300)),
        hard("all A, long, early B", Random(b"A"), WithB { len: long, at: 1000 }),
        hard("Fibonacci, 20", Text::fibonacci(), Prefix(20)),
        hard("Fibonacci, 100", Text::fibonacci(), Prefix(100)),
        hard("stem + A or B, 50", Stem(b"ABAABBAB"), Prefix(50)),
        hard("broken A, 40", broken(b"A", 30), Unbroken(40)),
        hard("broken A, 1000", broken(b"A", 50), Unbroken(1000)),
        hard("broken ABAAB, 1000", broken(b"ABAAB", 300), Unbroken(1000)),
        hard("broken A-Z, 5000", broken(LETTERS, 100), Unbroken(5000)),
        hard("copies of 900 A-Z", Copies { word: word(LETTERS, 900), gap: 20 }, Unbroken(900)),
        hard("copies of 90 A-Z", Copies { word: word(LETTERS, 90), gap: 400 }, Unbroken(90)),
        hard("drifting ACGT, 500", Drifting(word(b"ACGT", 171)), Cut(500)),
        hard("twins of 70, 700", Text::twins(word(LETTERS, 70)), Cut(700)),
        hard("A to AAB, 200", Morphic(vec![b"AAB".to_vec(), b"A".to_vec()]), Cut(200)),
        hard("(AB)^8 B, 256", Text::stutters(b"AB", 8, 8), Swapped { len: 256, at: 13 }),
        hard("(AB)^8 B, 5000", Text::stutters(b"AB", 8, 8), Swapped { len: 5000, at: 13 }),
        hard("(AB)^k B, 898", Text::stutters(b"AB", 4, 12), Swapped { len: 898, at: 7 }),
        input(Piped, "pipe: random A-Z, 10", Random(LETTERS), Cut(10)),
        input(Piped, "pipe: all A, long", Random(b"A"), Prefix(long)),
    ];
    if task == Task::Count {
        inputs.extend([
            many("3000 cases of 4000", 3000, 4000, b"ACGT", 40),
            many("10^4 cases of 1000", 10_000, 1000, b"AB", 50),
            many("2*10^4 cases of 500", 20_000, 500, LETTERS, 10),
            many("5*10^4 cases of 100", 50_000, 100, b"AB", 6),
            many("10^5 cases of 20", 100_000, 20, b"AB", 4),
            many("10^5 cases of 8 A", 100_000, 8, b"A", 3),
            many("10^5 cases of 1", 100_000, 1, LETTERS, 1),
        ]);
    }
    inputs
}

impl Pattern {
    pub fn generate(self, family: &Text, text: &[u8], random: &mut Random) -> Vec<u8> {
        match self {
            Pattern::Cut(len) => text[random.below(text.len() - len + 1)..][..len].to_vec(),
            Pattern::Spoilt(len) => {
                let mut pattern = Pattern::Cut(len).generate(family, text, random);
                pattern[random.below(len)] = random.pick(text);
                pattern
            }
            Pattern::Prefix(len) => text[..len].to_vec(),
            Pattern::WithB { len, at } => [&text[..at], b"B", &text[at + 1..len]].concat(),
            Pattern::Swapped { len, at } => {
                let mut pattern = text[..len].to_vec();
                pattern.swap(at, (at + 1) % len);
                pattern
            }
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
