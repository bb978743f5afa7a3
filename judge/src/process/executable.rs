//! A program that is ready to be judged.

use super::limits::Limits;
use super::os;
use crate::failure::{Context, Result};
use crate::files::{self, Scratch};
use std::cell::Cell;
use std::path::{Path, PathBuf};

pub struct Executable {
    /// Absolute, as it runs in another folder.
    pub path: PathBuf,
    /// Whether we have run it before.
    pub(super) has_started: Cell<bool>,
    /// Keeps a file of ours until this is dropped.
    _folder: Option<Scratch>,
}

impl Executable {
    /// A program of the user's, where it lies.
    pub fn at(path: impl AsRef<Path>) -> Self {
        Executable { path: files::absolute(path), has_started: Cell::new(false), _folder: None }
    }

    /// The program `main` in a temporary folder.
    pub fn within(folder: Scratch) -> Self {
        let path = folder.0.join("main").with_extension(std::env::consts::EXE_EXTENSION);
        Executable { _folder: Some(folder), ..Executable::at(path) }
    }

    pub fn copy_of(original: &Path, folder: Scratch) -> Result<Self> {
        let executable = Executable::within(folder);
        std::fs::copy(original, &executable.path).about(original.display())?;
        Ok(executable)
    }

    /// With the stack that `limits` allow, where that is the executable's to ask for.
    pub fn with_stack(self, limits: Limits) -> Result<Self> {
        os::reserve_stack(&self.path, limits.stack_bytes).about(self.path.display())?;
        Ok(self)
    }
}
