//! The files to paste that a problem may have.

use super::checked::{compile_rust, Compiled};
use super::modules;
use super::paste::Paste;
use crate::compile::Compiler;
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

    /// The problem's own code in this form, as one text without the library.
    pub fn solution(self, workspace: &Workspace, problem: &Problem) -> Result<String> {
        let (file, name) = (self.file(problem), &problem.name);
        match self {
            Form::Cpp if file.is_file() => files::read_source(&file),
            Form::Cpp => Err(Failure::Usage(format!("{name} has no C++ port"))),
            // A problem that was started with `new --plain` is its own plain form.
            Form::Plain if !file.is_file() => {
                let main = modules::load(&problem.main_rs())?;
                if Paste::pruned(workspace, &main)?.is_plain() {
                    return Ok(main);
                }
                Err(Failure::Usage(format!(
                    "{name} has no plain form: write problems/{name}/src/plain.rs on std and \
                     shared::kmp alone, or leave out --plain"
                )))
            }
            Form::Fast | Form::Plain => modules::load(&file),
        }
    }

    pub fn compile(
        self,
        workspace: &Workspace,
        problem: &Problem,
        compiler: Compiler,
    ) -> Result<Compiled> {
        let source = self.solution(workspace, problem)?;
        match self {
            Form::Cpp => Ok(Compiled { executable: compiler.compile(workspace, &source)?, source }),
            _ => compile_rust(workspace, problem, &source, compiler),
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
