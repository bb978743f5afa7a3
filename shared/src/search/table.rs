//! The `fail` table of a byte pattern, and the KMP automaton that uses it. `phase.rs` runs the
//! automaton over the text.
//!
//! The automaton moves in *strides*, each of which replaces many KMP steps. One kind of stride
//! consumes all the text bytes that continue to match the pattern. The other kind consumes a whole
//! periodic part of the text. `docs/search.md` shows both under "Strides".

use super::short_borders::{ShortBorders, SHORT};
use crate::batch::Batch;
use crate::vector::common_len;
use crate::{kmp, memory};

/// The table's entries up to this index are computed by `kmp::fail`. Each of them fits in a `u8`.
const HEAD: usize = 256;

/// A state of the automaton: the `matched` bytes just before index `at` of the text are equal to
/// the first `matched` bytes of the pattern.
#[derive(Clone, Copy)]
pub struct State {
    pub at: usize,
    pub matched: usize,
}

/// A compact description of the automaton's states over `len` text bytes, starting at index `at`.
/// The number of matched pattern bytes starts at the value `first` and grows by 1 with each text
/// byte. It starts again after every `cycle` bytes.
/// For example, with `first = 4` and `cycle = 2`, the states are 4, 5, 4, 5 and so on.
pub struct Stride {
    at: usize,
    pub len: usize,
    first: usize,
    pub cycle: usize,
}

impl Stride {
    /// The number of pattern bytes that are matched after the text byte at index `at + k`.
    fn matched(&self, k: usize) -> usize {
        self.first + if k < self.cycle { k } else { k % self.cycle }
    }

    pub fn end(&self) -> State {
        State { at: self.at + self.len, matched: self.matched(self.len - 1) }
    }

    /// Counts the complete matches that end in this stride. `whole` is the length of the pattern.
    ///
    /// A stride repeats the same `cycle` states in increasing order, as in 4, 5, 4, 5. Only the
    /// highest state can be a complete match, and it occurs once in each repetition.
    pub fn times_at(&self, whole: usize) -> usize {
        if self.first + self.cycle - 1 == whole {
            self.len / self.cycle
        } else {
            0
        }
    }
}

/// The `fail` table in a compact form. Using less memory saves time, because each new page of
/// memory causes a page fault.
pub struct Table {
    /// The first entries of the table, as `kmp::fail` returns them.
    head: Vec<usize>,
    /// `fail[i + 1]` is `short[i]`, except for the entries that are stored in `long`.
    short: Vec<u8>,
    /// When an entry is at least `SHORT`, the next entries form a regular run, such as
    /// 40 41 42 40 41 42. The automaton computes a whole run in one stride, so we store that stride
    /// instead of the individual entries.
    long: Vec<Stride>,
}

impl Table {
    /// Builds the table as `kmp::fail` does, by running the automaton with the pattern as the text.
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

    /// The length of the longest border of the pattern's first `len` bytes.
    fn fail(&self, len: usize) -> usize {
        if let Some(&border) = self.head.get(len) {
            return border;
        }
        match self.long[..self.long.partition_point(|stride| stride.at < len)].last() {
            Some(stride) if len <= stride.at + stride.len => stride.matched(len - 1 - stride.at),
            _ => self.short[len - 1] as usize,
        }
    }

    /// Makes one stride from the given state. If the next text byte extends the match, the stride
    /// continues until a mismatch or a complete match. Otherwise the automaton falls back, and the
    /// stride continues for as long as the text is periodic.
    pub fn stride(&self, pattern: &[u8], text: &[u8], State { at, matched }: State) -> Stride {
        if pattern.get(matched) == Some(&text[at]) {
            let len = common_len(&text[at..], &pattern[matched..]);
            return Stride { at, len, first: matched + 1, cycle: len };
        }
        // After this mismatch, the automaton falls back to a state in which `first` bytes are
        // matched. The partial match that has just ended had the same length `cycle` bytes ago. As
        // long as the text repeats with the period `cycle`, the automaton repeats the same states.
        let first = self.fall_back(pattern, matched, text[at]);
        let (cycle, next) = (matched + 1 - first, at + 1);
        let run = match next.checked_sub(cycle) {
            Some(earlier) => common_len(&text[next..], &text[earlier..]),
            None => 0,
        };
        Stride { at, len: 1 + run, first, cycle }
    }

    /// Returns the same result as `kmp::step`, for a `byte` that does not extend the current match.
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

    /// Calls `report` with `fail[1..=m]`, in batches.
    pub fn list(&self, mut report: impl FnMut(Batch)) {
        let mut done = 0;
        for &Stride { at, len, first, cycle } in &self.long {
            report(Batch::Listed(self.short.get(done..at).unwrap_or(&[])));
            // A stride's entries repeat with the period `cycle`, as in 4 5 6 4 5 6. Report each
            // repetition as one batch. If the period is 1, all the entries are equal, so one batch
            // can hold them all.
            let (most, step) = if cycle == 1 { (len, 0) } else { (cycle, 1) };
            for k in (0..len).step_by(most) {
                report(Batch::Spaced { first: first as u64, step, count: most.min(len - k) });
            }
            done = at + len;
        }
        report(Batch::Listed(self.short.get(done..).unwrap_or(&[])));
    }

    /// Calls `report` with the lengths of the non-empty borders of the pattern's first `len` bytes,
    /// in ascending order.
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

/// Lets the automaton skip many borders of a periodic string in one step.
///
/// For example, `abababab` has the period 2, and its borders have the lengths 6, 4 and 2. Each of
/// them is followed by `a`. So if a text byte does not extend the longest border, it does not
/// extend the others either.
///
/// This function subtracts `period` from `border` as often as it can while the result is still at
/// least `period`. In the example, it returns 2.
fn shortest_in_period(border: usize, period: usize) -> usize {
    if border >= 2 * period {
        period + border % period
    } else {
        border
    }
}
