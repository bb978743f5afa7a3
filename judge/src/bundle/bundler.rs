//! Makes a paste that compiles *at home*: with the user's compiler, under its package's edition.
//! No judge has a say in that, so the file is the same for all of them.

use super::assembly::Bundle;
use super::causes::Rejection;
use super::manifests::Manifests;
use super::version::{self, Version};
use super::warnings;
use crate::compile::Compilers;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::rustc::Edition;
use crate::workspace::{Problem, Workspace};
use std::path::PathBuf;

pub struct Bundler<'a> {
    pub workspace: &'a Workspace,
    pub problem: &'a Problem,
    pub compilers: &'a Compilers,
}

/// A file in Rust that compiles at home.
pub struct CheckedBundle {
    pub source: String,
    /// Its package's.
    pub edition: Edition,
}

#[derive(Clone, Copy)]
pub enum Check {
    /// Enough where the judge's own build follows.
    ErrorsOnly,
    /// Also shows the warnings, and finds what only making the program finds.
    FullBuild,
}

impl Bundler<'_> {
    /// Tries the pruned library, and then the whole one.
    pub fn rust(&self, version: Version, check: Check) -> Result<CheckedBundle> {
        let manifests = Manifests::of(self.workspace, &self.problem.folder)?;
        let solution = version::solution(version, self.problem, &manifests)?;
        let compiler = self.compilers.local(manifests.edition);
        let compile = |source: &str| match check {
            Check::ErrorsOnly => compiler.check(self.workspace, source),
            Check::FullBuild => compiler.compile(self.workspace, source).map(drop),
        };
        warnings::warn_of_editions(&manifests, &solution);

        let mut source = Bundle::pruned(&manifests.library_root, &solution)?.within_size_limit();
        if let Err(cause) = compile(&source) {
            let whole = Bundle::whole(&manifests.library_root, &solution)?;
            // It is tried unpacked first, so that a line that rustc names can be read.
            let written = whole.as_written();
            if let Err(failure) = compile(&written) {
                let errors = &failure.to_string();
                let rejection = Rejection {
                    problem: self.problem,
                    manifests: &manifests,
                    solution: &solution,
                    bundle: &written,
                    errors,
                };
                return Err(self.explain(&rejection)?);
            }
            eprintln!(
                "note: the pruned library does not compile, so the file holds it unpruned: {}",
                first_error(&cause)
            );
            source = whole.within_size_limit();
            if source != written {
                compile(&source)?;
            }
        }
        warnings::warn_of_differences(&manifests, &source);
        Ok(CheckedBundle { source, edition: manifests.edition })
    }

    /// Returns rustc's errors, their known causes, and the path of a copy of the rejected bundle.
    fn explain(&self, rejection: &Rejection) -> Result<Failure> {
        let kept = self.keep(rejection.bundle)?;
        let place = format!("note: the file that rustc calls main.rs is {}", kept.display());
        Ok(Failure::Error(format!("{}\n{}{place}", rejection.errors, rejection.notes())))
    }

    fn keep(&self, rejected: &str) -> Result<PathBuf> {
        let folder = self.workspace.target.join("rejected").join(&self.problem.name);
        std::fs::create_dir_all(&folder).about(folder.display())?;
        let file = folder.join("main.rs");
        files::write(&file, rejected).map(|()| file)
    }
}

/// One line of a compiler's message.
pub fn first_error(failure: &Failure) -> String {
    let message = failure.to_string();
    let is_error = |line: &&str| line.starts_with("error") || line.contains(": error");
    message.lines().find(is_error).or(message.lines().last()).unwrap_or_default().into()
}
