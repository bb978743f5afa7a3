//! Helpers for files and temporary folders. Their error messages include the path.

mod draft;

use crate::failure::{Context, Result};
pub use draft::Draft;
use std::collections::hash_map::DefaultHasher;
use std::fs;
use std::hash::{Hash, Hasher};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).about(path.display())
}

/// Reads a source file, removes any byte order mark, and converts CRLF line endings to LF.
pub fn read_source(path: &Path) -> Result<String> {
    let source = fs::read_to_string(path).about(path.display())?;
    Ok(source.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
}

pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result {
    fs::write(path, content).about(path.display())
}

pub fn copy(original: &Path, copy: &Path) -> Result {
    fs::copy(original, copy).map(drop).about(original.display())
}

pub fn rename(old: &Path, new: &Path) -> Result {
    fs::rename(old, new).about(new.display())
}

/// Like `write`, but first creates any missing parent folders.
pub fn write_with_folders(path: &Path, content: impl AsRef<[u8]>) -> Result {
    create_parent_folders(path)?;
    write(path, content)
}

/// Like `write_with_folders`, but an interruption never leaves a partly written file.
pub fn write_atomically(path: &Path, content: impl AsRef<[u8]>) -> Result {
    // If `path` is a link, replace the file that it leads to.
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    write_with_folders(&draft, content)?;
    let _ = fs::metadata(&path).and_then(|old| fs::set_permissions(&draft, old.permissions()));
    rename(&draft, &path)
}

/// Creates the folder and any missing parent folders. The folder may already exist.
pub fn create_folder(folder: &Path) -> Result {
    fs::create_dir_all(folder).about(folder.display())
}

fn create_parent_folders(path: &Path) -> Result {
    path.parent().map_or(Ok(()), fs::create_dir_all).about(path.display())
}

/// Makes a path absolute, so that a child process can use it from another folder.
pub fn absolute(path: impl AsRef<Path>) -> PathBuf {
    std::env::current_dir().unwrap_or_default().join(path)
}

/// Shortens a path for a message, if it leads into the current folder.
pub fn relative(path: &Path) -> &Path {
    path.strip_prefix(std::env::current_dir().unwrap_or_default()).unwrap_or(path)
}

/// Like `absolute`, for a program. A name without a folder is left unchanged, so that it is looked
/// up on the `PATH`.
pub fn program(named: PathBuf) -> PathBuf {
    if named.components().count() > 1 {
        absolute(named)
    } else {
        named
    }
}

/// Whether both paths refer to the same existing file, including through symbolic or hard links.
#[cfg(unix)]
pub fn are_same(a: &Path, b: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    matches!((a.metadata(), b.metadata()), (Ok(a), Ok(b)) if a.dev() == b.dev() && a.ino() == b.ino())
}

/// Outside Unix, the standard library cannot detect that two hard links are the same file.
#[cfg(not(unix))]
pub fn are_same(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

/// Hashes `content`. The result is stable for one build of this program, but may change with the
/// Rust version.
pub fn digest(content: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    hasher.finish()
}

/// Lists the entries of a folder. A folder that does not exist has no entries.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>> {
    match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Vec::new()),
        entries => entries
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
            .about(folder.display()),
    }
}

/// Creates the folder if necessary, and removes as much of its contents as it can.
pub fn make_empty(folder: &Path) -> Result {
    for entry in list(folder)? {
        let _ = fs::remove_dir_all(&entry).or_else(|_| fs::remove_file(&entry));
    }
    create_folder(folder)
}

/// Makes a child process keep its temporary files in `folder`. That folder must never be deleted,
/// because the child may start a server, such as a compiler cache, that keeps using the path.
pub fn use_temp_folder<'a>(command: &'a mut Command, folder: &Path) -> &'a mut Command {
    command.envs(["TMPDIR", "TMP", "TEMP"].map(|variable| (variable, folder)))
}

/// A temporary folder, which starts empty and is removed when this value is dropped.
pub struct Scratch(pub PathBuf);

/// All the `Scratch` folders that currently exist.
fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Scratch {
    /// Creates the folder in the system's temporary folder. Do not put executables there, because
    /// some systems forbid running them.
    pub fn new() -> Result<Self> {
        Scratch::within(&std::env::temp_dir())
    }

    pub fn within(parent: &Path) -> Result<Self> {
        let parent = absolute(parent);
        create_folder(&parent)?;
        let (mut live, mut attempt) = (live(), 0);
        loop {
            let path = parent.join(format!("judge-{}-{attempt}", std::process::id()));
            match fs::create_dir(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                made => {
                    made.about(path.display())?;
                    live.push(path.clone());
                    return Ok(Scratch(path));
                }
            }
        }
    }

    /// Removes every temporary folder, and prevents new ones from being created. Call this before
    /// exiting in a way that does not run destructors.
    pub fn remove_all() {
        let live = live();
        for folder in live.iter() {
            // Try twice, because another thread may add a file during the first attempt.
            let _ = fs::remove_dir_all(folder).or_else(|_| fs::remove_dir_all(folder));
        }
        std::mem::forget(live);
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
        live().retain(|folder| *folder != self.0);
    }
}
