//! The checks that only `bundle` makes, because they matter only for a file that will be submitted.

use crate::bundle::{size, Bundler, Submission};
use crate::compile::judges::{self, Judge};
use crate::compile::{CppCompiler, Edition, RustCompiler};
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::Version;

/// The editions that are checked when the judge is unknown. Edition 2018 is left out, because code
/// that compiles under these three also compiles under 2018.
const EDITIONS: [Edition; 3] = [Edition::OF_2015, Edition::OF_2021, Edition::OF_2024];

/// Returns the file to submit. Fails if we know that the judge will reject it.
pub fn checked_file(bundler: Bundler, version: Version) -> Result<String> {
    let source = if version != Version::Cpp {
        let submission = bundler.rust(version)?;
        match bundler.judge() {
            Some(judge) => check_for(judge, bundler, &submission)?,
            None => warn_of_other_editions(&submission)?,
        }
        submission.source.to_string()
    } else if CppCompiler::find().is_some() {
        bundler.port()?.source.to_string()
    } else {
        eprintln!("warning: the C++ port was not checked; to check it, install g++");
        let source = files::read_source(&version.path(bundler.problem))?;
        size::check(bundler.judge(), bundler.limits.source_bytes, &source)?;
        source
    };
    if let (None, Err(excess)) =
        (bundler.judge(), size::check(Some(judges::DEFAULT), None, &source))
    {
        eprintln!("warning: {excess}");
    }
    Ok(source)
}

/// If the bundle was not built with the judge's own compiler, this asks clippy whether it uses
/// anything too new.
fn check_for(judge: &Judge, bundler: Bundler, submission: &Submission<RustCompiler>) -> Result {
    let (Judge { name, release, .. }, Submission { compiler, source, .. }) = (judge, submission);
    let compilers = &bundler.project.compilers;
    if compiler.release() != *release {
        let found =
            if compilers.is_named() { None } else { compiler.too_new_for(*release, source)? };
        let advice = compilers.advice(judge);
        match found {
            Some(messages) if messages.is_empty() => {}
            Some(messages) => {
                let summary = format!(
                    "{name} has rustc {release}, and clippy reports that the code above needs a \
                     newer version. Clippy can be wrong, and only the judge's compiler gives the \
                     exact answer{advice}"
                );
                return Err(Failure::Rejected { messages, summary });
            }
            None => eprintln!(
                "note: {name} has rustc {release}, but the bundle is checked with {}{advice}",
                compiler.release()
            ),
        }
    }
    if judge.editions.len() > 1 {
        eprintln!(
            "note: the bundle is checked under edition {}; choose that edition in {name}'s \
             submission form",
            compiler.edition
        );
    }
    Ok(())
}

/// Warns if the bundle does not compile under another edition. The warning has at most two lines.
fn warn_of_other_editions(submission: &Submission<RustCompiler>) -> Result {
    let (mut rejecting, mut first_error) = (Vec::new(), None);
    let others = EDITIONS.into_iter().filter(|&edition| edition != submission.compiler.edition);
    for compiler in others.filter_map(|edition| submission.compiler.under(edition)) {
        if let Some(error) = compiler.errors(&submission.source)?.into_iter().next() {
            rejecting.push(format!("--edition {}", compiler.edition));
            first_error.get_or_insert(error);
        }
    }
    if let Some(error) = first_error {
        let editions = rejecting.join(" or ");
        eprintln!(
            "warning: the bundle does not compile with {editions}; check which edition your judge \
             uses:\n  {error}"
        );
    }
    Ok(())
}
