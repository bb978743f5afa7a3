//! Runs `cargo metadata` to learn about the packages in the workspace and their targets.

use super::command::command;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::json::Json;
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
    /// Whether the manifest has the key `package.metadata`.
    pub has_metadata: bool,
    pub checker: CheckerSetting,
    /// The names of its dependencies, after any renaming in the manifest.
    pub dependencies: Vec<String>,
    pub targets: Vec<Target>,
}

/// The manifest's key `package.metadata.judge.checker`. The checker's file alone does not turn the
/// checker on, because a stored problem may have an unrelated program with that name.
#[derive(Clone, Copy, PartialEq)]
pub enum CheckerSetting {
    On,
    /// The key has a value other than `true`.
    Off,
    Absent,
}

/// One crate of a package, such as its library, a binary or a test.
pub struct Target {
    pub name: String,
    pub kind: Kind,
    /// A target may override the edition of its package.
    pub edition: Edition,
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
        let json = Json::parse(text).ok()?;
        let packages = json.get("packages").items().iter().map(Package::parse);
        Some(Metadata { packages: packages.collect::<Option<_>>()? })
    }

    /// The package that has this name, or that has a binary with this name.
    pub fn owner_of_name(&self, name: &str) -> Option<&Package> {
        let is_it = |target: &Target| target.kind == Kind::Binary && target.name == name;
        self.packages.iter().find(|it| it.name == name || it.targets.iter().any(is_it))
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
    /// The targets whose main file is `source`, which is relative to the package's folder.
    pub fn targets_at(&self, source: &str) -> impl Iterator<Item = &Target> {
        let file = self.manifest.with_file_name(source);
        // `are_same` is false for a missing file, but a manifest may declare a binary whose file
        // does not exist yet. So equal paths are accepted as well.
        self.targets.iter().filter(move |it| it.root == file || files::are_same(&it.root, &file))
    }

    pub fn binary_at(&self, source: &str) -> Option<&Target> {
        self.targets_at(source).find(|target| target.kind == Kind::Binary)
    }

    fn parse(json: &Json) -> Option<Self> {
        let has_defaults = !json.get("features").get("default").items().is_empty();
        let asks = |dependency: &Json| !dependency.get("features").items().is_empty();
        let dependencies = json.get("dependencies").items();
        let name_of =
            |it: &Json| it.get("rename").text().or(it.get("name").text()).map(String::from);
        let targets = json.get("targets").items().iter().map(Target::parse);
        Some(Package {
            name: json.get("name").text()?.into(),
            manifest: json.get("manifest_path").text()?.into(),
            edition: Edition::parse(json.get("edition").text()?)?,
            turns_on_features: has_defaults || dependencies.iter().any(asks),
            dependencies: dependencies.iter().filter_map(name_of).collect(),
            has_default_run: json.get("default_run").text().is_some(),
            has_metadata: json.get("metadata").object().is_some(),
            checker: CheckerSetting::parse(json.get("metadata").get("judge")),
            targets: targets.collect::<Option<_>>()?,
        })
    }
}

impl CheckerSetting {
    fn parse(judge_table: &Json) -> Self {
        match judge_table.object().and_then(|table| table.get("checker")) {
            Some(value) if value.boolean() == Some(true) => CheckerSetting::On,
            Some(_) => CheckerSetting::Off,
            None => CheckerSetting::Absent,
        }
    }
}

impl Target {
    fn parse(json: &Json) -> Option<Self> {
        // A library has one kind for each of its crate types, such as `cdylib` and `rlib`.
        let kind = json.get("kind").items().iter().find_map(|kind| match kind.text()? {
            "bin" => Some(Kind::Binary),
            "lib" | "rlib" | "dylib" => Some(Kind::Library),
            _ => None,
        });
        Some(Target {
            name: json.get("name").text()?.into(),
            kind: kind.unwrap_or(Kind::Other),
            edition: Edition::parse(json.get("edition").text()?)?,
            root: json.get("src_path").text()?.into(),
        })
    }
}
