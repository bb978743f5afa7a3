//! A target folder in which a crate is rebuilt whenever the contents of its sources change.
//!
//! Cargo uses modification times, so it misses a change when an older file replaces a newer one.
//! After each build, we therefore save a *stamp* for every crate, which is a hash of the files that
//! rustc read for it. Before the next build, we delete the build outputs of each crate whose stamp
//! has changed, and cargo rebuilds them. Stamps are reliable only if nothing else builds in this
//! folder, so it is separate from the user's own builds.

use crate::failure::{Context, Result};
use crate::files;
use crate::process::{interrupt, os};
use crate::rustc::DepInfo;
use crate::workspace::Workspace;
use std::collections::HashMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// Each purpose has its own folder and lock, so that a long `cargo test` does not delay judging.
#[derive(Clone, Copy)]
pub enum Purpose {
    Solutions,
    Tests,
}

pub struct BuildFolder {
    pub path: PathBuf,
    /// The root of the checkout. Relative paths from rustc start here.
    root: PathBuf,
    /// The hash of each source file when we first read it. If a file changes during a build, its
    /// stamp has the old hash, so the next build compiles it again.
    digests: HashMap<PathBuf, u64>,
    /// Other `cargo judge` processes cannot use this folder until the lock is dropped.
    _lock: File,
}

impl BuildFolder {
    pub fn lock(workspace: &Workspace, purpose: Purpose) -> Result<Self> {
        let purpose = match purpose {
            Purpose::Solutions => "solutions",
            Purpose::Tests => "tests",
        };
        // The name includes a hash of the checkout's path, because two checkouts may share a target
        // folder.
        let name = format!("{purpose}-{:08x}", files::digest(&workspace.root) as u32);
        let path = workspace.target.join("judged").join(name);
        files::create_folder(&path)?;
        let _lock = os::lock(&path.join("lock")).about(path.display())?;
        Ok(BuildFolder { path, root: workspace.root.clone(), digests: HashMap::new(), _lock })
    }

    /// Runs a cargo command with this folder as its target folder. It deletes outdated crates
    /// first, and updates the stamps afterwards.
    pub fn run(&mut self, cargo: &mut Command) -> Result<Output> {
        for dep_info in dep_infos_under(&self.path)? {
            let stamp = fs::read_to_string(dep_info.with_extension("stamp")).ok();
            if stamp != Some(self.stamp(&dep_info)?) {
                delete_crate(&dep_info)?;
            }
        }
        cargo.env("CARGO_TARGET_DIR", &self.path).arg("--config").arg(self.write_config()?);
        let output = interrupt::output(cargo, None).about("cargo")?;
        for dep_info in dep_infos_under(&self.path)? {
            files::write(&dep_info.with_extension("stamp"), self.stamp(&dep_info)?)?;
        }
        Ok(output)
    }

    /// Writes a cargo configuration file that keeps intermediate build files in this folder,
    /// whatever the user's `build.build-dir` setting is. Returns the path of the file.
    ///
    /// The folder's full path may contain `{`, which cargo does not accept in this setting. So the
    /// file gives the path `.` instead, which cargo resolves to the folder that contains `.cargo`.
    fn write_config(&self) -> Result<PathBuf> {
        let file = self.path.join(".cargo").join("build-dir.toml");
        files::write_with_folders(&file, "build.build-dir = \".\"\n").map(|()| file)
    }

    fn stamp(&mut self, dep_info: &Path) -> Result<String> {
        let mut digests = Vec::new();
        for source in DepInfo::read(dep_info)?.files {
            let source = self.root.join(source);
            let read = |source: &PathBuf| files::digest(fs::read(source).ok());
            digests.push(*self.digests.entry(source).or_insert_with_key(read));
        }
        Ok(files::digest(digests).to_string())
    }
}

/// Finds the `.d` file of each compiled crate. That file lists the crate's sources.
fn dep_infos_under(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for path in files::list(folder)? {
        if path.is_dir() {
            // Skip these two folders, which are large and contain no crates.
            if !path.ends_with("incremental") && !path.ends_with(".fingerprint") {
                found.extend(dep_infos_under(&path)?);
            }
        } else if path.extension() == Some("d".as_ref()) {
            found.push(path);
        }
    }
    Ok(found)
}

/// Deletes the build outputs of one crate. If its list of sources is `shared-1f2e.d`, the outputs
/// have names such as `libshared-1f2e.rlib` and `shared-1f2e.exe`.
fn delete_crate(dep_info: &Path) -> Result {
    let stem = |file: &Path| file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let stems = [stem(dep_info), format!("lib{}", stem(dep_info))];
    for file in files::list(&dep_info.with_file_name(""))? {
        if file != dep_info && file.is_file() && stems.contains(&stem(&file)) {
            fs::remove_file(&file).about(file.display())?;
        }
    }
    // Delete the `.d` file last. If we are interrupted, the next run can then still find the crate.
    fs::remove_file(dep_info).about(dep_info.display())
}
