//! Decides which problems `test` judges, and which versions and bundles of each.

use crate::bundle;
use crate::commands::VersionOptions;
use crate::compile::Compiler;
use crate::failure::{Failure, Result};
use crate::workspace::{Problem, Version, Workspace};

pub struct Selection {
    pub problem: Problem,
    pub versions: Vec<Version>,
    /// The versions whose bundles are judged too.
    pub bundles: Vec<Version>,
}

pub struct Selector<'a> {
    pub workspace: &'a Workspace,
    pub options: &'a VersionOptions,
    /// Whether `--bundles` or `--all` was given.
    pub wants_bundles: bool,
}

impl Selector<'_> {
    /// Selects one version of each named problem. If that version is in `main.rs`, the bundles of
    /// all the versions are selected.
    pub fn named(&self, names: &[String]) -> Result<Vec<Selection>> {
        let mut selections = Vec::new();
        for name in names {
            let problem = self.workspace.problem(name)?;
            let version = self.options.choose(&problem)?;
            let bundles = if self.wants_bundles && version.holder(&problem) == Version::Main {
                self.every_version(&problem)
            } else {
                self.bundles_of(&problem, &[version])
            };
            selections.push(Selection { problem, versions: vec![version], bundles });
        }
        Ok(selections)
    }

    /// Selects every version of every problem, as far as the options allow.
    pub fn every_problem(&self) -> Result<Vec<Selection>> {
        let mut selections = Vec::new();
        for name in self.workspace.names()? {
            let problem = self.workspace.place(&name);
            let versions = if !self.options.wants_plain {
                self.every_version(&problem)
            } else if bundle::lacks_plain(self.workspace, &problem) {
                say!("SKIP {name}: it has no plain version");
                Vec::new()
            } else {
                vec![Version::Plain]
            };
            if !versions.is_empty() {
                let bundles = self.bundles_of(&problem, &versions);
                selections.push(Selection { problem, versions, bundles });
            }
        }
        if selections.is_empty() && self.options.wants_cpp() {
            let fault = "no problem has a C++ port; write main.cpp in a problem's folder";
            return Err(Failure::Usage(fault.into()));
        }
        Ok(selections)
    }

    /// The problem's versions in the languages that the options allow. g++ is optional, so the port
    /// is skipped without it, unless the user has asked for the port.
    fn every_version(&self, problem: &Problem) -> Vec<Version> {
        // `main.rs` is selected even if it is missing, so that its absence is reported.
        let others = Version::of(problem).filter(|&version| version != Version::Main);
        let mut versions: Vec<Version> = [Version::Main].into_iter().chain(others).collect();
        versions.retain(|&version| match version {
            _ if self.options.wants_cpp() => version == Version::Cpp,
            Version::Main | Version::Plain => true,
            Version::Cpp if self.options.wants_rust() => false,
            Version::Cpp if Compiler::has_cpp() => true,
            Version::Cpp => {
                say!("SKIP {}, main.cpp: g++ is not installed", problem.name);
                false
            }
        });
        versions
    }

    /// The port is its own bundle, so it is left out here and is not judged twice.
    fn bundles_of(&self, problem: &Problem, versions: &[Version]) -> Vec<Version> {
        let files = versions.iter().map(|version| version.holder(problem));
        files.filter(|&version| self.wants_bundles && version != Version::Cpp).collect()
    }
}
