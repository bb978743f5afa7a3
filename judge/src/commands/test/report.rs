//! The count of what has passed, and how much is said about it.

use crate::console;
use crate::failure::{Failure, Result};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Detail {
    #[default]
    EachCase,
    /// A line for each check, and more only where it fails.
    Failures,
}

#[derive(Default)]
pub struct Report {
    pub detail: Detail,
    passed: usize,
    failed: usize,
    /// The title of the check that is going on, until it has been printed.
    title: Option<String>,
}

impl Report {
    pub fn begin(&mut self, title: String) {
        match self.detail {
            Detail::EachCase => say!("{title}"),
            Detail::Failures => self.title = Some(title),
        }
    }

    pub fn add(&mut self, passed: bool, lines: &str) {
        *(if passed { &mut self.passed } else { &mut self.failed }) += 1;
        if !passed || self.detail == Detail::EachCase {
            self.title.take().into_iter().for_each(|title| say!("  FAIL {title}"));
            console::print(lines);
        }
    }

    pub fn end(&mut self) {
        self.title.take().into_iter().for_each(|title| say!("  ok   {title}"));
    }

    /// An error counts as a failure, and the other checks go on.
    pub fn attempt<T>(&mut self, result: Result<T>) -> Option<T> {
        self.failed += result.is_err() as usize;
        result.map_err(|failure| failure.report()).ok()
    }

    pub fn finish(self) -> Result {
        say!("{} passed, {} failed", self.passed, self.failed);
        (self.failed == 0).then_some(()).ok_or(Failure::Reported)
    }
}
