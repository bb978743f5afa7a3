//! Keeps the executables that we have compiled, so that an unchanged file is not compiled again.

use crate::failure::Result;
use crate::files::{self, Scratch};
use crate::process::{self, Executable};
use crate::workspace::Workspace;
use std::fs;
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The cache keeps only this many executables for each source file, so that it does not fill the disk.
const KEPT: usize = 4;
/// The file of a cache entry that holds the compiler's warnings.
const WARNINGS: &str = "warnings";

/// The part of the cache that holds the builds of one source file.
pub struct Shelf<'a> {
    pub workspace: &'a Workspace,
    pub folder: PathBuf,
}

/// What a compiler has done in a temporary folder. If it succeeded, it left the program `main` there.
pub struct Compilation {
    pub succeeded: bool,
    pub messages: String,
    /// Whether the result depends only on the cache's key, and not on any other file of the user.
    pub is_reusable: bool,
}

pub struct Build {
    /// This is `None` if the compiler rejected the file.
    pub executable: Option<Executable>,
    /// The compiler's errors and warnings.
    pub messages: String,
}

impl<'a> Shelf<'a> {
    pub fn named(workspace: &'a Workspace, name: &str) -> Self {
        Shelf { workspace, folder: workspace.target.join("built").join(name) }
    }

    /// Returns a copy of the executable that has this `key`, or calls `compile` with an empty folder.
    /// The key must include the source, the compiler and the flags. A failure is never stored,
    /// because its cause may be temporary.
    pub fn build(
        &self,
        key: impl Hash,
        compile: impl FnOnce(&Path) -> Result<Compilation>,
    ) -> Result<Build> {
        let entry = self.folder.join(format!("{:016x}", files::digest(key)));
        if let Ok(build) = load(&entry, self.workspace.scratch()?) {
            return Ok(build);
        }
        let folder = self.workspace.scratch()?;
        let Compilation { succeeded, messages, is_reusable } = compile(&folder.0)?;
        let executable = succeeded.then(|| Executable::within(folder));
        if let Some(executable) = executable.as_ref().filter(|_| is_reusable) {
            // If this fails, for example because another run has just stored the same entry, we
            // still have the executable.
            let _ =
                make_room(&self.folder).and_then(|()| self.store(executable, &messages, &entry));
        }
        Ok(Build { executable, messages })
    }

    /// The entry appears in one step, so that no other run can see only a part of it.
    fn store(&self, executable: &Executable, warnings: &str, entry: &Path) -> Result {
        let draft = self.workspace.scratch()?;
        files::copy(&executable.path, &Executable::path_in(&draft.0))?;
        files::write(&draft.0.join(WARNINGS), warnings)?;
        files::rename(&draft.0, entry)
    }
}

fn load(entry: &Path, folder: Scratch) -> Result<Build> {
    let messages = files::read_source(&entry.join(WARNINGS))?;
    let executable = Executable::copy_of(&Executable::path_in(entry), folder)?;
    Ok(Build { executable: Some(executable), messages })
}

fn make_room(shelf: &Path) -> Result {
    let mut entries = files::list(shelf)?;
    entries.sort_by_cached_key(|entry| entry.metadata().and_then(|it| it.modified()).ok());
    for old in entries.iter().rev().skip(KEPT - 1) {
        let _ = fs::remove_dir_all(old);
    }
    files::create_folder(shelf)
}

impl Compilation {
    /// Runs a compiler's command in `folder`.
    pub fn of(compiler: &mut Command, folder: &Path) -> Result<Self> {
        let output = process::run_compiler(compiler, folder)?;
        let messages = String::from_utf8_lossy(&output.stderr).into_owned();
        Ok(Compilation { succeeded: output.status.success(), messages, is_reusable: true })
    }
}
