//! Parses the `.d` file in which rustc lists the files and environment variables that a compilation
//! read.

use crate::failure::Result;
use crate::files;
use std::path::{Path, PathBuf};

pub struct DepInfo {
    /// Each path is either absolute, or relative to the folder in which rustc ran.
    pub files: Vec<PathBuf>,
    /// The environment variables that the code read and that were set.
    pub variables: Vec<String>,
}

impl DepInfo {
    pub fn read(path: &Path) -> Result<Self> {
        let mut read = DepInfo { files: Vec::new(), variables: Vec::new() };
        for line in String::from_utf8_lossy(&files::read(path)?).lines() {
            if let Some(setting) = line.strip_prefix("# env-dep:") {
                read.variables.extend(setting.split_once('=').map(|(name, _)| name.into()));
            } else if let Some(file) = line.strip_suffix(':') {
                read.files.push(file.replace("\\ ", " ").into());
            }
        }
        Ok(read)
    }
}
