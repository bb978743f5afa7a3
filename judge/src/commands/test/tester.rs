//! Builds a problem's programs and judges them on its cases. The results go to a `Tally`.

use super::selection::Selection;
use super::tally::{Listing, Tally};
use crate::bundle::{self, Bundler};
use crate::cargo::Profile;
use crate::commands::{criterion, solution};
use crate::compile::Compilers;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::judging::answer;
use crate::judging::cases::{self, Case};
use crate::judging::compare::Comparison;
use crate::judging::escape::{escape, escape_name};
use crate::judging::excerpt::Focus;
use crate::judging::limits::{self, Stated};
use crate::judging::report::{self, CaseReport, Detail, InputFile};
use crate::judging::verdict::{self, Criterion, Verdict};
use crate::process::{self, Executable, Feed, Limits, Program, BACKTRACE, MIB};
use crate::workspace::{Problem, Version, Workspace};
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
pub enum Stdin {
    File,
    Pipe,
}

pub struct Tester {
    pub workspace: Workspace,
    /// The folder or input file that `--cases` names. It replaces the problem's own cases.
    pub cases: Option<PathBuf>,
    /// The executable that `--program` names. It is judged instead of the problem's solution.
    pub program: Option<PathBuf>,
    /// The shell command that `--checker` gives. It replaces the problem's own checker.
    pub checker: Option<String>,
    /// Whether `--exact` was given. No checker is used then.
    pub is_exact: bool,
    pub profile: Profile,
    pub compilers: Compilers,
    pub tally: Tally,
}

/// A problem that is ready to be judged.
pub struct Subject {
    problem: Problem,
    cases: Vec<Case>,
    limits: Stated,
    criterion: Criterion,
    /// The selected versions that could be built.
    solutions: Vec<Solution>,
    /// The versions whose bundles are judged. A version that could not be built is removed.
    bundles: Vec<Version>,
}

struct Solution {
    version: Version,
    executable: Executable,
}

impl Tester {
    /// Builds and judges each selected version in turn. A version that does not build counts as one
    /// failure. Returns `None` if nothing could be judged.
    pub fn build_and_judge(&mut self, selection: Selection, stdin: Stdin) -> Option<Subject> {
        let prepared = self.prepare(selection.problem, selection.bundles);
        let mut subject = self.tally.attempt(prepared)?;
        for version in selection.versions {
            let built = self.build(&subject, version);
            if let Some(solution) = self.tally.attempt(built) {
                self.judge_solution(&subject, &solution, stdin);
                subject.solutions.push(solution);
            } else {
                subject.bundles.retain(|&bundle| bundle != version);
            }
        }
        if subject.solutions.is_empty() {
            return None;
        }
        Some(subject)
    }

    fn prepare(&self, problem: Problem, bundles: Vec<Version>) -> Result<Subject> {
        let cases = cases_at(self.cases.as_ref().unwrap_or(&problem.testdata), &problem)?;
        let limits = limits::of(&problem)?;
        let criterion = if self.is_exact {
            Criterion::Comparison(Comparison::Exact)
        } else {
            criterion::of(&self.workspace, &problem, self.checker.as_deref())?
        };
        Ok(Subject { problem, cases, limits, criterion, solutions: Vec::new(), bundles })
    }

    fn build(&self, subject: &Subject, version: Version) -> Result<Solution> {
        let bundler = self.bundler(&subject.problem);
        let executable = match &self.program {
            Some(program) => Executable::at(program),
            None => solution::build(&bundler, version, self.profile, &subject.limits)?,
        };
        Ok(Solution { version, executable })
    }

    pub fn judge_solutions(&mut self, subject: &Subject, stdin: Stdin) {
        for solution in &subject.solutions {
            self.judge_solution(subject, solution, stdin);
        }
    }

    fn judge_solution(&mut self, subject: &Subject, solution: &Solution, stdin: Stdin) {
        let Subject { problem, limits, .. } = subject;
        let file = match &self.program {
            Some(program) => escape_name(program),
            None => solution.version.holder(problem).file().into(),
        };
        let title = match self.tally.listing {
            Listing::EveryCase => solution::heading(problem, limits.run, &file),
            Listing::FailuresOnly => format!("{}, {file}", problem.name),
        };
        self.judge_cases(&title, &solution.executable, subject, stdin);
    }

    pub fn judge_bundles(&mut self, subject: &Subject, stdins: &[Stdin]) {
        let problem = &subject.problem;
        for &version in &subject.bundles {
            let title = format!("{}, bundle of {}", problem.name, version.file());
            let built =
                bundle::executable(&self.bundler(problem), version, self.profile, &subject.limits);
            let built = built.and_then(|built| built.with_stack(subject.limits.run));
            if let Some(built) = self.tally.attempt(built.about(&title)) {
                stdins.iter().for_each(|&stdin| self.judge_cases(&title, &built, subject, stdin));
            }
        }
    }

    fn bundler<'a>(&'a self, problem: &'a Problem) -> Bundler<'a> {
        Bundler { workspace: &self.workspace, problem, compilers: &self.compilers }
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
        let bytes = files::read(&case.input)?;
        let feed = if stdin == Stdin::Pipe { Feed::Pipe(&bytes) } else { Feed::File(&case.input) };
        let run = verdict::run_solution(program, feed, expected.as_deref(), limits.run)?;
        let outcome = criterion.judge(&case.input, run, expected)?;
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

/// The cases in a folder, or the single case of an input file.
fn cases_at(path: &Path, problem: &Problem) -> Result<Vec<Case>> {
    if path.is_file() {
        return Ok(vec![cases::with_input(path)?]);
    }
    let cases::Listing { cases, not_run } = cases::list(path)?;
    not_run.iter().for_each(|line| say!("warning: {}: {}", problem.name, escape(line.as_bytes())));
    if cases.is_empty() {
        return Err(Failure::Error(format!(
            "there are no cases in {}; add an input and its expected output, such as 1.in and 1.out",
            escape_name(path)
        )));
    }
    Ok(cases)
}

fn wants_backtraces() -> bool {
    std::env::var_os(BACKTRACE).map_or(false, |value| value != "0")
}

/// Runs the program again, with extra time and memory for printing its backtrace.
fn backtrace(program: &Executable, feed: Feed, mut limits: Limits) -> Result<String> {
    limits.time += Duration::from_secs(10);
    limits.memory_bytes += 1024 * MIB;
    let run = process::run(Program::Backtrace(program), feed, limits)?;
    let heading = format!("stderr of a second run, with {BACKTRACE} set");
    Ok(report::stream(&heading, &run, &run.stderr, Focus::BothEnds, Detail::Whole))
}
