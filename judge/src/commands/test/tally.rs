//! Counts the checks that passed and failed, and decides how much is printed about each.

use crate::console;
use crate::diagnostics;
use crate::failure::{Failure, Result};
use crate::judging::report::Detail;

/// How many failed cases get a detailed report. Each later failure gets one line.
const DETAILED_FAILURES: usize = 3;

/// Which results are printed. A *group* is one program on all of its cases, or one test suite.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Listing {
    #[default]
    EveryCase,
    /// One line for each group, followed by its failures.
    FailuresOnly,
}

#[derive(Default)]
pub struct Tally {
    pub listing: Listing,
    pub is_verbose: bool,
    passed: usize,
    failed: usize,
    /// The number of failed cases so far. Unlike `failed`, it excludes failures such as build
    /// errors.
    reported_failures: usize,
    /// The title of the current group, until it has been printed.
    title: Option<String>,
}

impl Tally {
    pub fn new(is_verbose: bool) -> Self {
        Tally { is_verbose, ..Tally::default() }
    }

    pub fn begin_group(&mut self, title: String) {
        match self.listing {
            Listing::EveryCase => say!("{title}"),
            Listing::FailuresOnly => self.title = Some(title),
        }
    }

    /// Decides how detailed the report on the next case should be. Call it once for each case.
    pub fn next_detail(&mut self, passed: bool) -> Detail {
        if !passed {
            self.reported_failures += 1;
        }
        if self.is_verbose {
            Detail::Whole
        } else if !passed && self.reported_failures <= DETAILED_FAILURES {
            Detail::Shortened
        } else {
            Detail::OneLine
        }
    }

    pub fn add(&mut self, passed: bool, lines: &str) {
        if passed {
            self.passed += 1;
        } else {
            self.failed += 1;
        }
        if !passed || self.listing == Listing::EveryCase {
            if let Some(title) = self.title.take() {
                say!("  FAIL {title}");
            }
            console::print(lines);
        }
    }

    pub fn end_group(&mut self) {
        if let Some(title) = self.title.take() {
            say!("  ok   {title}");
        }
    }

    /// Prints an error and counts it as a failure, so that the other checks can continue.
    pub fn attempt<T>(&mut self, result: Result<T>) -> Option<T> {
        if let Err(failure) = &result {
            diagnostics::report(failure);
            self.failed += 1;
        }
        result.ok()
    }

    pub fn total(&self) -> String {
        format!("{} passed, {} failed", self.passed, self.failed)
    }

    pub fn finish(self) -> Result {
        if self.reported_failures > DETAILED_FAILURES && !self.is_verbose {
            say!(
                "Only the first {DETAILED_FAILURES} failures are shown in detail. To see another, \
                 use --cases FILE or --verbose."
            );
        }
        say!("{}", self.total());
        if self.failed == 0 {
            Ok(())
        } else {
            Err(Failure::Reported)
        }
    }
}
