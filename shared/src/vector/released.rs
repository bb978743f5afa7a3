//! The vector interface of earlier releases. The library no longer uses it, but users' programs
//! may.

use super::lanes::{common_len, gather, load, splat};

/// A vector of `WIDTH` bytes. A byte counts as true if its top bit is set.
pub trait Vector: Copy {
    const WIDTH: usize;
    fn load(bytes: &[u8]) -> Self;
    fn splat(byte: u8) -> Self;
    fn equal(self, other: Self) -> Self;
    /// Makes each byte true if its value is from 33 to 127, and false otherwise.
    fn plain(self) -> Self;
    fn and(self, other: Self) -> Self;
    /// Returns a mask in which bit `i` is set if byte `i` of the vector is true.
    fn bits(self) -> u32;
    /// Counts the true bytes before the first false byte.
    fn leading(self) -> usize {
        self.bits().trailing_ones() as usize
    }
}

pub trait Job {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

/// Returns a mask with the lowest `count` bits set.
pub fn below(count: usize) -> u128 {
    1u128.checked_shl(count.min(128) as u32).map_or(!0, |bit| bit - 1)
}

/// Returns the length of the longest common prefix of `a` and `b`.
#[allow(clippy::extra_unused_type_parameters)]
pub fn common_prefix<V: Vector>(a: &[u8], b: &[u8]) -> usize {
    common_len(a, b)
}

impl Vector for u64 {
    const WIDTH: usize = 8;
    fn load(bytes: &[u8]) -> u64 {
        load(bytes)
    }
    fn splat(byte: u8) -> u64 {
        splat(byte)
    }
    fn equal(self, other: u64) -> u64 {
        !((((self ^ other) & splat(0x7f)) + splat(0x7f)) | (self ^ other))
    }
    fn plain(self) -> u64 {
        ((self & splat(0x7f)) + splat(0x7f - b' ')) & !self
    }
    fn and(self, other: u64) -> u64 {
        self & other
    }
    fn bits(self) -> u32 {
        gather(self >> 7) as u32
    }
}

/// A `Vector` of 32 bytes. `Backend::run` uses this type on a CPU with AVX2.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct Wide([u64; 4]);

#[cfg(target_arch = "x86_64")]
impl Vector for Wide {
    const WIDTH: usize = 32;
    fn load(bytes: &[u8]) -> Self {
        Wide(std::array::from_fn(|part| load(&bytes[8 * part..])))
    }
    fn splat(byte: u8) -> Self {
        Wide([splat(byte); 4])
    }
    fn equal(self, other: Self) -> Self {
        Wide(std::array::from_fn(|part| self.0[part].equal(other.0[part])))
    }
    fn plain(self) -> Self {
        Wide(self.0.map(u64::plain))
    }
    fn and(self, other: Self) -> Self {
        Wide(std::array::from_fn(|part| self.0[part] & other.0[part]))
    }
    fn bits(self) -> u32 {
        u32::from_le_bytes(self.0.map(|part| part.bits() as u8))
    }
}
