//! A byte pattern's `fail` table, and the KMP automaton on it in long strides.

use crate::batch::Batch;
use crate::kmp;
use crate::vector::{common_prefix, Vector};

/// All the borders up to this length fit in the bits of a `u64`.
const SHORT: usize = 63;
/// How much of the pattern `skip_hopeless` knows.
const KNOWN: usize = 1024;

// The `len` bytes from index `at` lead to the matched lengths `first + k % cycle`.
pub struct Stride {
    at: usize,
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

// Packed, as fresh memory is slow: fail[i + 1] is short[i], unless a stride covers i.
pub struct Table {
    short: Vec<u8>,
    long: Vec<Stride>,
    // Set at the hash of each 8 bytes within the first `KNOWN`.
    grams: Vec<bool>,
}

impl Table {
    /// Runs the pattern through itself, with no branch on a byte while borders are short.
    pub fn new(pattern: &[u8]) -> Self {
        let mut at = pattern.len().min(SHORT);
        let head = kmp::fail(&pattern[..at]);
        let mut border = head[at];
        let (short, mut grams) = (vec![0; pattern.len()], vec![false; 4096]);
        pattern.windows(8).take(KNOWN - 7).for_each(|gram| grams[hash(gram)] = true);
        let mut table = Table { short, long: Vec::new(), grams };
        let mut extended_by = [0u64; 256];
        for (index, &byte) in pattern[..at].iter().enumerate() {
            extended_by[byte as usize] |= 1 << index;
            table.short[index] = head[index + 1] as u8;
        }
        while at < pattern.len() {
            if border >= SHORT {
                let stride = table.stride::<u64>(pattern, border, pattern, at);
                at += stride.len;
                border = stride.state(stride.len - 1);
                table.long.push(stride);
                continue;
            }
            let chain = kmp::borders(&head, border);
            let mut borders = chain.fold(1 | 1 << border, |set, len| set | 1u64 << len);
            for (&byte, entry) in pattern[at..].iter().zip(&mut table.short[at..]) {
                borders = (borders & extended_by[byte as usize]) * 2 + 1;
                border = 63 - borders.leading_zeros() as usize;
                *entry = border as u8;
                at += 1;
                if border == SHORT {
                    break;
                }
            }
        }
        table
    }

    /// The longest border of the first `len > 0` bytes.
    #[inline]
    fn fail(&self, len: usize) -> usize {
        let strides = if len > SHORT { &self.long[..] } else { &[] };
        match strides[..strides.partition_point(|stride| stride.at < len)].last() {
            Some(stride) if len <= stride.at + stride.len => stride.state(len - 1 - stride.at),
            _ => self.short[len - 1] as usize,
        }
    }

    /// Reports `fail[1..=m]`.
    pub fn list(&self, mut report: impl FnMut(Batch)) {
        let mut done = 0;
        for &Stride { at, len, first, cycle } in &self.long {
            report(Batch::Listed(&self.short[done..at]));
            let (most, step) = if cycle == 1 { (len, 0) } else { (cycle, 1) };
            for k in (0..len).step_by(most) {
                report(Batch::Spaced { first: first as u64, step, count: most.min(len - k) });
            }
            done = at + len;
        }
        report(Batch::Listed(&self.short[done..]));
    }

    /// Takes `text[at]` in state `matched`, then as much as one comparison allows.
    #[inline(always)]
    pub fn stride<V: Vector>(
        &self,
        pattern: &[u8],
        matched: usize,
        text: &[u8],
        at: usize,
    ) -> Stride {
        if pattern.get(matched) == Some(&text[at]) {
            let len = common_prefix::<V>(&text[at..], &pattern[matched..]);
            return Stride { at, len, first: matched + 1, cycle: len };
        }
        // While the text repeats its last `cycle` bytes, the states repeat too.
        let first = self.fall_back(pattern, matched, text[at]);
        let (cycle, next) = (matched + 1 - first, at + 1);
        let run = match next.checked_sub(cycle) {
            Some(earlier) => common_prefix::<V>(&text[next..], &text[earlier..]),
            None => 0,
        };
        Stride { at, len: 1 + run, first, cycle }
    }

    /// The first start from `start` on that a look at its far end does not rule out.
    pub fn skip_hopeless(&self, text: &[u8], mut start: usize) -> usize {
        // No match covers 8 bytes that the pattern lacks. The limit keeps a look O(1).
        let len = self.short.len().min(KNOWN);
        while let Some(far) = text.get(start + len / 2..start + len).filter(|_| len > 32) {
            match far.rchunks_exact(8).take(16).position(|gram| !self.grams[hash(gram)]) {
                Some(index) => start += len - 8 * index - 7,
                None => break,
            }
        }
        start
    }

    /// The next state, when `byte` does not extend `matched`.
    #[inline]
    fn fall_back(&self, pattern: &[u8], mut matched: usize, byte: u8) -> usize {
        while matched > 0 {
            let border = self.fail(matched);
            if pattern[border] == byte {
                return border + 1;
            }
            // Borders a whole period apart want the same byte: skip them.
            let period = matched - border;
            matched = if border >= 2 * period { period + border % period } else { border };
        }
        0
    }
}

fn hash(gram: &[u8]) -> usize {
    (u64::load(gram).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 52) as usize
}
