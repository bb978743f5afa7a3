//! Runs `cargo metadata` to learn about the packages in the workspace and their targets.

use super::command::command;
use super::json::Json;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::interrupt;
use crate::rustc::Edition;
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};
use std::process::Output;

pub struct Metadata {
    pub packages: Vec<Package>,
}

pub struct Package {
    pub name: String,
    pub manifest: PathBuf,
    pub edition: Edition,
    /// Whether the package has default features, or enables features of a dependency.
    pub turns_on_features: bool,
    pub has_default_run: bool,
    /// The names of its dependencies, after any renaming in the manifest.
    pub dependencies: Vec<String>,
    pub targets: Vec<Target>,
}

/// One crate of a package, such as its library, a binary or a test.
pub struct Target {
    pub name: String,
    pub kind: Kind,
    /// The crate's main source file.
    pub root: PathBuf,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Binary,
    Library,
    Other,
}

/// Runs `cargo metadata` in `folder`, for the workspace at `root`. Cargo prints JSON on stdout.
pub fn run(root: &Path, folder: &Path) -> Result<Output> {
    let mut cargo = command(folder, "metadata");
    cargo.args(["--no-deps", "--format-version=1", "--manifest-path"]).arg(root.join("Cargo.toml"));
    interrupt::output(&mut cargo, None).about("cargo")
}

impl Metadata {
    pub fn of(workspace: &Workspace) -> Result<Self> {
        let output = run(&workspace.root, &workspace.root)?;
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

    /// The package that has this name, or that has a binary with this name.
    pub fn owner_of_name(&self, name: &str) -> Option<&Package> {
        let has_binary = |package: &Package| package.binaries().any(|binary| binary.name == name);
        self.packages.iter().find(|package| package.name == name || has_binary(package))
    }

    pub fn package_in(&self, folder: &Path) -> Result<&Package> {
        let manifest = folder.join("Cargo.toml");
        let found = self.packages.iter().find(|it| files::are_same(&it.manifest, &manifest));
        found.ok_or_else(|| {
            Failure::Error(format!(
                "{} is not in the workspace; check `members` in the root Cargo.toml",
                folder.display()
            ))
        })
    }
}

impl Package {
    pub fn binaries(&self) -> impl Iterator<Item = &Target> {
        self.targets.iter().filter(|target| target.kind == Kind::Binary)
    }

    /// The binary whose main file is `source`, which is relative to the package's folder.
    pub fn binary_at(&self, source: &str) -> Option<&Target> {
        let file = self.manifest.with_file_name(source);
        // `are_same` is false for a missing file, but a manifest may declare a binary whose file
        // does not exist yet. So equal paths are accepted as well.
        self.binaries().find(|binary| binary.root == file || files::are_same(&binary.root, &file))
    }

    fn parse(json: &Json) -> Option<Self> {
        let has_defaults = !json.get("features").get("default").items().is_empty();
        let asks = |dependency: &Json| !dependency.get("features").items().is_empty();
        let dependencies = json.get("dependencies").items();
        let name_of =
            |it: &Json| it.get("rename").text().or(it.get("name").text()).map(String::from);
        Some(Package {
            name: json.get("name").text()?.into(),
            manifest: json.get("manifest_path").text()?.into(),
            edition: Edition::parse(json.get("edition").text()?)?,
            turns_on_features: has_defaults || dependencies.iter().any(asks),
            dependencies: dependencies.iter().filter_map(name_of).collect(),
            has_default_run: json.get("default_run").text().is_some(),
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
            kind: match json.get("kind").items().first()?.text()? {
                "bin" => Kind::Binary,
                "lib" | "rlib" => Kind::Library,
                _ => Kind::Other,
            },
            root: json.get("src_path").text()?.into(),
        })
    }
}
