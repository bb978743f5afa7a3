//! Decides which arguments of `run [PROBLEM] [INPUT]` name the problem and the input file.

use crate::failure::{Failure, Result};
use crate::judging::escape::escape_name;
use crate::workspace::{Problem, Version, Workspace};
use std::path::{Path, PathBuf};

pub struct Arguments {
    pub problem: Problem,
    /// If this is `None`, the input is stdin.
    pub input_file: Option<PathBuf>,
}

impl Arguments {
    pub fn read(workspace: &Workspace, words: &[String]) -> Result<Self> {
        let wrong = |fault: &str| Failure::Usage(format!("{fault}; see --help"));
        let first_input = words.first().map_or(Ok(None), |first| as_input(workspace, first))?;
        match (words, first_input) {
            ([] | [_], None) => {
                Ok(Arguments { problem: workspace.one_problem(words)?, input_file: None })
            }
            ([file], input_file) => {
                let owner = workspace.owner(&workspace.path(file))?;
                let problem = owner.map_or_else(|| workspace.one_problem(&[]), Ok)?;
                Ok(Arguments { problem, input_file })
            }
            ([name, file], None) => {
                let problem = workspace.problem(name)?;
                let path = workspace.path(file).existing.filter(|path| !path.is_dir());
                let missing = || wrong(&format!("there is no input file {}", escape_name(file)));
                Ok(Arguments { problem, input_file: Some(path.ok_or_else(missing)?) })
            }
            _ => Err(wrong("expected at most one problem, and then at most one input file")),
        }
    }
}

/// Returns the path of the first argument, if that argument is an input file and not a problem.
fn as_input(workspace: &Workspace, word: &str) -> Result<Option<PathBuf>> {
    if workspace.is_whole_name(word)? {
        return Ok(None);
    }
    Ok(workspace.path(word).existing.filter(|path| !only_names_a_problem(path)))
}

fn only_names_a_problem(path: &Path) -> bool {
    path.is_dir()
        || path.extension().map_or(false, |extension| extension == "rs")
        || path.ends_with(Version::Cpp.file())
        || path.ends_with("Cargo.toml")
}
