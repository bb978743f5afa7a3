//! The files to paste that a problem may have.

use super::manifests::Manifests;
use super::modules;
use super::paste::Paste;
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::{Problem, Workspace};
use std::fmt;
use std::path::PathBuf;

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

    fn file(self, problem: &Problem) -> PathBuf {
        match self {
            Form::Fast => problem.main_rs(),
            Form::Plain => problem.plain_rs(),
            Form::Cpp => problem.main_cpp(),
        }
    }
}

pub fn cpp_port(problem: &Problem) -> Result<String> {
    if !problem.main_cpp().is_file() {
        return Err(Failure::Usage(format!("{} has no C++ port", problem.name)));
    }
    files::read_source(&problem.main_cpp())
}

/// The problem's own code in a form that is in Rust, as one text without the library.
pub fn solution(form: Form, problem: &Problem, manifests: &Manifests) -> Result<String> {
    if form == Form::Fast || form.file(problem).is_file() {
        return modules::load(&form.file(problem));
    }
    // A problem that was started with `new --plain` is its own plain form.
    let (main, name) = (modules::load(&problem.main_rs())?, &problem.name);
    if Paste::pruned(&manifests.library_root, &main)?.is_plain() {
        return Ok(main);
    }
    Err(Failure::Usage(format!(
        "{name} has no plain form: write problems/{name}/src/plain.rs on std and shared::kmp \
         alone, or leave out --plain"
    )))
}

/// Whether the problem certainly has no plain version. Any other error is left for the build.
pub fn lacks_plain(workspace: &Workspace, problem: &Problem) -> bool {
    let manifests = Manifests::of(workspace, &problem.folder);
    matches!(manifests.and_then(|it| solution(Form::Plain, problem, &it)), Err(Failure::Usage(_)))
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Form::Fast => "bundle of src/main.rs",
            Form::Plain => "bundle of src/plain.rs",
            Form::Cpp => "C++ port",
        })
    }
}
