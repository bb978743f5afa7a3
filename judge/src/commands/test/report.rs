//! The count of what has passed, and how much is said about it.

use crate::failure::{Failure, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    EachCase,
    /// A line for each check, and more only where it fails.
    Failures,
}

pub struct Report {
    pub detail: Detail,
    passed: usize,
    pub failed: usize,
}

impl Report {
    pub fn new() -> Self {
        Report { detail: Detail::EachCase, passed: 0, failed: 0 }
    }

    pub fn count(&mut self, passed: bool) {
        *(if passed { &mut self.passed } else { &mut self.failed }) += 1;
    }

    /// An error counts as a failure, and the other checks go on.
    pub fn attempt<T>(&mut self, check: impl FnOnce(&mut Self) -> Result<T>) -> Option<T> {
        let result = check(self);
        if let Err(failure) = &result {
            failure.report();
            self.count(false);
        }
        result.ok()
    }

    pub fn outcome(&self, passed: bool, check: &str) {
        say!("  {} {check}", if passed { "ok  " } else { "FAIL" });
    }

    pub fn finish(self) -> Result {
        say!("{} passed, {} failed", self.passed, self.failed);
        (self.failed == 0).then_some(()).ok_or(Failure::Reported)
    }
}
