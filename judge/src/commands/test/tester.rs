//! Builds a problem's programs and judges them on its cases. The results go to a `Tally`.

use super::selection::{Program, Selection};
use super::tally::{Listing, Tally};
use crate::bundle::Bundler;
use crate::commands::criterion;
use crate::commands::solution::{self, Solution};
use crate::compile::{Profile, Project};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::answer;
use crate::judging::cases::{self, Case};
use crate::judging::compare::Comparison;
use crate::judging::encoding;
use crate::judging::escape::{escape, escape_name};
use crate::judging::excerpt::Focus;
use crate::judging::limits::{self, Stated};
use crate::judging::report::{self, CaseReport, Detail, InputFile};
use crate::judging::verdict::{self, Criterion, Verdict};
use crate::parallel;
use crate::process::{self, Executable, Feed, Limits, BACKTRACE, MIB};
use crate::workspace::Problem;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
pub enum Stdin {
    File,
    Pipe,
}

pub struct Tester<'a> {
    pub project: &'a Project,
    /// The folder or input file that `--cases` names. It replaces the problem's own cases.
    pub cases: Option<PathBuf>,
    /// The shell command that `--checker` gives. It replaces the problem's own checker.
    pub checker: Option<String>,
    /// Whether `--exact` was given. No checker is used then.
    pub is_exact: bool,
    pub profile: Profile,
    pub tally: Tally,
}

/// A problem that is ready to be judged.
pub struct Subject {
    problem: Problem,
    cases: Vec<Case>,
    limits: Stated,
    criterion: Criterion,
    programs: Vec<Program>,
    /// The programs that could be built.
    solutions: Vec<Solution>,
}

/// One program to build. `subject` is an index into the list of subjects.
struct Job<'a> {
    subject: usize,
    bundler: Bundler<'a>,
    program: &'a Program,
}

impl Tester<'_> {
    /// Builds all the programs in parallel, before any of them is timed. A problem that cannot be
    /// judged counts as one failure, and so does a program that does not build.
    pub fn build(&mut self, selections: Vec<Selection>) -> Vec<Subject> {
        let mut subjects = Vec::new();
        for selection in selections {
            let prepared = self.prepare(selection);
            subjects.extend(self.tally.attempt(prepared));
        }
        let mut jobs = Vec::new();
        for (subject, Subject { problem, limits, programs, .. }) in subjects.iter().enumerate() {
            let bundler = Bundler { project: self.project, problem, limits, profile: self.profile };
            jobs.extend(programs.iter().map(|program| Job { subject, bundler, program }));
        }
        for (subject, built) in parallel::map(&jobs, |job| (job.subject, job.build())) {
            subjects[subject].solutions.extend(self.tally.attempt(built));
        }
        subjects
    }

    fn prepare(&mut self, selection: Selection) -> Result<Subject> {
        let Selection { problem, programs } = selection;
        let cases = self.cases_of(&problem)?;
        let limits = limits::of(&problem)?;
        let criterion = if self.is_exact {
            Criterion::Comparison(Comparison::Exact)
        } else {
            criterion::of(self.project, &problem, self.checker.as_deref())?
        };
        Ok(Subject { problem, cases, limits, criterion, programs, solutions: Vec::new() })
    }

    /// The cases in a folder, or the single case of an input file. A file that looks like part of a
    /// case but has no partner counts as a failure.
    fn cases_of(&mut self, problem: &Problem) -> Result<Vec<Case>> {
        let path = self.cases.as_ref().unwrap_or(&problem.testdata);
        if path.is_file() {
            return Ok(vec![cases::with_input(path)?]);
        }
        let cases::Listing { cases, not_run } = cases::list(path)?;
        for line in not_run {
            self.tally.add(false, &format!("FAIL {}: {}\n", problem.name, escape(line.as_bytes())));
        }
        if cases.is_empty() {
            return Err(Failure::Error(format!(
                "there are no cases in {}; add an input and its expected output, such as 1.in and 1.out",
                escape_name(path)
            )));
        }
        Ok(cases)
    }

    pub fn judge(&mut self, subject: &Subject, stdin: Stdin) {
        let Subject { problem, limits, .. } = subject;
        for Solution { executable, label } in &subject.solutions {
            let title = match self.tally.listing {
                Listing::EveryCase => solution::heading(problem, limits, label),
                Listing::FailuresOnly => format!("{}, {label}", problem.name),
            };
            self.judge_cases(&title, executable, subject, stdin);
        }
    }

    fn judge_cases(&mut self, title: &str, program: &Executable, subject: &Subject, stdin: Stdin) {
        let suffix = if stdin == Stdin::Pipe { ", from a pipe" } else { "" };
        let checker = criterion::heading_suffix(&subject.criterion);
        self.tally.begin_group(format!("{title}{suffix}{checker}"));
        for case in &subject.cases {
            if let Err(failure) = self.judge_case(program, case, subject, stdin) {
                let line = format!("{}: {failure}", case.name);
                self.tally.add(false, &format!("  FAIL {}\n", escape(line.as_bytes())));
            }
        }
        self.tally.end_group();
    }

    fn judge_case(
        &mut self,
        program: &Executable,
        case: &Case,
        subject: &Subject,
        stdin: Stdin,
    ) -> Result {
        let Subject { limits, criterion, .. } = subject;
        let expected = answer::of(case, criterion.comparison())?;
        let scratch = Scratch::new()?;
        let file = &encoding::decoded_file(&case.input, &scratch)?;
        let bytes = files::read(file)?;
        let feed = if stdin == Stdin::Pipe { Feed::Pipe(&bytes) } else { Feed::File(file) };
        let run = verdict::run_solution(program, feed, expected.as_deref(), limits.run)?;
        let outcome = criterion.judge(file, run, expected)?;
        let passed = outcome.verdict() == Verdict::Accepted;

        let input = InputFile { path: &case.input, bytes: &bytes };
        let detail = self.tally.next_detail(passed);
        let mut lines =
            CaseReport { name: &case.name, input, outcome: &outcome, limits }.format(detail);
        if detail == Detail::Whole && wants_backtraces() && outcome.run.has_panicked() {
            lines += &backtrace(program, feed, limits.run)?;
        }
        self.tally.add(passed, &lines);
        Ok(())
    }
}

impl Job<'_> {
    fn build(&self) -> Result<Solution> {
        match self.program {
            Program::Version(version) => solution::build(self.bundler, *version),
            Program::Binary => solution::cargos_binary(self.bundler),
            Program::Given(path) => {
                Ok(Solution { executable: Executable::at(path), label: escape_name(path) })
            }
        }
    }
}

fn wants_backtraces() -> bool {
    std::env::var_os(BACKTRACE).map_or(false, |value| value != "0")
}

/// Runs the program again, with extra time and memory for printing its backtrace.
fn backtrace(program: &Executable, feed: Feed, mut limits: Limits) -> Result<String> {
    limits.time += Duration::from_secs(10);
    limits.memory_bytes += 1024 * MIB;
    let run = process::run(process::Program::Backtrace(program), feed, limits)?;
    let heading = format!("stderr of a second run, with {BACKTRACE} set");
    Ok(report::stream(&heading, &run, &run.stderr, Focus::BothEnds, Detail::Whole))
}
