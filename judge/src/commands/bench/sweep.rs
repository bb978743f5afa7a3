//! Generates random benchmark inputs for `--sweep`, to find slow cases that the named inputs miss.

use super::inputs::{BenchInput, Content, Group, Pattern, Size, Task};
use super::texts::{Piece, Random, Text, LETTERS};

const LONGEST_PATTERN: usize = 10_000;

/// Generates one input, whose name starts with `#SEED`. The same seed always gives the same input.
pub fn input(seed: usize, task: Task, scale: usize) -> BenchInput {
    let mut random = Random(seed as u64);
    let letters = &LETTERS[..random.pick(&[1, 2, 2, 3, 4, 8, 16, 26, 26])];
    let mut size = Size::full(task, scale);
    // For the counting task, half of the inputs are split into many shorter cases.
    if random.below(2) == 0 && task == Task::Count {
        let len = random.size(100_000);
        size = Size { cases: (size.cases * size.len / len).min(100_000 * scale), len };
    }
    let len = random.size(LONGEST_PATTERN.min(size.len));
    let cut = random.pick(&[Pattern::Cut(len), Pattern::Spoilt(len), Pattern::Prefix(len)]);
    let word = |len, random: &mut Random| Text::Random(letters).generate(len, random);
    let (family, text, pattern) = match seed % 9 {
        0 => ("random".into(), Text::Random(letters), cut),
        1 => {
            let mut words: Vec<Vec<u8>> =
                letters.iter().map(|_| word(1 + random.below(3), &mut random)).collect();
            // The generator extends the text by replacing its letters one by one. If the
            // replacement for A starts with A and has at least two letters, the generator never
            // runs out of letters to replace.
            words[0].insert(0, b'A');
            ("morphic".into(), Text::Morphic(words), cut)
        }
        2 => {
            let longest = 1 + random.size(1000);
            (format!("runs to {longest}"), Text::Runs { letters, longest }, cut)
        }
        3 => {
            let (period, every) = (random.size(100), 10 * random.size(300));
            let text = Text::Broken { word: word(period, &mut random), every };
            let pattern = random.pick(&[cut, Pattern::Unbroken(len)]);
            (format!("period {period}, 1 in {every} broken"), text, pattern)
        }
        4 => {
            let gap = random.size(1000);
            let text = Text::Copies { word: word(len, &mut random), gap };
            (format!("copies up to {gap} apart"), text, Pattern::Unbroken(len))
        }
        5 => {
            let period = random.size(500);
            (format!("drifting period {period}"), Text::Drifting(word(period, &mut random)), cut)
        }
        6 => {
            let block = random.size(200);
            (format!("twins of {block}"), Text::twins(word(block, &mut random)), cut)
        }
        7 => {
            let (period, fewest) = (random.size(8), random.size(100));
            let most = fewest + random.size(20) - 1;
            let text = Text::stutters(&word(period, &mut random), fewest, most);
            let swapped = Pattern::Swapped { len, at: random.size(len) - 1 };
            let pattern = random.pick(&[cut, swapped]);
            (format!("stutters of {fewest} to {most} times {period}"), text, pattern)
        }
        _ => {
            let piece = random.pick(&[Piece::Prefix, Piece::Suffix, Piece::Middle]);
            let text = Text::Pieces { word: word(len, &mut random), piece };
            (format!("{piece:?} pieces"), text, Pattern::Unbroken(len))
        }
    };
    let name = format!("#{seed} {family}, {} of {} letters, {pattern:?}", size.len, letters.len());
    let content = Content::Searches(text, pattern, size);
    BenchInput { name: name.to_lowercase(), group: Group::Adversarial, content }
}
