//! Source text in, one file out.

mod causes;
mod cautions;
mod code;
mod modules;
mod paste;
mod paths;
mod prune;
mod shrink;
mod tokens;

use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::{Problem, Workspace};
pub use causes::unsupported;
pub use cautions::warn;
use paste::{Paste, Source};
use std::fmt;

/// A solution that is all in `source`, with what it needs of the library.
pub fn paste(workspace: &Workspace, source: &str) -> Result<Source> {
    Ok(Paste::new(workspace, source.into())?.fitted())
}

/// The files to paste that a problem may have.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Fast,
    Plain,
    Cpp,
}

impl Form {
    /// Those that have a source file of their own.
    pub fn of(problem: &Problem) -> impl Iterator<Item = Form> + '_ {
        [Form::Fast, Form::Plain, Form::Cpp].into_iter().filter(|form| form.file(problem).is_file())
    }

    pub fn file(self, problem: &Problem) -> std::path::PathBuf {
        match self {
            Form::Fast => problem.main_rs(),
            Form::Plain => problem.folder.join("src/plain.rs"),
            Form::Cpp => problem.folder.join("main.cpp"),
        }
    }

    pub fn source(self, workspace: &Workspace, problem: &Problem) -> Result<Source> {
        let (file, name) = (self.file(problem), &problem.name);
        match self {
            Form::Cpp if file.is_file() => {
                Ok(Source { text: files::read_source(&file)?, note: None })
            }
            Form::Cpp => Err(Failure::Usage(format!("{name} has no C++ port"))),
            // A problem that was started with `new --plain` is its own plain form.
            Form::Plain if !file.is_file() => {
                match Paste::new(workspace, modules::load(&problem.main_rs())?)? {
                    paste if paste.is_plain() => Ok(paste.fitted()),
                    _ => Err(Failure::Usage(format!(
                        "{name} has no plain form: write problems/{name}/src/plain.rs on std and \
                     shared::kmp alone, or leave out --plain"
                    ))),
                }
            }
            Form::Fast | Form::Plain => paste(workspace, &modules::load(&file)?),
        }
    }
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Form::Fast => "bundle",
            Form::Plain => "plain form",
            Form::Cpp => "C++ port",
        })
    }
}
