//! What every back end offers: the same operation on many bytes at once.

/// `WIDTH` lanes of one byte. A lane is true when its top bit is set.
pub trait Vector: Copy {
    const WIDTH: usize;
    /// The first `WIDTH` bytes.
    fn load(bytes: &[u8]) -> Self;
    /// `byte` in every lane.
    fn splat(byte: u8) -> Self;
    fn equal(self, other: Self) -> Self;
    /// True for ASCII above the space.
    fn plain(self) -> Self;
    fn and(self, other: Self) -> Self;
    /// Bit `i` is lane `i`.
    fn bits(self) -> u32;
    /// How many lanes are true before the first that is not.
    #[inline(always)]
    fn leading(self) -> usize {
        self.bits().trailing_ones() as usize
    }
}

/// Work for a back end. Only what is inlined into `run` is compiled for that back end,
/// hence the `#[inline(always)]` on each function that a job calls.
pub trait Job {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

/// The lowest `count` bits.
#[inline]
pub fn below(count: usize) -> u128 {
    if count < 128 {
        (1 << count) - 1
    } else {
        !0
    }
}
