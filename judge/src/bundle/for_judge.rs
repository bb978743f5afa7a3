//! Checks a bundle from `bundler.rs` against the compiler, edition and size limit of its judge. The
//! commands call the functions in this file.

use super::bundler::{first_error, Bundler, Check, CheckedBundle};
use super::{size, version};
use crate::cargo::Profile;
use crate::compile::judges::{self, Judge};
use crate::compile::Compiler;
use crate::failure::{Context, Failure, Result};
use crate::judging::limits::{self, Stated};
use crate::process::Executable;
use crate::rustc::Edition;
use crate::workspace::Version;

/// The editions that are checked when the judge is unknown. Edition 2018 is left out, because code
/// that compiles under these three also compiles under 2018.
const EDITIONS: [Edition; 3] = [Edition::OF_2015, Edition::OF_2021, Edition::OF_2024];

/// Returns the bundle, and prints a warning for each reason why its judge may reject it.
pub fn file(bundler: &Bundler, version: Version) -> Result<String> {
    let judge = judges::of(&bundler.problem.name);
    let source = if version == Version::Cpp {
        checked_port(bundler)?
    } else {
        let bundled = bundler.rust(version, Check::FullBuild)?;
        match judge {
            Some(judge) => check_for(judge, bundler, &bundled)?,
            None => warn_of_other_editions(bundler, &bundled),
        }
        bundled.source
    };
    let stated = limits::of(bundler.problem).ok().and_then(|stated| stated.source_bytes);
    if let Err(excess) = size::check(Some(judge.unwrap_or(judges::DEFAULT)), stated, &source) {
        eprintln!("warning: {excess}");
    }
    Ok(source)
}

/// Builds the bundle as its judge would. Fails if the judge would reject it.
pub fn executable(
    bundler: &Bundler,
    version: Version,
    profile: Profile,
    limits: &Stated,
) -> Result<Executable> {
    let judge = judges::of(&bundler.problem.name);
    if version == Version::Cpp {
        let source = version::cpp_port(bundler.problem)?;
        size::check(judge, limits.source_bytes, &source)?;
        if !Compiler::has_cpp() {
            return Err(Failure::Error(
                "the C++ port needs g++; install it, and put it on your PATH".into(),
            ));
        }
        return with_profile(Compiler::cpp98(), profile).compile(bundler.workspace, &source);
    }
    let CheckedBundle { source, edition } = bundler.rust(version, Check::ErrorsOnly)?;
    size::check(judge, limits.source_bytes, &source)?;
    let compiler = with_profile(bundler.compilers.like(judge, edition), profile)
        .showing_source_as(shown_name(bundler, version));
    let built = compiler.compile(bundler.workspace, &source);
    built.about(for_judge_label(judge.unwrap_or(judges::DEFAULT)))
}

/// Builds the plain version of a solution, which is normally `src/plain.rs`. The manifest might not
/// list that file, so we cannot use cargo. Instead, we bundle the file and compile the bundle, with
/// the user's compiler and the solution's edition.
pub fn plain_executable(bundler: &Bundler, profile: Profile) -> Result<Executable> {
    let CheckedBundle { source, edition } = bundler.rust(Version::Plain, Check::ErrorsOnly)?;
    let compiler = bundler.compilers.local(edition).with("-C opt-level=3");
    let compiler = compiler.showing_source_as(shown_name(bundler, Version::Plain));
    with_profile(compiler, profile).compile(bundler.workspace, &source)
}

/// The file name for a panic's message. It says "bundle", because the line may be in the library,
/// and because inserting a module or removing a test moves the solution's later lines.
fn shown_name(bundler: &Bundler, version: Version) -> String {
    format!("bundle of {}", version.holder(bundler.problem).file())
}

fn with_profile(compiler: Compiler, profile: Profile) -> Compiler {
    match profile {
        Profile::Release => compiler,
        Profile::Checked => compiler.with_checks(),
    }
}

fn checked_port(bundler: &Bundler) -> Result<String> {
    let source = version::cpp_port(bundler.problem)?;
    if Compiler::has_cpp() {
        Compiler::cpp98().compile(bundler.workspace, &source)?;
    } else {
        eprintln!("warning: the C++ port was not checked; to check it, install g++");
    }
    Ok(source)
}

fn check_for(judge: &'static Judge, bundler: &Bundler, bundled: &CheckedBundle) -> Result {
    let compiler = bundler.compilers.like(Some(judge), bundled.edition);
    if let Some(edition) = compiler.edition().filter(|_| judge.editions.len() > 1) {
        eprintln!(
            "note: the bundle is checked under edition {edition}; choose that edition in {}'s \
             submission form",
            judge.name
        );
    }
    match compiler.check(bundler.workspace, &bundled.source).about(for_judge_label(judge)) {
        Err(failure) if !bundler.compilers.is_named() => {
            eprintln!("warning: {failure}");
            Ok(())
        }
        checked => checked,
    }
}

fn for_judge_label(judge: &Judge) -> String {
    format!("with {}'s settings", judge.name)
}

/// Warns if the bundle does not compile under another edition. The warning has at most two lines.
fn warn_of_other_editions(bundler: &Bundler, bundled: &CheckedBundle) {
    let (mut rejecting, mut first_failure) = (Vec::new(), None);
    for edition in EDITIONS.into_iter().filter(|&edition| edition != bundled.edition) {
        let compiler = match bundler.compilers.with_exactly(edition) {
            Some(compiler) => compiler.with("-A warnings --error-format=short"),
            None => continue,
        };
        if let Err(failure) = compiler.check(bundler.workspace, &bundled.source) {
            rejecting.push(format!("--edition {edition}"));
            first_failure.get_or_insert(failure);
        }
    }
    if let Some(failure) = first_failure {
        let editions = rejecting.join(" or ");
        eprintln!(
            "warning: the bundle does not compile with {editions}; \
             check which edition your judge uses:"
        );
        eprintln!("  {}", first_error(&failure));
    }
}
