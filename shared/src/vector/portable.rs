//! The back end for any CPU: a `u64` as eight lanes.

use super::lanes::Vector;

/// 1 in each lane.
const ONES: u64 = u64::MAX / 255;
/// All but the top bit of each lane. Adding two such values carries nothing between lanes.
const LOW_BITS: u64 = ONES * 0x7f;

impl Vector for u64 {
    const WIDTH: usize = 8;

    #[inline(always)]
    fn load(bytes: &[u8]) -> u64 {
        let mut lanes = [0; 8];
        lanes.copy_from_slice(&bytes[..8]);
        u64::from_le_bytes(lanes)
    }

    #[inline(always)]
    fn splat(byte: u8) -> u64 {
        ONES * byte as u64
    }

    #[inline(always)]
    fn equal(self, other: u64) -> u64 {
        let different = self ^ other;
        // Adding 0x7f to a lane carries into its top bit if any lower bit is set.
        !(((different & LOW_BITS) + LOW_BITS) | different)
    }

    #[inline(always)]
    fn plain(self) -> u64 {
        let above_space = (self & LOW_BITS) + u64::splat(0x7f - b' ');
        above_space & !self
    }

    #[inline(always)]
    fn and(self, other: u64) -> u64 {
        self & other
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        // The product gathers the eight top bits in its top byte.
        ((self & !LOW_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32
    }

    #[inline(always)]
    fn leading(self) -> usize {
        (!self & !LOW_BITS).trailing_zeros() as usize / 8
    }
}
