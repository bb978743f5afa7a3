//! A byte pattern's `fail` table, and the KMP automaton on it in long strides.

use crate::batch::Batch;
use crate::vector::common_len;
use crate::{kmp, memory};

/// This many first entries come from `kmp::fail`. Each fits in a byte.
const HEAD: usize = 256;
/// A border shorter than this may grow by as much again, and still have a bit in a `u64`.
const SHORT: usize = 32;

/// The `len` bytes from index `at` lead to the states `first + k % cycle`, for `k` from 0.
pub struct Stride {
    at: usize,
    pub len: usize,
    first: usize,
    pub cycle: usize,
}

impl Stride {
    #[inline]
    pub fn state(&self, k: usize) -> usize {
        self.first + if k < self.cycle { k } else { k % self.cycle }
    }
}

/// Packed, as fresh memory is slow: `fail[i + 1]` is `short[i]`, unless a stride covers `i`.
pub struct Table {
    head: Vec<usize>,
    short: Vec<u8>,
    long: Vec<Stride>,
}

impl Table {
    /// As `kmp::fail` does, runs the automaton with the pattern as its own text.
    pub fn new(pattern: &[u8]) -> Self {
        let mut len = pattern.len().min(HEAD);
        let head = kmp::fail(&pattern[..len]);
        let mut short = Vec::new();
        memory::reserve(&mut short, pattern.len());
        short.extend(head[1..].iter().map(|&border| border as u8));
        let mut table = Table { head, short, long: Vec::new() };
        let mut border = table.head[len];
        let mut places = None;
        while len < pattern.len() {
            if border < SHORT {
                let places =
                    places.get_or_insert_with(|| places_of_letters(&pattern[..2 * SHORT - 1]));
                len = table.add_short_borders(pattern, len, border, places);
                border = table.short[len - 1] as usize;
            } else {
                let stride = table.stride(pattern, border, pattern, len);
                len += stride.len;
                border = stride.state(stride.len - 1);
                memory::reserve(&mut table.long, 1);
                table.long.push(stride);
            }
        }
        table
    }

    /// Goes on from the first `len` bytes, whose longest border is `border`, while that
    /// stays short. Returns the new length. It steps all the borders at once, as bits,
    /// so that no branch depends on a byte.
    fn add_short_borders(
        &mut self,
        pattern: &[u8],
        len: usize,
        border: usize,
        places: &[u64; 256],
    ) -> usize {
        let shorter = kmp::borders(&self.head, border);
        let mut borders = shorter.fold(1 | 1 << border, |set, len| set | 1u64 << len);
        self.short.resize(len, 0);
        for chunk in pattern[len..].chunks(SHORT) {
            self.short.extend(chunk.iter().map(|&byte| {
                // Each border that the byte extends grows by 1, and the empty one is always there.
                borders = (borders & places[byte as usize]) * 2 + 1;
                63 - borders.leading_zeros() as u8
            }));
            if borders >> SHORT != 0 {
                break;
            }
        }
        self.short.len()
    }

    /// The longest border of the first `len` bytes.
    #[inline]
    fn fail(&self, len: usize) -> usize {
        if let Some(&border) = self.head.get(len) {
            return border;
        }
        match self.long[..self.long.partition_point(|stride| stride.at < len)].last() {
            Some(stride) if len <= stride.at + stride.len => stride.state(len - 1 - stride.at),
            _ => self.short[len - 1] as usize,
        }
    }

    /// Takes `text[at]` in state `matched`, then as much as one comparison allows.
    #[inline(always)]
    pub fn stride(&self, pattern: &[u8], matched: usize, text: &[u8], at: usize) -> Stride {
        if pattern.get(matched) == Some(&text[at]) {
            let len = common_len(&text[at..], &pattern[matched..]);
            return Stride { at, len, first: matched + 1, cycle: len };
        }
        // The last `cycle` bytes led from `first` back to `first`. While the text repeats
        // them, the states repeat too.
        let first = self.fall_back(pattern, matched, text[at]);
        let (cycle, next) = (matched + 1 - first, at + 1);
        let run = match next.checked_sub(cycle) {
            Some(earlier) => common_len(&text[next..], &text[earlier..]),
            None => 0,
        };
        Stride { at, len: 1 + run, first, cycle }
    }

    /// The next state, when `byte` does not extend `matched`.
    #[inline]
    fn fall_back(&self, pattern: &[u8], mut matched: usize, byte: u8) -> usize {
        while matched > SHORT {
            let border = self.fail(matched);
            if pattern[border] == byte {
                return border + 1;
            }
            matched = shortest_alike(border, matched - border);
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
            len = shortest_alike(longest, step);
            batches.push(Batch::Spaced {
                first: len as u64,
                step,
                count: (longest - len) / step + 1,
            });
        }
        batches.into_iter().rev().for_each(report);
    }
}

/// Below a word's longest border come others, each a `period` shorter, and all followed by the
/// same byte. This is the last of them that still holds a whole period, or else `border`.
#[inline]
fn shortest_alike(border: usize, period: usize) -> usize {
    if border >= 2 * period {
        period + border % period
    } else {
        border
    }
}

/// Bit `i` of entry `letter` is set if `start[i]` is that letter.
fn places_of_letters(start: &[u8]) -> [u64; 256] {
    let mut places = [0; 256];
    for (index, &letter) in start.iter().enumerate() {
        places[letter as usize] |= 1 << index;
    }
    places
}
