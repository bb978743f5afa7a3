//! The slowest known inputs, compared with buffered C++. `docs/performance.md` says how we found
//! them.
//!
//! All of these inputs are periodic, because plain KMP is fastest when the CPU can predict every
//! branch.

use super::inputs::{BenchInput, Content, Group, Size, Task};

pub fn inputs(task: Task, scale: usize) -> Vec<BenchInput> {
    let full = Size::full(task, scale);
    let cut_into = |len: usize| Size { cases: full.cases * full.len / len, len };
    let input = |name: &str, size, unit: &Word, pattern: Word| BenchInput {
        name: format!("climbed: {name}"),
        group: Group::Adversarial,
        content: Content::Repeats { unit: unit.0.clone(), pattern: pattern.0, size },
    };
    if task == Task::List {
        let short = Word::of("ACBACD");
        let long = Word::of("FAXUUZXNIUHJGIVPXSHBDKUVOAUOUG");
        return vec![
            input("10^6", full, &short, short.piece(50, full.len).with(12, 'C').with(250, 'C')),
            input("87", full, &long.piece(0, 2450).with(908, 'H'), long.piece(16, 87)),
        ];
    }
    let wide = Word::of("JTUMCXOGKWSLFREYYHHQCZTTMS").piece(0, 520).with(43, 'Z');
    let wider = Word::of("IRJPOVULJQAHVMYLEDUUESBAXKNU").piece(0, 728).with(1, 'Q');
    let mostly_b = Word::of("ABBBBABBABA");
    let mostly_a = Word::of("ABAAABAAAA");
    vec![
        input("585", full, &wide, wide.piece(0, 585)),
        input("77", full, &wider, wider.piece(202, 77)),
        input(
            "cases of 15000",
            cut_into(15_000),
            &mostly_b.piece(0, 65).with(27, 'B'),
            mostly_b.piece(17, 906).with(156, 'B').with(373, 'B').with(587, 'B'),
        ),
        input(
            "cases of 500",
            cut_into(500),
            &mostly_a.piece(0, 60).with(1, 'A'),
            mostly_a.piece(59, 288).with(37, 'B').with(270, 'B'),
        ),
    ]
}

struct Word(Vec<u8>);

impl Word {
    fn of(letters: &str) -> Word {
        Word(letters.into())
    }

    /// Repeats this word endlessly, and returns the `len` letters that start at index `from`.
    fn piece(&self, from: usize, len: usize) -> Word {
        Word(self.0.iter().copied().cycle().skip(from).take(len).collect())
    }

    fn with(mut self, index: usize, letter: char) -> Word {
        self.0[index] = letter as u8;
        self
    }
}
