//! Chooses the CPU's instructions as the program runs, since no judge promises a build flag.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod lanes;
mod portable;
mod prefix;

pub use self::lanes::{below, Job, Vector};
pub use self::prefix::common_prefix;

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
        if self != Backend::Portable && avx2::present() {
            // SAFETY: the CPU has the features.
            return unsafe { avx2::run(job) };
        }
        job.run::<u64>()
    }
}
