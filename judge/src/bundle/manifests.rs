//! Collects what the bundler needs to know from the manifests of the solution and the library.

use crate::cargo::{Kind, Metadata};
use crate::failure::{Failure, Result};
use crate::rustc::Edition;
use crate::workspace::{Problem, Version, Workspace};
use std::path::PathBuf;

pub struct Library {
    /// The path of `lib.rs`.
    pub root: PathBuf,
    pub edition: Edition,
}

pub struct Manifests {
    /// The edition under which cargo builds this version of the solution.
    pub edition: Edition,
    pub library: Library,
    /// Whether cargo enables a feature in the solution or the library. A judge never enables
    /// features.
    pub has_features: bool,
    /// The names of the packages that the solution or the library depends on.
    pub dependencies: Vec<String>,
}

impl Manifests {
    pub fn of(workspace: &Workspace, problem: &Problem, version: Version) -> Result<Self> {
        let metadata = Metadata::of(workspace)?;
        let (own, library) =
            (metadata.package_in(&problem.folder)?, metadata.package_in(&workspace.library())?);
        let target = library.targets.iter().find(|target| target.kind == Kind::Library);
        let target =
            target.ok_or(Failure::Error("shared/src/lib.rs is missing; restore it".into()))?;
        let solution = own.targets_at(version.holder(problem).file()).next();
        Ok(Manifests {
            edition: solution.map_or(own.edition, |solution| solution.edition),
            library: Library { root: target.root.clone(), edition: target.edition },
            has_features: own.turns_on_features || library.turns_on_features,
            dependencies: [&own.dependencies[..], &library.dependencies].concat(),
        })
    }
}
