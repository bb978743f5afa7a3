//! Loads a Rust version of a solution and the library, each as one text.

use super::code::Code;
use super::modules::{self, Includes, LoadError};
use super::paths;
use crate::compile::{Edition, Project};
use crate::text::Text;
use std::path::Path;

pub struct Sources {
    pub solution: Text,
    /// This is `None` if the solution does not use the library.
    pub library: Option<Library>,
}

pub struct Library {
    pub text: Text,
    pub includes: Includes,
    pub edition: Edition,
}

impl Sources {
    /// `root` is the main file of the solution.
    pub fn load(project: &Project, root: &Path) -> Result<Self, LoadError> {
        Sources::with_solution(project, modules::load(root)?)
    }

    pub fn with_solution(project: &Project, solution: Text) -> Result<Self, LoadError> {
        if !paths::uses_shared(&Code::new(&solution)) {
            return Ok(Sources { solution, library: None });
        }
        let target = project.metadata()?.library()?;
        Ok(Sources { solution, library: Some(Library::load(&target.root, target.edition)?) })
    }
}

impl Library {
    /// `root` is the path of `lib.rs`.
    pub fn load(root: &Path, edition: Edition) -> Result<Self, LoadError> {
        let text = modules::load(root)?;
        let includes =
            if text.contains("include") { Includes::of(root) } else { Includes::default() };
        Ok(Library { text, includes, edition })
    }
}
