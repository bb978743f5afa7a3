//! Reads `--plain` and `--lang`, and chooses the version of a solution for `test`, `run`, `stress`
//! and `bundle`.

use super::Args;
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

    /// Chooses one version. Fails if the path that named the problem contradicts the options.
    pub fn choose(&self, problem: &Problem) -> Result<Version> {
        let mut options = *self;
        match problem.named {
            Some(Version::Plain) => options.ask_for(Language::Rust, "the path to plain.rs")?,
            Some(Version::Cpp) => options.ask_for(Language::Cpp, "the path to main.cpp")?,
            Some(Version::Main) | None => {}
        }
        if options.wants_cpp() {
            problem.require_port()?;
            Ok(Version::Cpp)
        } else if options.wants_plain {
            Ok(Version::Plain)
        } else {
            Ok(problem.named.unwrap_or(Version::Main))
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
