//! Finds `fail` while it is small, by Shift-And: all the borders are stepped at once, as the bits
//! of one number. No branch then depends on a byte, which pays on a random pattern.

use crate::kmp;

/// A border shorter than this may grow by as much again, and still have a bit in a `u64`.
pub const SHORT: usize = 32;

pub struct ShortBorders {
    /// Bit `i` of entry `letter` is set if `pattern[i]` is that letter.
    places: [u64; 256],
}

impl ShortBorders {
    pub fn new(pattern: &[u8]) -> Self {
        let mut places = [0; 256];
        for (index, &letter) in pattern[..2 * SHORT - 1].iter().enumerate() {
            places[letter as usize] |= 1 << index;
        }
        ShortBorders { places }
    }

    /// Pushes the longest border after each byte of `rest`, until that is no longer short.
    /// Before `rest` it was `border`, and `fail` has the table's entries up to there.
    pub fn extend(&self, lengths: &mut Vec<u8>, rest: &[u8], border: usize, fail: &[usize]) {
        // Bit `i` is set if there is a border of length `i`.
        let mut borders =
            kmp::borders(fail, border).fold(1 | 1 << border, |set, len| set | 1u64 << len);
        for chunk in rest.chunks(SHORT) {
            lengths.extend(chunk.iter().map(|&byte| {
                // Each border that the byte extends grows by 1, and the empty one is always there.
                borders = (borders & self.places[byte as usize]) * 2 + 1;
                63 - borders.leading_zeros() as u8
            }));
            if borders >> SHORT != 0 {
                return;
            }
        }
    }
}
