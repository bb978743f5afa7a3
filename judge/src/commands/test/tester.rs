//! Judges a problem's programs on its cases.

use super::report::{Detail, Report};
use crate::bundle::{self, Form};
use crate::compile::{Build, Compiler, Executable};
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::cases::{self, Case};
use crate::judging::compare::Comparison;
use crate::judging::verdict::{self, Judgement, Verdict};
use crate::judging::{answer, limits};
use crate::process::{Feed, Limits, MIB};
use crate::workspace::{Problem, Workspace};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Stdin {
    File,
    Pipe,
}

pub struct Tester {
    pub workspace: Workspace,
    /// In place of each problem's own cases, and of its own binary.
    pub folder: Option<PathBuf>,
    pub program: Option<PathBuf>,
    pub comparison: Comparison,
    pub build: Build,
}

/// A problem that is ready to be judged.
pub struct Subject {
    problem: Problem,
    cases: Vec<Case>,
    limits: Limits,
    binary: PathBuf,
    /// Keeps `binary` in being.
    _built: Option<Executable>,
}

impl Tester {
    pub fn prepare(&self, problem: Problem) -> Result<Subject> {
        let folder = self.folder.as_ref().unwrap_or(&problem.testdata);
        let (cases::Listing { cases, not_run }, limits) =
            (cases::list(folder)?, limits::of(&problem)?);
        not_run.iter().for_each(|line| say!("warning: {}: {line}", problem.name));
        if cases.is_empty() {
            let fault = format!("no cases, such as 1.in with 1.out, in {}", folder.display());
            return Err(Failure::Error(fault));
        }
        if let Some(binary) = self.program.clone() {
            return Ok(Subject { problem, cases, limits, binary, _built: None });
        }
        let built = self.workspace.build(&problem.folder, self.build)?.with_stack(limits)?;
        bundle::warn(&problem);
        Ok(Subject { problem, cases, limits, binary: built.path.clone(), _built: Some(built) })
    }

    pub fn binary(&self, subject: &Subject, ways: &[Stdin], report: &mut Report) -> Result {
        let Subject { problem, limits, binary, .. } = subject;
        let title = match report.detail {
            Detail::EachCase => {
                format!("{} ({:?}, {} MiB)", problem.name, limits.time, limits.memory_bytes / MIB)
            }
            Detail::Failures => problem.name.clone(),
        };
        self.judge(&title, binary, subject, ways, report)
    }

    pub fn pastes(&self, subject: &Subject, ways: &[Stdin], report: &mut Report) {
        for form in Form::of(&subject.problem) {
            let title = format!("{}, {form}", subject.problem.name);
            let compiler =
                if form == Form::Cpp { Compiler::Cpp98 } else { Compiler::like_luogu(self.build) };
            if !compiler.is_installed() {
                say!("SKIP {title}: {} is not installed", compiler.program().display());
                continue;
            }
            report.attempt(|report| {
                let paste = form.compile(&self.workspace, &subject.problem, compiler);
                let paste = paste.map_err(|failure| failure.about(&title))?.executable;
                self.judge(&title, &paste.with_stack(subject.limits)?.path, subject, ways, report)
            });
        }
    }

    fn judge(
        &self,
        title: &str,
        program: &Path,
        subject: &Subject,
        ways: &[Stdin],
        report: &mut Report,
    ) -> Result {
        let failed_before = report.failed;
        let title = format!("{title}{}", if ways == [Stdin::Pipe] { ", from a pipe" } else { "" });
        if report.detail == Detail::EachCase {
            say!("{title}");
        }
        for (case, &way) in
            subject.cases.iter().flat_map(|case| ways.iter().map(move |way| (case, way)))
        {
            let judged = self.judge_case(program, case, way, subject.limits);
            let passed = matches!(&judged, Ok(it) if it.verdict == Verdict::Accepted);
            if report.detail == Detail::Failures && !passed && report.failed == failed_before {
                report.outcome(false, &title);
            }
            let name =
                format!("{}{}", case.name, if way == ways[0] { "" } else { ", from a pipe" });
            match judged {
                Ok(_) if passed && report.detail == Detail::Failures => {}
                Ok(judgement) => judgement.print(&name),
                Err(Failure::Error(fault)) => say!("  FAIL {name}: {}", fault.trim_end()),
                Err(failure) => return Err(failure),
            }
            report.count(passed);
        }
        if report.detail == Detail::Failures && report.failed == failed_before {
            report.outcome(true, &title);
        }
        Ok(())
    }

    fn judge_case(
        &self,
        program: &Path,
        case: &Case,
        way: Stdin,
        limits: Limits,
    ) -> Result<Judgement> {
        let answer = answer::of(case, self.comparison)?;
        let piped = (way == Stdin::Pipe).then(|| files::read(&case.input)).transpose()?;
        let feed = piped.as_deref().map_or(Feed::File(&case.input), Feed::Pipe);
        verdict::judge(program, feed, &answer, limits, self.comparison)
    }
}
