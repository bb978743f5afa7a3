//! Counts in a case so short that making a `Searcher` would cost more than the search.

use super::input::{is_space, Input};
use super::source::Source;
use super::vector::{below, Job, Vector};
use std::ops::Range;

/// About the longest word. The bound keeps the work on each byte constant.
const LONGEST: usize = 512;

impl Input {
    /// If a short pattern and a short text come next and have arrived, takes them and
    /// counts the matches. Otherwise takes nothing.
    #[inline]
    pub fn count_short_case(&mut self) -> Option<u64> {
        self.backend.run(ShortCase(&mut self.source))
    }
}

struct ShortCase<'a>(&'a mut Source);

impl Job for ShortCase<'_> {
    type Output = Option<u64>;

    // The filter with every byte probed, right in the input block: no table, no copy.
    #[inline(always)]
    fn run<V: Vector>(self) -> Option<u64> {
        let bytes = self.0.arrived();
        let pattern = plain_word::<V>(bytes, 0)?;
        let text = plain_word::<V>(bytes, pattern.end)?;
        let (pattern, mut count) = (&bytes[pattern], 0);
        let end_of_starts = text.end + 1 - pattern.len();
        for window in (text.start..end_of_starts).step_by(V::WIDTH) {
            let mut all = V::splat(0xff);
            for (index, probes) in pattern.chunks(16).enumerate() {
                let span = bytes.get(window + 16 * index..)?.get(..probes.len() + V::WIDTH)?;
                for (lanes, &byte) in span.windows(V::WIDTH).zip(probes) {
                    all = all.and(V::load(lanes).equal(V::splat(byte)));
                }
                if probes.len() == 16 && all.bits() == 0 {
                    break;
                }
            }
            count += (all.bits() & below(end_of_starts - window) as u32).count_ones() as u64;
        }
        self.0.at += text.end;
        Some(count)
    }
}

// The next word, if it is plain ASCII and a space ends it.
#[inline(always)]
fn plain_word<V: Vector>(bytes: &[u8], from: usize) -> Option<Range<usize>> {
    let start = from + bytes[from..].iter().position(|&byte| !is_space(byte))?;
    let mut end = start;
    while end - start <= LONGEST {
        let plain = V::load(bytes.get(end..end + V::WIDTH)?).plain().leading();
        if plain < V::WIDTH {
            return is_space(bytes[end + plain]).then_some(start..end + plain);
        }
        end += V::WIDTH;
    }
    None
}
