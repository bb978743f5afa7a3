//! Work on many bytes at once. It is all plain loops, which the compiler turns into vector
//! instructions, and wider ones are chosen as the program runs: no judge promises a build flag.

mod lanes;
mod released;

pub(crate) use self::lanes::{common_len, gather, load, splat};
#[doc(hidden)]
pub use self::released::{below, common_prefix, Job, Vector};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Backend {
    /// Runs as `Portable` on a CPU without AVX2.
    Avx2,
    Portable,
}

impl Backend {
    /// Only what is inlined into `work` is compiled for AVX2: hence each `#[inline(always)]`.
    /// A judge has to compile all of that twice, so `work` should be one small loop.
    #[inline(always)]
    pub(crate) fn call<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        if self.is_avx2() {
            // SAFETY: the CPU has the features.
            return unsafe { with_avx2(work) };
        }
        work()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn run<J: Job>(self, job: J) -> J::Output {
        #[cfg(target_arch = "x86_64")]
        if self.is_avx2() {
            return self.call(|| job.run::<released::Wide>());
        }
        job.run::<u64>()
    }

    #[cfg(target_arch = "x86_64")]
    #[inline]
    fn is_avx2(self) -> bool {
        self != Backend::Portable
            && is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("popcnt")
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,popcnt")]
unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}
