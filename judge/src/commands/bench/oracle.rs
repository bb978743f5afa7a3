//! Generates the bytes of a benchmark input and its expected output. The output is computed with
//! the Z-algorithm, so it does not depend on any KMP code.

use super::inputs::{Pattern, Size, Task};
use super::texts::{Random, Text};

#[derive(Default)]
pub struct Trial {
    pub input: Vec<u8>,
    pub answer: String,
}

impl Trial {
    /// Generates `size.cases` cases, each with a new text and a new pattern.
    pub fn of_searches(task: Task, family: &Text, pattern: Pattern, size: Size) -> Self {
        let (mut trial, mut random) = (Trial::announcing(task, size.cases), Random(3375));
        for _ in 0..size.cases {
            let text = family.generate(size.len, &mut random);
            trial.add(task, &text, &pattern.generate(family, &text, &mut random));
        }
        trial
    }

    /// Repeats one case, whose text is `unit` repeated many times.
    pub fn of_repeats(task: Task, unit: &[u8], pattern: &[u8], size: Size) -> Self {
        let mut trial = Trial::announcing(task, size.cases);
        let text: Vec<u8> = unit.iter().copied().cycle().take(size.len).collect();
        (0..size.cases).for_each(|_| trial.add(task, &text, pattern));
        trial
    }

    /// Starts an input with the number of cases, if the task's format has that number.
    pub fn announcing(task: Task, cases: usize) -> Self {
        let input = if task == Task::Count { format!("{cases}\n").into() } else { Vec::new() };
        Trial { input, answer: String::new() }
    }

    pub fn add(&mut self, task: Task, text: &[u8], pattern: &[u8]) {
        let z = z_values(&[pattern, b"\n", text].concat());
        let starts = (1..=text.len()).filter(|start| z[pattern.len() + start] == pattern.len());
        if task == Task::Count {
            self.input.extend([pattern, b"\n", text, b"\n"].concat());
            self.answer += &format!("{}\n", starts.count());
            return;
        }
        self.input.extend([text, b"\n", pattern, b"\n"].concat());
        self.answer.extend(starts.map(|start| format!("{start}\n")));
        // Find the smallest index `start` such that the letters from `start` to `len` are also a
        // prefix of the pattern. Those letters are the longest border.
        let mut start = 1;
        for len in 1..=pattern.len() {
            while start < len && start + z[start] < len {
                start += 1;
            }
            self.answer +=
                &format!("{}{}", len - start, if len < pattern.len() { ' ' } else { '\n' });
        }
    }
}

/// For `i > 0`, entry `i` is the length of the longest common prefix of `word` and `word[i..]`.
pub fn z_values(word: &[u8]) -> Vec<usize> {
    let (mut z, mut left, mut right) = (vec![0; word.len()], 0, 0);
    for index in 1..word.len() {
        let mut len = if index < right { z[index - left].min(right - index) } else { 0 };
        while word.get(index + len) == Some(&word[len]) {
            len += 1;
        }
        z[index] = len;
        if index + len > right {
            (left, right) = (index, index + len);
        }
    }
    z
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_the_official_samples() {
        let (mut luogu, mut poj) = (Trial::default(), Trial::default());
        luogu.add(Task::List, b"ABABABC", b"ABA");
        poj.add(Task::Count, b"BAPC", b"BAPC");
        poj.add(Task::Count, b"AZAZAZA", b"AZA");
        poj.add(Task::Count, b"AVERDXI", b"VERDI");
        assert_eq!([luogu.answer, poj.answer], ["1\n3\n0 0 1\n", "1\n3\n0\n"]);
    }
}
