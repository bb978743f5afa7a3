//! Source text in, one file out.

mod library;
mod modules;
mod paths;
mod tokens;

use crate::compile::{self, Compiler};
use crate::failure::Result;
use crate::files;
use crate::workspace::{Problem, Workspace};
use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Rust,
    Cpp,
}

impl Language {
    pub fn of(problem: &Problem) -> impl Iterator<Item = Language> {
        [Language::Rust].into_iter().chain(problem.cpp_port().is_file().then_some(Language::Cpp))
    }

    pub fn compiler(self) -> Compiler {
        match self {
            Language::Rust => compile::RUST,
            Language::Cpp => compile::CPP98,
        }
    }

    pub fn source(self, workspace: &Workspace, problem: &Problem) -> Result<String> {
        if self == Language::Cpp {
            return files::read_source(&problem.cpp_port());
        }
        let solution = modules::load(&problem.main_rs())?;
        let shared = modules::load(&workspace.root.join("shared/src/lib.rs"))?;
        Ok(paths::point_into_bundle(&solution) + &library::needed_by(&solution, &shared))
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(if *self == Language::Rust { "bundle" } else { "C++ port" })
    }
}
