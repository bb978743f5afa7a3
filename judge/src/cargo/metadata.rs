//! What cargo makes of the workspace's manifests.

use super::command::command;
use super::json::Json;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::interrupt;
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};

pub struct Metadata {
    pub packages: Vec<Package>,
}

pub struct Package {
    pub name: String,
    pub manifest: PathBuf,
    pub targets: Vec<Target>,
}

/// A crate of a package: its library, a binary, a test and so on.
pub struct Target {
    pub name: String,
    pub is_binary: bool,
    /// The file from which rustc starts.
    pub root: PathBuf,
}

impl Metadata {
    pub fn of(workspace: &Workspace) -> Result<Self> {
        let mut cargo = command(workspace, "metadata");
        cargo.args(["--no-deps", "--format-version=1"]);
        let output = interrupt::output(&mut cargo, None).about("cargo")?;
        Metadata::parse(&String::from_utf8_lossy(&output.stdout)).ok_or_else(|| {
            let message = String::from_utf8_lossy(&output.stderr);
            Failure::Error(format!("cargo cannot read the workspace:\n{message}"))
        })
    }

    fn parse(text: &str) -> Option<Self> {
        let json = Json::parse(text)?;
        let packages = json.get("packages").items().iter().map(Package::parse);
        Some(Metadata { packages: packages.collect::<Option<_>>()? })
    }

    pub fn package_in(&self, folder: &Path) -> Result<&Package> {
        let manifest = folder.join("Cargo.toml");
        let found = self.packages.iter().find(|it| files::are_same(&it.manifest, &manifest));
        found.ok_or_else(|| Failure::Error(format!("{} is not in the workspace", folder.display())))
    }
}

impl Package {
    fn parse(json: &Json) -> Option<Self> {
        Some(Package {
            name: json.get("name").text()?.into(),
            manifest: json.get("manifest_path").text()?.into(),
            targets: json
                .get("targets")
                .items()
                .iter()
                .map(Target::parse)
                .collect::<Option<_>>()?,
        })
    }
}

impl Target {
    fn parse(json: &Json) -> Option<Self> {
        Some(Target {
            name: json.get("name").text()?.into(),
            is_binary: json.get("kind").items().first()?.text()? == "bin",
            root: json.get("src_path").text()?.into(),
        })
    }
}
