//! The KMP automaton over bytes, in long strides. A state is a matched length.

use super::kmp;
use super::vector::{common_prefix, Vector};

/// All the borders up to this length fit in the bits of a `u64`.
const SHORT: usize = 63;

/// The `len` bytes from index `at` lead to the states `first + k % cycle`.
#[derive(Clone, Copy, Default)]
pub struct Stride {
    pub at: usize,
    pub len: usize,
    pub first: usize,
    pub cycle: usize,
}

impl Stride {
    #[inline]
    pub fn state(&self, k: usize) -> usize {
        self.first + if k < self.cycle { k } else { k % self.cycle }
    }
}

/// A pattern and its `fail` table, packed: fresh memory is slow to touch.
pub struct Automaton {
    pub pattern: Vec<u8>,
    /// `fail[..=SHORT]`.
    head: Vec<usize>,
    /// Past the head, `fail[i + 1]` is `short[i]` unless a stride covers `i`.
    short: Vec<u8>,
    long: Vec<Stride>,
}

impl Automaton {
    pub fn new(pattern: Vec<u8>) -> Self {
        let head = kmp::fail(&pattern[..pattern.len().min(SHORT)]);
        let mut automaton = Automaton { pattern, head, short: Vec::new(), long: Vec::new() };
        if automaton.pattern.len() > SHORT {
            automaton.build_past_head();
        }
        automaton
    }

    /// Runs the pattern through itself, with no branch on a byte while borders are short.
    fn build_past_head(&mut self) {
        let mut lengths_ending_in = [0u64; 256];
        for (index, &byte) in self.pattern[..SHORT].iter().enumerate() {
            lengths_ending_in[byte as usize] |= 2 << index;
        }
        self.short = vec![0; self.pattern.len()];
        let (mut at, mut border) = (SHORT, self.head[SHORT]);
        while at < self.pattern.len() {
            if border >= SHORT {
                let stride = self.stride::<u64>(border, &self.pattern, at);
                at += stride.len;
                border = stride.state(stride.len - 1);
                self.long.push(stride);
                continue;
            }
            let chain = kmp::borders(&self.head, border);
            let mut borders = chain.fold(1 | 1 << border, |set, len| set | 1u64 << len);
            for (&byte, entry) in self.pattern[at..].iter().zip(&mut self.short[at..]) {
                borders = (borders << 1) & lengths_ending_in[byte as usize] | 1;
                border = 63 - borders.leading_zeros() as usize;
                *entry = border as u8;
                at += 1;
                if border == SHORT {
                    break;
                }
            }
        }
    }

    /// The longest border of the first `len` bytes.
    #[inline]
    pub fn fail(&self, len: usize) -> usize {
        if let Some(&border) = self.head.get(len) {
            return border;
        }
        match self.long[..self.long.partition_point(|stride| stride.at < len)].last() {
            Some(stride) if len <= stride.at + stride.len => stride.state(len - 1 - stride.at),
            _ => self.short[len - 1] as usize,
        }
    }

    /// `fail[1..=m]`.
    #[inline]
    pub fn fail_table(&self) -> impl Iterator<Item = u64> + '_ {
        let end = Stride { at: self.short.len(), ..Stride::default() };
        let mut done = self.short.len().min(SHORT);
        let rest =
            self.long.iter().copied().chain(Some(end)).flat_map(move |stride| {
                let short = self.short[done..stride.at].iter().map(|&border| border as usize);
                done = stride.at + stride.len;
                let cycles = (0..stride.len).step_by(stride.cycle.max(1));
                short.chain(cycles.flat_map(move |k| {
                    stride.first..stride.first + stride.cycle.min(stride.len - k)
                }))
            });
        self.head[1..].iter().copied().chain(rest).map(|border| border as u64)
    }

    /// Takes `text[at]` in state `matched`, then as much as one comparison allows.
    #[inline(always)]
    pub fn stride<V: Vector>(&self, matched: usize, text: &[u8], at: usize) -> Stride {
        let len = common_prefix::<V>(&text[at..], &self.pattern[matched..]);
        if len > 0 {
            return Stride { at, len, first: matched + 1, cycle: len };
        }
        // While the text repeats its last `cycle` bytes, the states repeat too.
        let first = self.fall_back(matched, text[at]);
        let (cycle, next) = (matched + 1 - first, at + 1);
        let run = match next.checked_sub(cycle) {
            Some(earlier) => common_prefix::<V>(&text[next..], &text[earlier..]),
            None => 0,
        };
        Stride { at, len: 1 + run, first, cycle }
    }

    /// The next state, when `byte` does not extend `matched`.
    #[inline]
    fn fall_back(&self, mut matched: usize, byte: u8) -> usize {
        while matched > 0 {
            let border = self.fail(matched);
            if self.pattern[border] == byte {
                return border + 1;
            }
            // Borders a whole period apart want the same byte: skip them.
            let period = matched - border;
            matched = if border >= 2 * period { period + border % period } else { border };
        }
        0
    }
}
