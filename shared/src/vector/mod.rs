//! Helpers that let the search, the input and the output process many bytes at once.
//!
//! The library uses ordinary loops, which the compiler turns into vector instructions. No judge
//! guarantees a compiler flag for AVX2, so `Backend` detects AVX2 when the program runs.

mod lanes;

pub(crate) use self::lanes::{common_len, gather, load, splat};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Backend {
    /// Uses AVX2 if the CPU has it, and otherwise behaves like `Portable`.
    Avx2,
    Portable,
}

impl Backend {
    /// Runs `work`, with AVX2 instructions if they are available.
    ///
    /// Only code that is inlined into `work` is compiled for AVX2, so callers mark that code with
    /// `#[inline(always)]`. That code is compiled twice, with and without AVX2. Online judges limit
    /// the compile time, so keep `work` to one small loop.
    #[inline(always)]
    pub(crate) fn call<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        if self == Backend::Avx2
            && is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("popcnt")
        {
            // SAFETY: The CPU has every feature that `with_avx2` enables.
            return unsafe { with_avx2(work) };
        }
        work()
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,popcnt")]
unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}
