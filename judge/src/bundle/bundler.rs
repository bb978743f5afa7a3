//! Creates a bundle with `assembly.rs`, and checks it with the user's compiler under the solution's
//! edition. This step does not depend on the judge, so a bundle is the same for every judge.
//! `for_judge.rs` adds the checks that do depend on the judge.

use super::assembly::Bundle;
use super::causes::Rejection;
use super::manifests::Manifests;
use super::{version, warnings};
use crate::compile::Compilers;
use crate::failure::{Failure, Result};
use crate::files;
use crate::rustc::Edition;
use crate::workspace::{Problem, Version, Workspace};

pub struct Bundler<'a> {
    pub workspace: &'a Workspace,
    pub problem: &'a Problem,
    pub compilers: &'a Compilers,
}

/// A Rust bundle that the user's compiler accepts.
pub struct CheckedBundle {
    pub source: String,
    /// The edition under which cargo builds the solution.
    pub edition: Edition,
}

#[derive(Clone, Copy)]
pub enum Check {
    /// Only checks for errors. This is enough if the caller builds the bundle afterwards.
    ErrorsOnly,
    /// Builds the program. This also shows the warnings, and finds errors that appear only during
    /// code generation or linking.
    FullBuild,
}

impl Bundler<'_> {
    /// Bundles the solution with the pruned library. If that does not compile, it tries the whole
    /// library.
    pub fn rust(&self, version: Version, check: Check) -> Result<CheckedBundle> {
        let manifests = Manifests::of(self.workspace, self.problem, version)?;
        let solution = version::solution(version, self.problem, &manifests)?;
        let compiler = self.compilers.local(manifests.edition);
        let compile = |source: &str| match check {
            Check::ErrorsOnly => compiler.check(self.workspace, source),
            Check::FullBuild => compiler.compile(self.workspace, source).map(drop),
        };
        warnings::warn_of_editions(&manifests, &solution);

        let mut source = Bundle::pruned(&manifests.library, &solution)?.within_size_limit();
        if let Err(cause) = compile(&source) {
            let whole = Bundle::whole(&manifests.library, &solution)?;
            // Compile the bundle before it is minified, so that rustc's errors point to readable
            // lines.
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
                "note: the bundle contains the whole library, because it did not compile without \
                 the items that seemed unused: {}",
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
        let kept = self.workspace.target.join("rejected").join(&self.problem.name).join("main.rs");
        files::write_with_folders(&kept, rejection.bundle)?;
        let place =
            format!("note: the errors refer to the bundle, which is saved as {}", kept.display());
        Ok(Failure::Error(format!("{}\n{}{place}", rejection.errors, rejection.notes())))
    }
}

/// The first error line of a compiler's message.
pub fn first_error(failure: &Failure) -> String {
    let message = failure.to_string();
    let is_error = |line: &&str| line.starts_with("error") || line.contains(": error");
    message.lines().find(is_error).or(message.lines().last()).unwrap_or_default().into()
}
