//! Builds the programs that race. The peers' sources are in `peers/`.

use super::shapes::Task;
use crate::bundle::Form;
use crate::compile::{self, Executable};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::workspace::{Problem, Workspace};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contender {
    Binary,
    Bundle,
    Floor,
    Textbook,
    Buffered,
    Memmem,
}

impl fmt::Display for Contender {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

pub struct Entrant {
    pub contender: Contender,
    pub executable: Executable,
}

/// Skips, with a line that says why, any but our binary that cannot be built.
pub fn build(workspace: &Workspace, problem: &Problem, task: Task) -> Result<Vec<Entrant>> {
    use Contender::*;
    let cpp = |source| {
        compile::CPP.compile(&format!("#define COUNTING {}\n{source}", (task == Task::Count) as u8))
    };
    let mut entrants = Vec::new();
    for contender in [Binary, Bundle, Floor, Textbook, Buffered, Memmem] {
        let built = match contender {
            Binary => Ok(Executable::copy_of(&workspace.build(&problem.folder)?)?),
            Bundle => compile::LUOGU.compile(&Form::Fast.source(workspace, problem)?),
            Floor => compile::RUST.compile(include_str!("../../../peers/floor.rs")),
            Textbook => cpp(include_str!("../../../peers/textbook.cpp")),
            Buffered => cpp(include_str!("../../../peers/buffered.cpp")),
            Memmem if task == Task::Count => memmem(workspace),
            Memmem => continue,
        };
        match built {
            Ok(executable) => entrants.push(Entrant { contender, executable }),
            Err(Failure::Error(cause)) => say!("SKIP {contender}: {}", cause.trim_end()),
            Err(failure) => return Err(failure),
        }
    }
    Ok(entrants)
}

/// A package of its own, outside the checkout, so that our `Cargo.lock` stays free of it.
fn memmem(workspace: &Workspace) -> Result<Executable> {
    let package = Scratch::new()?;
    files::create(&package.0.join("Cargo.toml"), include_str!("../../../peers/memmem.toml"))?;
    files::create(&package.0.join("src/main.rs"), include_str!("../../../peers/memmem.rs"))?;
    Executable::copy_of(&workspace.build(&package.0)?)
}
