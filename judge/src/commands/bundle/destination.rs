//! Writes the file that `bundle -o FILE` names, and never overwrites the user's own work.

use crate::compile::Project;
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::Workspace;
use std::path::PathBuf;

pub struct Destination<'a> {
    workspace: &'a Workspace,
    pub path: PathBuf,
}

impl<'a> Destination<'a> {
    /// Fails if `path` is a file with contents that we did not write there.
    pub fn new(project: &'a Project, path: &str) -> Result<Self> {
        let destination = Destination { workspace: &project.workspace, path: path.into() };
        if destination.path.is_file() {
            let content = files::read(&destination.path)?;
            if !content.is_empty() && !destination.marker_file(&content).exists() {
                return Err(Failure::Error(format!(
                    "refusing to overwrite {path}, because it may hold your own work; delete it, or \
                     choose another name"
                )));
            }
        }
        Ok(destination)
    }

    pub fn write(&self, content: &str) -> Result {
        files::write(&self.path, content)?;
        // Record that we wrote this file. A failure is harmless: at worst, we later refuse to
        // overwrite the file.
        let _ = files::write_with_folders(&self.marker_file(content.as_bytes()), "");
        Ok(())
    }

    /// The path of an empty file which records that we wrote exactly this content to this
    /// destination.
    fn marker_file(&self, content: &[u8]) -> PathBuf {
        let digests = [files::digest(self.path.canonicalize().ok()), files::digest(content)];
        self.workspace.target.join("written").join(files::digest(digests).to_string())
    }
}
