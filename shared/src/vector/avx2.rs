//! The back end for x86-64 CPUs with AVX2: 32 lanes.

use super::lanes::{Job, Vector};
use std::arch::x86_64::*;

#[inline]
pub fn present() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("popcnt")
}

/// The CPU must pass `present`.
#[target_feature(enable = "avx2,bmi1,popcnt")]
pub unsafe fn run<J: Job>(job: J) -> J::Output {
    job.run::<Avx2>()
}

#[derive(Clone, Copy)]
struct Avx2(__m256i);

// SAFETY: for every block, only `run` names this type, so the CPU has AVX2.
impl Vector for Avx2 {
    const WIDTH: usize = 32;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        // SAFETY: the slice holds the 32 bytes.
        Avx2(unsafe { _mm256_loadu_si256(bytes[..32].as_ptr().cast()) })
    }

    #[inline(always)]
    fn splat(byte: u8) -> Self {
        Avx2(unsafe { _mm256_set1_epi8(byte as i8) })
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        Avx2(unsafe { _mm256_cmpeq_epi8(self.0, other.0) })
    }

    #[inline(always)]
    fn plain(self) -> Self {
        // The comparison is signed, so bytes past ASCII are below the space.
        Avx2(unsafe { _mm256_cmpgt_epi8(self.0, Self::splat(b' ').0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Avx2(unsafe { _mm256_and_si256(self.0, other.0) })
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm256_movemask_epi8(self.0) as u32 }
    }
}
