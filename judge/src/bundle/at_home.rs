//! Makes a paste that compiles *at home*: with the user's compiler, under its package's edition.
//! No judge has a say in that, so the file is the same for all of them.

use super::cautions;
use super::code::Code;
use super::form::{self, Form};
use super::manifests::Manifests;
use super::paste::Paste;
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
pub struct Bundled {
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
    pub fn rust(&self, form: Form, check: Check) -> Result<Bundled> {
        let manifests = Manifests::of(self.workspace, &self.problem.folder)?;
        let solution = form::solution(form, self.problem, &manifests)?;
        let compiler = self.compilers.at_home(manifests.edition);
        let compile = |source: &str| match check {
            Check::ErrorsOnly => compiler.check(self.workspace, source),
            Check::FullBuild => compiler.compile(self.workspace, source).map(drop),
        };
        cautions::warn_of_editions(&manifests, &solution);

        let mut source = Paste::pruned(&manifests.library_root, &solution)?.fitted();
        if let Err(cause) = compile(&source) {
            let whole = Paste::whole(&manifests.library_root, &solution)?;
            // It is tried unpacked first, so that a line that rustc names can be read.
            let written = whole.as_written();
            if let Err(failure) = compile(&written) {
                return Err(self.explain(failure, &solution, &written)?);
            }
            eprintln!(
                "note: the pruned library does not compile, so the file holds it unpruned: {}",
                first_error(&cause)
            );
            source = whole.fitted();
            if source != written {
                compile(&source)?;
            }
        }
        cautions::warn_of_differences(&manifests, &source);
        Ok(Bundled { source, edition: manifests.edition })
    }

    /// Adds what we know of the cause, and where the `rejected` file can be read.
    fn explain(&self, failure: Failure, solution: &str, rejected: &str) -> Result<Failure> {
        let causes = causes(self.problem, solution, &failure.to_string());
        let kept = self.keep(rejected)?;
        let place = format!("note: the file that rustc calls main.rs is {}", kept.display());
        Ok(Failure::Error(format!("{failure}\n{causes}{place}")))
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

/// A line for each known reason why a solution that cargo builds got this `message`.
fn causes(problem: &Problem, solution: &str, message: &str) -> String {
    let (code, mut causes) = (Code::new(solution), String::new());
    if problem.folder.join("src/lib.rs").is_file() {
        causes += "note: a problem's own lib.rs is not bundled: make it a module of main.rs\n";
    }
    for index in code.each("# ! [ forbid").chain(code.each("# ! [ deny")) {
        let attribute = &solution[code.span(index..code.item_end(index))];
        if message.contains(attribute.lines().next().unwrap_or(attribute)) {
            causes += &format!(
                "note: in one file, the solution's `{attribute}` covers the library too: \
                 remove it, or put it on your own items without the `!`\n"
            );
        }
    }
    causes
}
