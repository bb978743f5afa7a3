//! A task's input and its answer. The answer comes from the Z-algorithm, not from KMP.

use super::shapes::{Content, Search, Shape, Task};
use super::texts::Random;

pub struct Trial {
    pub input: Vec<u8>,
    pub answer: Vec<u8>,
}

impl Trial {
    pub fn new(shape: &Shape, task: Task, scale: usize) -> Self {
        match shape.content {
            Content::Searches { ref text, pattern } => {
                let searches = Search::generate(text, pattern, shape.group, task, scale);
                Trial { input: input(task, &searches), answer: answer(task, &searches) }
            }
            Content::Numbers { fewest, most, signs } => {
                let mut random = Random(1711);
                let number = |_| {
                    let least =
                        10i64.pow(fewest - 1 + random.below((most - fewest + 1) as usize) as u32);
                    let size = least + random.below(9 * least as usize) as i64;
                    (size * random.pick(signs)).to_string()
                };
                let mut numbers: Vec<String> = (0..scale * 1_000_000).map(number).collect();
                let input = format!("{}\n{}\n", numbers.len(), numbers.join(" ")).into();
                numbers.reverse();
                Trial { input, answer: (numbers.join(" ") + "\n").into() }
            }
        }
    }
}

fn input(task: Task, searches: &[Search]) -> Vec<u8> {
    let mut input = Vec::new();
    if task == Task::Count {
        input = format!("{}\n", searches.len()).into();
    }
    for Search { text, pattern } in searches {
        for word in if task == Task::Count { [pattern, text] } else { [text, pattern] } {
            input.extend_from_slice(word);
            input.push(b'\n');
        }
    }
    input
}

fn answer(task: Task, searches: &[Search]) -> Vec<u8> {
    let mut answer = String::new();
    for Search { text, pattern } in searches {
        let z = z_values(&[pattern, &b"\n"[..], text].concat());
        let starts = (1..=text.len()).filter(|start| z[pattern.len() + start] == pattern.len());
        if task == Task::Count {
            answer += &format!("{}\n", starts.count());
            continue;
        }
        answer.extend(starts.map(|start| format!("{start}\n")));
        // The longest border of a prefix starts at the first index whose Z-box reaches its end.
        let mut start = 1;
        for len in 1..=pattern.len() {
            while start < len && start + z[start] < len {
                start += 1;
            }
            answer += &format!("{}{}", len - start, if len < pattern.len() { ' ' } else { '\n' });
        }
    }
    answer.into()
}

/// Entry `i > 0` is how many bytes from `i` on equal the start of `word`.
fn z_values(word: &[u8]) -> Vec<usize> {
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
        let search =
            |text: &str, pattern: &str| Search { text: text.into(), pattern: pattern.into() };
        assert_eq!(answer(Task::List, &[search("ABABABC", "ABA")]), b"1\n3\n0 0 1\n");
        let oulipo = [search("BAPC", "BAPC"), search("AZAZAZA", "AZA"), search("AVERDXI", "VERDI")];
        assert_eq!(answer(Task::Count, &oulipo), b"1\n3\n0\n");
    }
}
