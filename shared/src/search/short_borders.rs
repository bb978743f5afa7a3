//! Computes `fail` entries for `table.rs` while the borders are short.
//!
//! It uses a technique called Shift-And. Bit `i` of one `u64` is set if the part of the pattern
//! read so far has a border of length `i`. For each new byte, one AND and one shift update all the
//! borders at once. No branch depends on the byte, which makes this fast for a random pattern.

use crate::kmp;

/// A border counts as short if it has fewer bytes than this. A short border can grow by another
/// `SHORT` bytes and still have a bit in a `u64`.
pub const SHORT: usize = 32;

pub struct ShortBorders {
    /// Bit `i` of `places[byte]` is set if `pattern[i] == byte`.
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

    /// Continues building the `fail` table, and appends one entry to `lengths` for each byte of
    /// `rest`. It works in groups of `SHORT` entries, and stops early if a group ends with a border
    /// that is no longer short.
    ///
    /// - `rest` is the part of the pattern that has no entries yet.
    /// - `border` is the last entry that was computed.
    /// - `fail` is the start of the table. It is used to find the borders shorter than `border`.
    pub fn extend(&self, lengths: &mut Vec<u8>, rest: &[u8], border: usize, fail: &[usize]) {
        // Bit `i` is set if there is a border of length `i`.
        let mut borders =
            kmp::borders(fail, border).fold(1 | 1 << border, |set, len| set | 1u64 << len);
        for chunk in rest.chunks(SHORT) {
            lengths.extend(chunk.iter().map(|&byte| {
                // Each border that this byte extends becomes one longer. The `+ 1` adds the empty
                // border.
                borders = (borders & self.places[byte as usize]) * 2 + 1;
                63 - borders.leading_zeros() as u8
            }));
            if borders >> SHORT != 0 {
                return;
            }
        }
    }
}
