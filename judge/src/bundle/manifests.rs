//! Collects what the bundler needs to know from the manifests of the solution and the library.

use crate::cargo::{Kind, Metadata};
use crate::failure::{Failure, Result};
use crate::rustc::Edition;
use crate::workspace::Workspace;
use std::path::{Path, PathBuf};

pub struct Library {
    /// The path of `lib.rs`.
    pub root: PathBuf,
    pub edition: Edition,
}

pub struct Manifests {
    pub edition: Edition,
    pub library: Library,
    /// Whether cargo enables a feature in the solution or the library. A judge never enables
    /// features.
    pub has_features: bool,
    /// The names of the packages that the solution or the library depends on.
    pub dependencies: Vec<String>,
}

impl Manifests {
    /// `folder` is the folder of the solution's package.
    pub fn of(workspace: &Workspace, folder: &Path) -> Result<Self> {
        let metadata = Metadata::of(workspace)?;
        let (own, library) =
            (metadata.package_in(folder)?, metadata.package_in(&workspace.library())?);
        let target = library.targets.iter().find(|target| target.kind == Kind::Library);
        let target =
            target.ok_or(Failure::Error("shared/src/lib.rs is missing; restore it".into()))?;
        Ok(Manifests {
            edition: own.edition,
            library: Library { root: target.root.clone(), edition: library.edition },
            has_features: own.turns_on_features || library.turns_on_features,
            dependencies: [&own.dependencies[..], &library.dependencies].concat(),
        })
    }
}
