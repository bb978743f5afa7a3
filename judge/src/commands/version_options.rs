//! Reads `--plain` and `--lang`, and chooses the version of a solution for `test`, `run`, `stress`
//! and `bundle`.

use super::Args;
use crate::bundle::Bundle;
use crate::compile::{judges, Project};
use crate::failure::{Failure, Result};
use crate::workspace::{Problem, Version};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
enum Language {
    Rust,
    Cpp,
}

/// A part of the command line that asks for a language.
#[derive(Clone, Copy)]
struct Request {
    language: Language,
    /// That part's name in an error message, such as `--plain`.
    origin: &'static str,
}

#[derive(Clone, Copy, Default)]
pub struct VersionOptions {
    pub wants_plain: bool,
    /// Every later request must be for the same language.
    first_request: Option<Request>,
}

impl VersionOptions {
    /// Removes the two options from `args`.
    pub fn take(args: &mut Args) -> Result<Self> {
        let mut options = VersionOptions::default();
        if args.flag("--plain") {
            options.wants_plain = true;
            options.ask_for(Language::Rust, "--plain")?;
        }
        match args.value("--lang")?.as_deref() {
            None => {}
            Some("rust") => options.ask_for(Language::Rust, "--lang rust")?,
            Some("cpp") => options.ask_for(Language::Cpp, "--lang cpp")?,
            Some(other) => {
                return Err(Failure::Usage(format!("--lang must be rust or cpp, not `{other}`")))
            }
        }
        Ok(options)
    }

    /// The extension of the file after `bundle -o` can ask for a language too.
    pub fn add_output(&mut self, file: &Path) -> Result {
        match file.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("rs") => self.ask_for(Language::Rust, "the .rs file after -o"),
            Some("cpp" | "cc" | "cxx") => self.ask_for(Language::Cpp, "the C++ file after -o"),
            _ => Ok(()),
        }
    }

    pub fn wants_rust(&self) -> bool {
        self.first_request.map_or(false, |request| request.language == Language::Rust)
    }

    pub fn wants_cpp(&self) -> bool {
        self.first_request.map_or(false, |request| request.language == Language::Cpp)
    }

    /// Adds the request of the path that named the problem. Fails if it contradicts the options.
    pub fn with_path(mut self, problem: &Problem) -> Result<Self> {
        match problem.named {
            Some(Version::Main) => self.ask_for(Language::Rust, "the path to main.rs")?,
            Some(Version::Plain) => self.ask_for(Language::Rust, "the path to plain.rs")?,
            Some(Version::Cpp) => self.ask_for(Language::Cpp, "the path to main.cpp")?,
            None => {}
        }
        self.wants_plain |= problem.named == Some(Version::Plain);
        Ok(self)
    }

    /// Chooses one version. Fails if the problem does not have the version that was requested.
    pub fn choose(self, project: &Project, problem: &Problem) -> Result<Version> {
        let (options, name) = (self.with_path(problem)?, &problem.name);
        let missing = |fault: String| Failure::Usage(format!("{name} has no {fault}"));
        if options.wants_plain {
            return plain_version(project, problem).ok_or_else(|| {
                missing(format!(
                    "plain version; write problems/{name}/src/plain.rs using only std, kmp, views \
                     and stdio, or leave out --plain"
                ))
            });
        }
        match options.first_request.map(|request| request.language) {
            None => Ok(default_version(problem)),
            Some(Language::Rust) if problem.has(Version::Main) => Ok(Version::Main),
            Some(Language::Cpp) if problem.has(Version::Cpp) => Ok(Version::Cpp),
            Some(Language::Rust) => Err(missing("Rust solution in src/main.rs".into())),
            Some(Language::Cpp) => Err(missing(format!(
                "C++ port; write problems/{name}/main.cpp, or ask for Rust, without --lang cpp or \
                 a .cpp file"
            ))),
        }
    }

    /// Fails if an earlier request is for the other language.
    fn ask_for(&mut self, language: Language, origin: &'static str) -> Result {
        let first = *self.first_request.get_or_insert(Request { language, origin });
        if first.language == language {
            return Ok(());
        }
        let [rust, cpp] = match language {
            Language::Rust => [origin, first.origin],
            Language::Cpp => [first.origin, origin],
        };
        Err(Failure::Usage(format!(
            "{rust} asks for Rust, but {cpp} asks for the C++ port; change one of them"
        )))
    }
}

/// The version that a command uses if the user asks for no language.
pub fn default_version(problem: &Problem) -> Version {
    let needs_cpp = judges::without_rust(&problem.name).is_some() || !problem.has(Version::Main);
    if needs_cpp && problem.has(Version::Cpp) {
        Version::Cpp
    } else {
        Version::Main
    }
}

/// The plain version is `plain.rs`, or otherwise a `main.rs` that does not use the fast library. A
/// `main.rs` that cannot be bundled counts as plain, so that its build reports the error.
pub fn plain_version(project: &Project, problem: &Problem) -> Option<Version> {
    if problem.has(Version::Plain) {
        return Some(Version::Plain);
    }
    let bundle = Bundle::of_file(project, &Version::Main.path(problem));
    let is_plain = problem.has(Version::Main) && bundle.map_or(true, |bundle| bundle.is_plain());
    is_plain.then_some(Version::Main)
}
