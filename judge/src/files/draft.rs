//! Creates several files so that either all of them or none of them remain.
//!
//! Ctrl-C ends the program without running destructors, so write the files inside
//! `interrupt::postponed`.

use crate::failure::{Context, Result};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The files and folders that we have created so far. Dropping this value removes them again,
/// unless `keep` was called. Anything that existed before is never changed.
#[derive(Default)]
pub struct Draft {
    /// A folder comes before its contents.
    created: Vec<PathBuf>,
}

impl Draft {
    /// Creates the file and any missing parent folders. Fails if the file already exists.
    pub fn file(&mut self, path: &Path, content: impl AsRef<[u8]>) -> Result {
        self.folder(path.parent().unwrap_or(path))?;
        let file = fs::File::options().write(true).create_new(true).open(path);
        let mut file = file.about(path.display())?;
        self.created.push(path.into());
        file.write_all(content.as_ref()).about(path.display())
    }

    /// Creates the folder and any missing parent folders. The folder may already exist.
    pub fn folder(&mut self, path: &Path) -> Result {
        if path.is_dir() {
            return Ok(());
        }
        if let Some(parent) = path.parent() {
            self.folder(parent)?;
        }
        fs::create_dir(path).about(path.display())?;
        self.created.push(path.into());
        Ok(())
    }

    pub fn keep(mut self) {
        self.created.clear();
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        for path in self.created.iter().rev() {
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path));
        }
    }
}
