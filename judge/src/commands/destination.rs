//! Writes an output file that the user has named, as in `bundle -o FILE`, and protects the
//! workspace's own sources and cases from being overwritten.

use crate::bundle;
use crate::cargo::Metadata;
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::cases;
use crate::workspace::{Version, Workspace};
use std::path::PathBuf;

pub struct Destination<'a> {
    workspace: &'a Workspace,
    pub path: PathBuf,
}

impl<'a> Destination<'a> {
    /// Fails if `path` is a source file, a manifest or a test case of the workspace, or a link to
    /// one.
    pub fn new(workspace: &'a Workspace, path: &str) -> Result<Self> {
        let destination = Destination { workspace, path: path.into() };
        if !destination.path.is_file() || destination.is_unchanged_since_written() {
            return Ok(destination);
        }
        let used = files_in_use(workspace)?;
        match used.iter().find(|file| files::are_same(file, &destination.path)) {
            None => Ok(destination),
            Some(file) => Err(Failure::Error(format!(
                "refusing to overwrite {}, because the workspace builds or judges it; \
                 choose another file",
                file.strip_prefix(&workspace.root).unwrap_or(file).display()
            ))),
        }
    }

    pub fn write(&self, content: &str) -> Result {
        files::write(&self.path, content)?;
        // Record that we wrote this file. A failure is harmless: at worst, we later refuse to
        // overwrite the file.
        let _ = files::write_with_folders(&self.marker_file(content.as_bytes()), "");
        Ok(())
    }

    /// Whether we wrote this file and the user has not edited it. Such a file is safe to overwrite,
    /// even if it is in a place that cargo builds, such as `src/bin/`.
    fn is_unchanged_since_written(&self) -> bool {
        files::read(&self.path).map_or(false, |content| self.marker_file(&content).exists())
    }

    /// The path of an empty file which records that we wrote exactly this content to this
    /// destination.
    fn marker_file(&self, content: &[u8]) -> PathBuf {
        let digests = [files::digest(self.path.canonicalize().ok()), files::digest(content)];
        self.workspace.target.join("written").join(files::digest(digests).to_string())
    }
}

fn files_in_use(workspace: &Workspace) -> Result<Vec<PathBuf>> {
    let settings = ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "run_tests.sh"];
    let mut used = Vec::from(settings.map(|file| workspace.root.join(file)));
    let mut crate_roots = Vec::new();
    for package in Metadata::of(workspace)?.packages {
        used.push(package.manifest);
        crate_roots.extend(package.targets.into_iter().map(|target| target.root));
    }
    for name in workspace.names()? {
        let problem = workspace.place(&name);
        used.push(Version::Cpp.path(&problem));
        crate_roots.push(Version::Plain.path(&problem));
        for case in cases::list(&problem.testdata)?.cases {
            used.push(case.input);
            used.extend(case.answers);
        }
    }
    used.extend(crate_roots.iter().flat_map(|root| bundle::files_of_crate(root)));
    Ok(used)
}
