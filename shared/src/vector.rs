//! Byte vectors: AVX2 where the CPU has it, a `u64` anywhere else.

/// `WIDTH` lanes of one byte. A lane is true when its top bit is set.
pub trait Vector: Copy {
    const WIDTH: usize;
    fn load(bytes: &[u8]) -> Self;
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

/// Work on vectors. `run` must be inlined to be compiled for the back end.
pub trait Job {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Backend {
    /// Runs as `Portable` on a CPU without AVX2.
    Avx2,
    Portable,
}

impl Backend {
    #[inline(always)]
    pub fn run<J: Job>(self, job: J) -> J::Output {
        #[cfg(target_arch = "x86_64")]
        if self == Backend::Avx2 && super::avx2::present() {
            // SAFETY: the CPU has the features.
            return unsafe { super::avx2::run(job) };
        }
        job.run::<u64>()
    }
}

/// The lowest `count` bits.
pub fn below(count: usize) -> u128 {
    if count < 128 {
        (1 << count) - 1
    } else {
        !0
    }
}

/// How many leading bytes `a` and `b` share.
#[inline(always)]
pub fn common_prefix<V: Vector>(a: &[u8], b: &[u8]) -> usize {
    match a.len().min(b.len()) {
        len if len >= V::WIDTH => compare::<V>(a, b, len),
        len if len >= 8 => compare::<u64>(a, b, len),
        _ => a.iter().zip(b).take_while(|(a, b)| a == b).count(),
    }
}

#[inline(always)]
fn compare<V: Vector>(a: &[u8], b: &[u8], len: usize) -> usize {
    let (a, b, last) = (&a[..len], &b[..len], len - V::WIDTH);
    let mut at = 0;
    loop {
        let same = V::load(&a[at..]).equal(V::load(&b[at..])).leading();
        if same < V::WIDTH || at == last {
            return at + same;
        }
        at = last.min(at + V::WIDTH);
    }
}

const ONES: u64 = u64::MAX / 255;
const LOW_BITS: u64 = ONES * 0x7f;

impl Vector for u64 {
    const WIDTH: usize = 8;
    fn load(bytes: &[u8]) -> u64 {
        let mut lanes = [0; 8];
        lanes.copy_from_slice(&bytes[..8]);
        u64::from_le_bytes(lanes)
    }
    fn splat(byte: u8) -> u64 {
        ONES * byte as u64
    }
    fn equal(self, other: u64) -> u64 {
        !((((self ^ other) & LOW_BITS) + LOW_BITS) | (self ^ other))
    }
    fn plain(self) -> u64 {
        ((self & LOW_BITS) + ONES * (0x7f - 0x20)) & !self
    }
    fn and(self, other: u64) -> u64 {
        self & other
    }
    fn bits(self) -> u32 {
        // The product gathers the eight top bits in its top byte.
        ((self & !LOW_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32
    }
}
