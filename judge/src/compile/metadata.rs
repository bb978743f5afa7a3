//! Runs `cargo metadata` to learn about the packages in the workspace and their targets.

use super::cargo::{self, Binary};
use super::edition::Edition;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::json::Json;
use crate::process::interrupt;
use std::path::{Path, PathBuf};

pub struct Metadata {
    packages: Vec<Package>,
    library_folder: PathBuf,
    pub target_folder: PathBuf,
    /// The names in the root manifest's key `workspace.metadata.judge.own-problems`.
    pub own_problems: Vec<String>,
}

pub struct Package {
    pub name: String,
    pub manifest: PathBuf,
    pub edition: Edition,
    pub has_default_run: bool,
    /// Whether the manifest has the key `package.metadata`.
    pub has_metadata: bool,
    pub checker: CheckerSetting,
    /// The names of the dependencies that its binaries get, after any renaming in the manifest.
    dependencies: Vec<String>,
    targets: Vec<Target>,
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
    kind: Kind,
    /// A target may override the edition of its package.
    pub edition: Edition,
    /// The crate's main source file.
    pub root: PathBuf,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Binary,
    Library,
    BuildScript,
    Other,
}

impl Metadata {
    /// `root` is the folder of the workspace.
    pub fn read(root: &Path) -> Result<Self> {
        let mut cargo = cargo::command(root, "metadata");
        let output = interrupt::output(cargo.args(["--no-deps", "--format-version=1"]), None);
        let output = output.about("cargo")?;
        Metadata::parse(&String::from_utf8_lossy(&output.stdout), root).ok_or_else(|| {
            let message = String::from_utf8_lossy(&output.stderr);
            Failure::Error(format!("cargo cannot read the workspace:\n{message}"))
        })
    }

    fn parse(text: &str, root: &Path) -> Option<Self> {
        let json = Json::parse(text).ok()?;
        let packages = json.get("packages").items().iter().map(Package::parse);
        let own_problems = json.get("metadata").get("judge").get("own-problems").items();
        Some(Metadata {
            packages: packages.collect::<Option<_>>()?,
            library_folder: root.join("shared"),
            target_folder: json.get("target_directory").text()?.into(),
            own_problems: own_problems.iter().filter_map(Json::text).map(String::from).collect(),
        })
    }

    /// The crate of the `shared` library.
    pub fn library(&self) -> Result<&Target> {
        let targets = &self.package_in(&self.library_folder)?.targets;
        let library = targets.iter().find(|target| target.kind == Kind::Library);
        library.ok_or(Failure::Error("shared/src/lib.rs is missing; restore it".into()))
    }

    /// The binary of the package in `folder` whose main file is `source`, such as `src/main.rs`.
    pub fn binary(&self, folder: &Path, source: &str) -> Result<Binary> {
        let package = self.package_in(folder)?;
        let target = package.binary_at(source).ok_or_else(|| {
            let manifest = files::relative(&package.manifest).display();
            Failure::Error(format!(
                "cargo finds no binary in {source}; check that file and {manifest}"
            ))
        })?;
        Ok(Binary { name: target.name.clone(), root: target.root.clone() })
    }

    /// The names of the crates that cargo gives to the package in `folder`, but that a bundle does
    /// not have. They are its own library, its build script, and any third-party crate.
    pub fn other_crates(&self, folder: &Path) -> Vec<String> {
        let (package, library) =
            match (self.package_in(folder), self.package_in(&self.library_folder)) {
                (Ok(package), Ok(library)) => (package, library),
                _ => return Vec::new(),
            };
        let own = package
            .targets
            .iter()
            .filter(|it| matches!(it.kind, Kind::Library | Kind::BuildScript));
        let dependencies = package.dependencies.iter().chain(&library.dependencies);
        let names = own.map(|target| &target.name).chain(dependencies);
        names.filter(|&name| *name != library.name).cloned().collect()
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
    /// Describes a package that we are about to create, and that has no targets yet.
    pub fn planned(name: String, manifest: PathBuf) -> Self {
        Package {
            name,
            manifest,
            edition: Edition::OF_2021,
            has_default_run: false,
            has_metadata: false,
            checker: CheckerSetting::Absent,
            dependencies: Vec::new(),
            targets: Vec::new(),
        }
    }

    /// The targets whose main file is `source`, which is relative to the package's folder.
    fn targets_at(&self, source: &str) -> impl Iterator<Item = &Target> {
        let file = self.manifest.with_file_name(source);
        // `are_same` is false for a missing file, but a manifest may declare a binary whose file
        // does not exist yet. So equal paths are accepted as well.
        self.targets.iter().filter(move |it| it.root == file || files::are_same(&it.root, &file))
    }

    /// The edition under which cargo builds this file.
    pub fn edition_of(&self, source: &str) -> Edition {
        self.targets_at(source).next().map_or(self.edition, |target| target.edition)
    }

    pub fn binary_at(&self, source: &str) -> Option<&Target> {
        self.targets_at(source).find(|target| target.kind == Kind::Binary)
    }

    fn parse(json: &Json) -> Option<Self> {
        let dependencies = json.get("dependencies").items().iter();
        let dependencies = dependencies.filter(|it| it.get("kind").text().is_none());
        let name_of =
            |it: &Json| it.get("rename").text().or(it.get("name").text()).map(String::from);
        let targets = json.get("targets").items().iter().map(Target::parse);
        Some(Package {
            name: json.get("name").text()?.into(),
            manifest: json.get("manifest_path").text()?.into(),
            edition: Edition::parse(json.get("edition").text()?)?,
            dependencies: dependencies.filter_map(name_of).collect(),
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
            "custom-build" => Some(Kind::BuildScript),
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
