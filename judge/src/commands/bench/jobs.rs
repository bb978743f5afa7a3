//! The inputs of `cargo judge bench jobs`, which times small, typical solutions. The programs are
//! `jobs_plain.rs`, `jobs_fast.rs` and `jobs.cpp` in `judge/peers/`.

use super::inputs::{BenchInput, Content, Group, Job, Task};
use super::oracle::{self, Trial};
use super::texts::{Random, Text, LETTERS};

/// Each job has two large inputs of different kinds, and one small input.
pub fn inputs(scale: usize) -> Vec<BenchInput> {
    use Job::*;
    let mut inputs = Vec::new();
    for job in [Reverse, Integers, Lines, Periods, Z, Automaton, List, Count] {
        for (name, group, size, is_varied) in [
            ("varied", Group::Standard, 1_000_000 * scale, true),
            ("repetitive", Group::Standard, 1_000_000 * scale, false),
            ("small", Group::Adversarial, 1000, true),
        ] {
            let name = format!("{job:?}, {name}").to_lowercase();
            inputs.push(BenchInput { name, group, content: Content::Job { job, size, is_varied } });
        }
    }
    inputs
}

/// `size` is the number of integers or letters. A varied input has long integers or random letters
/// A-Z, and a repetitive input has short integers or a nearly periodic text.
pub fn trial(job: Job, size: usize, is_varied: bool) -> Trial {
    let (mut trial, random) = (Trial::default(), &mut Random(52));
    let family = match is_varied {
        true => Text::Random(LETTERS),
        false => Text::Broken { word: b"ABAAB".to_vec(), every: 1000 },
    };
    let text = family.generate(size, random);
    let mut number = || match is_varied {
        true => random.size(1_000_000_000) as i64 * random.pick(&[1, -1]),
        false => random.below(3) as i64,
    };
    match job {
        Job::Reverse => {
            let numbers: Vec<i64> = (0..size).map(|_| number()).collect();
            trial.input = format!("{size}\n{}", row(&numbers)).into();
            trial.answer = row(numbers.iter().rev());
        }
        Job::Integers => {
            let numbers: Vec<i64> = (0..size).map(|_| number()).collect();
            let pattern = &numbers[size / 2..][..10];
            trial.input =
                format!("{size} {}\n{}{}", pattern.len(), row(&numbers), row(pattern)).into();
            trial.answer =
                row([numbers.windows(pattern.len()).filter(|&it| it == pattern).count()]);
        }
        // These two jobs use their text five times, so that they take about as long as the others.
        Job::Lines => {
            let spaced: Vec<u8> =
                text.iter().map(|&it| if it == b'B' { b' ' } else { it }).collect();
            for line in spaced.repeat(5).chunks(200) {
                let pattern = [b"A", &line[100..103]].concat();
                trial.input.extend([&pattern, &b"\n"[..], line, b"\n"].concat());
                trial.answer +=
                    &row((1..=line.len()).filter(|at| line[at - 1..].starts_with(&pattern)));
            }
        }
        Job::Periods => {
            for word in text.repeat(5).chunks(20) {
                trial.input.extend([word, b"\n"].concat());
                trial.answer +=
                    &row((1..=word.len()).find(|&shift| word.starts_with(&word[shift..])));
            }
        }
        Job::Z => {
            trial.input = [&text[..], b"\n"].concat();
            trial.answer = row([size].iter().chain(&oracle::z_values(&text)[1..]));
        }
        Job::Automaton => {
            trial.input = [&text[..], b"\n"].concat();
            trial.answer = row([sum_of_the_automaton(&text)]);
        }
        Job::List => trial.add(Task::List, &text, &text[..if is_varied { size / 2 } else { 8 }]),
        Job::Count => {
            trial = Trial::announcing(Task::Count, 20);
            (0..20).for_each(|case| trial.add(Task::Count, &text, &text[case..][..size / 100]));
        }
    }
    trial
}

fn row(values: impl IntoIterator<Item = impl ToString>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(" ") + "\n"
}

/// `next[state][letter]` is the length of the longest prefix of the pattern that is a suffix of
/// `pattern[..state]` followed by that letter. This oracle finds it with the Z-function.
fn sum_of_the_automaton(pattern: &[u8]) -> usize {
    let mut next = vec![[0; LETTERS.len()]; pattern.len() + 1];
    let index = |len: usize| usize::from(pattern[len] - b'A');
    // A copy of the first `len` letters ends at `start + len`, and `pattern[len]` would extend it.
    for (start, &len) in oracle::z_values(pattern).iter().enumerate().skip(1) {
        let entry = &mut next[start + len][index(len)];
        *entry = (len + 1).max(*entry);
    }
    // The pattern's own next letter extends the whole prefix, which is longer than any border.
    (0..pattern.len()).for_each(|state| next[state][index(state)] = state + 1);
    // The empty border of the whole pattern starts after its last letter.
    next[pattern.len()][index(0)] = next[pattern.len()][index(0)].max(1);
    next.iter().flatten().sum()
}
