//! An executable file that `run.rs` can run. If we built the file, it is deleted after use.

use super::limits::Limits;
use super::os;
use crate::failure::{Context, Result};
use crate::files::{self, Scratch};
use crate::text::Text;
use std::cell::Cell;
use std::path::{Path, PathBuf};

pub struct Executable {
    /// The path is absolute, because the program runs in another folder.
    pub path: PathBuf,
    /// Whether we have run it before.
    pub(super) has_started: Cell<bool>,
    /// The bundle that the file was built from, if any. A panic names a place in that bundle.
    pub(super) source: Option<Text>,
    /// The temporary folder that contains the file, if we built it. Dropping this deletes the file.
    _folder: Option<Scratch>,
}

impl Executable {
    /// Uses an existing program without copying it.
    pub fn at(path: impl AsRef<Path>) -> Self {
        Executable {
            path: files::absolute(path),
            has_started: Cell::new(false),
            source: None,
            _folder: None,
        }
    }

    /// Uses the program named `main` in a temporary folder.
    pub fn within(folder: Scratch) -> Self {
        let path = Executable::path_in(&folder.0);
        Executable { _folder: Some(folder), ..Executable::at(path) }
    }

    pub fn path_in(folder: &Path) -> PathBuf {
        folder.join("main").with_extension(std::env::consts::EXE_EXTENSION)
    }

    pub fn built_from(self, source: &Text) -> Self {
        Executable { source: Some(source.clone()), ..self }
    }

    pub fn copy_of(original: &Path, folder: Scratch) -> Result<Self> {
        let executable = Executable::within(folder);
        files::copy(original, &executable.path)?;
        Ok(executable)
    }

    /// Sets the stack size from `limits` on Windows, where that size is stored in the executable.
    /// On Unix this does nothing.
    pub fn with_stack(self, limits: Limits) -> Result<Self> {
        os::reserve_stack(&self.path, limits.stack_bytes).about(self.path.display())?;
        Ok(self)
    }
}
