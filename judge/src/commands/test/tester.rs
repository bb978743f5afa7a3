//! Judges a problem's programs on its cases.

use super::report::{Detail, Report};
use crate::bundle::{self, Bundler, Form};
use crate::cargo::{self, Profile};
use crate::compile::{Compiler, Compilers};
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::judging::cases::{self, Case};
use crate::judging::compare::Comparison;
use crate::judging::{answer, limits, verdict};
use crate::process::{Executable, Feed, Limits, MIB};
use crate::workspace::{Problem, Workspace};
use std::path::PathBuf;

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
    pub profile: Profile,
    pub compilers: Compilers,
    pub report: Report,
}

/// A problem that is ready to be judged.
pub struct Subject {
    problem: Problem,
    cases: Vec<Case>,
    limits: Limits,
    /// Its own binary, or the program that the user has given.
    executable: Executable,
}

impl Tester {
    pub fn prepare(&self, problem: Problem) -> Result<Subject> {
        let folder = self.folder.as_ref().unwrap_or(&problem.testdata);
        let (cases::Listing { cases, not_run }, limits) =
            (cases::list(folder)?, limits::of(&problem)?.run);
        not_run.iter().for_each(|line| say!("warning: {}: {line}", problem.name));
        if cases.is_empty() {
            let fault = format!("no cases, such as 1.in with 1.out, in {}", folder.display());
            return Err(Failure::Error(fault));
        }
        let executable = match &self.program {
            Some(program) => Executable::at(program),
            None => {
                let built = cargo::build(&self.workspace, &problem.folder, self.profile)?;
                bundle::warn(&problem);
                built.with_stack(limits)?
            }
        };
        Ok(Subject { problem, cases, limits, executable })
    }

    pub fn binary(&mut self, subject: &Subject, way: Stdin) {
        let Subject { problem, limits, executable, .. } = subject;
        let mut title = problem.name.clone();
        if self.report.detail == Detail::EachCase {
            title += &format!(" ({:?}, {} MiB)", limits.time, limits.memory_bytes / MIB);
            if limits.stack_bytes < limits.memory_bytes {
                title += &format!(", stack {} KiB", limits.stack_bytes / 1024);
            }
        }
        self.judge(&title, executable, subject, way);
    }

    pub fn pastes(&mut self, subject: &Subject, ways: &[Stdin]) {
        for form in Form::of(&subject.problem) {
            let title = format!("{}, {form}", subject.problem.name);
            if form == Form::Cpp && !Compiler::has_cpp() {
                say!("SKIP {title}: g++ is not installed");
                continue;
            }
            let Tester { workspace, compilers, .. } = &*self;
            let bundler = Bundler { workspace, problem: &subject.problem, compilers };
            let paste = bundle::executable(&bundler, form, self.profile);
            let paste = paste.and_then(|paste| paste.with_stack(subject.limits));
            if let Some(paste) = self.report.attempt(paste.about(&title)) {
                ways.iter().for_each(|&way| self.judge(&title, &paste, subject, way));
            }
        }
    }

    fn judge(&mut self, title: &str, program: &Executable, subject: &Subject, way: Stdin) {
        let Tester { report, comparison, .. } = self;
        let judge = |case: &Case| {
            let answer = answer::of(case, *comparison)?;
            let piped = (way == Stdin::Pipe).then(|| files::read(&case.input)).transpose()?;
            let feed = piped.as_deref().map_or(Feed::File(&case.input), Feed::Pipe);
            verdict::judge(program, feed, &answer, subject.limits, *comparison)
        };
        report.begin(format!("{title}{}", if way == Stdin::Pipe { ", from a pipe" } else { "" }));
        for case in &subject.cases {
            match judge(case) {
                Ok(verdict) => report.add(verdict.fault.is_none(), &verdict.describe(&case.name)),
                Err(fault) => report.add(false, &format!("  FAIL {}: {fault}\n", case.name)),
            }
        }
        report.end();
    }
}
