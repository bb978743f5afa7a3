//! A byte pattern's `fail` table, and the KMP automaton on it.
//!
//! The automaton moves in *strides*: runs of steps whose states follow from one comparison of
//! many bytes. `docs/algorithm.md` draws one, under "A stride".

use super::short_borders::{ShortBorders, SHORT};
use crate::batch::Batch;
use crate::vector::common_len;
use crate::{kmp, memory};

/// This many first entries come from `kmp::fail`. Each fits in a byte.
const HEAD: usize = 256;

/// The `matched` bytes before index `at` of the text are the start of the pattern.
#[derive(Clone, Copy)]
pub struct State {
    pub at: usize,
    pub matched: usize,
}

/// Over the `len` bytes from index `at`, `matched` counts up from `first`, and starts again from
/// there after every `cycle` bytes.
pub struct Stride {
    at: usize,
    pub len: usize,
    first: usize,
    pub cycle: usize,
}

impl Stride {
    /// How much is matched after the byte at index `at + k`.
    fn matched(&self, k: usize) -> usize {
        self.first + if k < self.cycle { k } else { k % self.cycle }
    }

    pub fn end(&self) -> State {
        State { at: self.at + self.len, matched: self.matched(self.len - 1) }
    }

    /// How often `matched` reaches `whole`, which it can only do at the end of a cycle.
    pub fn times_at(&self, whole: usize) -> usize {
        if self.first + self.cycle - 1 == whole {
            self.len / self.cycle
        } else {
            0
        }
    }
}

/// The `fail` table in little memory, as the first touch of each page is slow.
pub struct Table {
    /// The first entries, as the snippet has them.
    head: Vec<usize>,
    /// `fail[i + 1]` is `short[i]`, unless one of `long` covers index `i`.
    short: Vec<u8>,
    /// Long borders, as the strides that found them.
    long: Vec<Stride>,
}

impl Table {
    /// As `kmp::fail` does, runs the automaton with the pattern as its own text.
    pub fn new(pattern: &[u8]) -> Self {
        let mut table = Table::of_head(pattern);
        let mut state = table.state_after_short();
        let mut short_borders = None;
        while state.at < pattern.len() {
            state = if state.matched < SHORT {
                let finder = short_borders.get_or_insert_with(|| ShortBorders::new(pattern));
                table.short.resize(state.at, 0);
                finder.extend(&mut table.short, &pattern[state.at..], state.matched, &table.head);
                table.state_after_short()
            } else {
                table.add_stride(pattern, state)
            };
        }
        table
    }

    fn of_head(pattern: &[u8]) -> Self {
        let (head, mut short) = (kmp::fail(&pattern[..pattern.len().min(HEAD)]), Vec::new());
        memory::reserve(&mut short, pattern.len());
        short.extend(head[1..].iter().map(|&border| border as u8));
        Table { head, short, long: Vec::new() }
    }

    fn state_after_short(&self) -> State {
        State { at: self.short.len(), matched: self.short.last().map_or(0, |&len| len as usize) }
    }

    fn add_stride(&mut self, pattern: &[u8], state: State) -> State {
        let stride = self.stride(pattern, pattern, state);
        let end = stride.end();
        memory::reserve(&mut self.long, 1);
        self.long.push(stride);
        end
    }

    /// The longest border of the first `len` bytes.
    fn fail(&self, len: usize) -> usize {
        if let Some(&border) = self.head.get(len) {
            return border;
        }
        match self.long[..self.long.partition_point(|stride| stride.at < len)].last() {
            Some(stride) if len <= stride.at + stride.len => stride.matched(len - 1 - stride.at),
            _ => self.short[len - 1] as usize,
        }
    }

    /// Takes the next byte of the text, and then as many more as one comparison accounts for.
    pub fn stride(&self, pattern: &[u8], text: &[u8], State { at, matched }: State) -> Stride {
        if pattern.get(matched) == Some(&text[at]) {
            let len = common_len(&text[at..], &pattern[matched..]);
            return Stride { at, len, first: matched + 1, cycle: len };
        }
        // `matched` falls to `first`, where it was `cycle` bytes ago. For as long as the text
        // repeats those bytes, the automaton repeats its steps.
        let first = self.fall_back(pattern, matched, text[at]);
        let (cycle, next) = (matched + 1 - first, at + 1);
        let run = match next.checked_sub(cycle) {
            Some(earlier) => common_len(&text[next..], &text[earlier..]),
            None => 0,
        };
        Stride { at, len: 1 + run, first, cycle }
    }

    /// `kmp::step`, for a `byte` that does not extend `matched`.
    fn fall_back(&self, pattern: &[u8], mut matched: usize, byte: u8) -> usize {
        while matched > SHORT {
            let border = self.fail(matched);
            if pattern[border] == byte {
                return border + 1;
            }
            matched = shortest_in_period(border, matched - border);
        }
        kmp::step(pattern, &self.head, matched, &byte)
    }

    /// Reports `fail[1..=m]`.
    pub fn list(&self, mut report: impl FnMut(Batch)) {
        let mut done = 0;
        for &Stride { at, len, first, cycle } in &self.long {
            report(Batch::Listed(self.short.get(done..at).unwrap_or(&[])));
            // A cycle of 1 is one number over and over; any other is a batch for each turn.
            let (most, step) = if cycle == 1 { (len, 0) } else { (cycle, 1) };
            for k in (0..len).step_by(most) {
                report(Batch::Spaced { first: first as u64, step, count: most.min(len - k) });
            }
            done = at + len;
        }
        report(Batch::Listed(self.short.get(done..).unwrap_or(&[])));
    }

    /// Reports the non-empty borders of the first `len` bytes, ascending.
    pub fn list_borders(&self, mut len: usize, report: impl FnMut(Batch)) {
        let mut batches = Vec::new();
        while self.fail(len) > 0 {
            let (longest, step) = (self.fail(len), len - self.fail(len));
            len = shortest_in_period(longest, step);
            batches.push(Batch::Spaced {
                first: len as u64,
                step,
                count: (longest - len) / step + 1,
            });
        }
        batches.into_iter().rev().for_each(report);
    }
}

/// A word with this longest `border` repeats every `period` bytes. So its next borders are each a
/// period shorter, and the same byte follows them all: if one fails, all do. This is the shortest
/// of them that still holds a whole period, or else `border`.
fn shortest_in_period(border: usize, period: usize) -> usize {
    if border >= 2 * period {
        period + border % period
    } else {
        border
    }
}
