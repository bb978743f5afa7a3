//! Decides which problems `test` judges, and which programs of each.

use crate::commands::version_options::{self, VersionOptions};
use crate::compile::{CppCompiler, Profile, Project};
use crate::failure::{Failure, Result};
use crate::workspace::{Problem, Version};
use std::path::PathBuf;

#[derive(Clone, PartialEq)]
pub enum Program {
    Version(Version),
    /// Cargo's build of `src/main.rs`, in addition to the bundle of that file.
    Binary,
    /// The executable that `--program` names.
    Given(PathBuf),
}

pub struct Selection {
    pub problem: Problem,
    pub programs: Vec<Program>,
}

/// How many versions of a named problem are judged.
#[derive(Clone, Copy, PartialEq)]
pub enum Breadth {
    One,
    /// The same versions as in a run without a name.
    Usual,
    Every,
}

pub struct Selector<'a> {
    pub project: &'a Project,
    pub options: VersionOptions,
    pub breadth: Breadth,
    pub profile: Profile,
    pub given: Option<PathBuf>,
}

impl Selector<'_> {
    pub fn named(&self, name: &str) -> Result<Selection> {
        let problem = self.project.workspace.problem(name)?;
        let options = self.options.with_path(&problem)?;
        if self.given.is_some() && (options.wants_plain || options.wants_cpp()) {
            let fault =
                "you chose both a version and --program as the program to judge; use only one";
            return Err(Failure::Usage(fault.into()));
        }
        let chosen = options.choose(self.project, &problem)?;
        let versions = match self.breadth {
            Breadth::One if self.given.is_some() => Vec::new(),
            Breadth::One => vec![chosen],
            _ if options.wants_plain || options.wants_cpp() => vec![chosen],
            Breadth::Usual => self.usual_versions(&problem),
            Breadth::Every => self.allowed_versions(&problem),
        };
        let given = self.given.clone().map(Program::Given);
        let programs =
            given.into_iter().chain(versions.into_iter().map(Program::Version)).collect();
        Ok(Selection { problem, programs })
    }

    pub fn every_problem(&self) -> Result<Vec<Selection>> {
        let mut selections = Vec::new();
        for name in self.project.workspace.names()? {
            let problem = self.project.workspace.place(&name);
            let versions = if self.options.wants_plain {
                let plain = version_options::plain_version(self.project, &problem);
                if plain.is_none() {
                    say!("SKIP {name}: it has no plain version");
                }
                Vec::from_iter(plain)
            } else {
                self.usual_versions(&problem)
            };
            let mut programs: Vec<Program> = versions.into_iter().map(Program::Version).collect();
            if self.has_a_binary_for_users(&problem)
                && programs.contains(&Program::Version(Version::Main))
            {
                programs.push(Program::Binary);
            }
            if !programs.is_empty() {
                selections.push(Selection { problem, programs });
            }
        }
        if selections.is_empty() && self.options.wants_cpp() {
            let fault = "no problem has a C++ port; write main.cpp in a problem's folder";
            return Err(Failure::Usage(fault.into()));
        }
        Ok(selections)
    }

    /// Users pipe input into the release binaries of our own problems, so those are judged too.
    fn has_a_binary_for_users(&self, problem: &Problem) -> bool {
        self.is_ours(problem) && self.profile == Profile::Release && !self.options.wants_plain
    }

    fn is_ours(&self, problem: &Problem) -> bool {
        self.project.metadata().map_or(false, |it| it.own_problems.contains(&problem.name))
    }

    /// If the port is a problem's default, a Rust file beside it may be only the example from `new`.
    /// So that file is judged only on request.
    fn usual_versions(&self, problem: &Problem) -> Vec<Version> {
        let mut versions = self.allowed_versions(problem);
        let is_port = version_options::default_version(problem) == Version::Cpp;
        if is_port && !self.is_ours(problem) && !self.options.wants_rust() {
            versions.retain(|&version| version == Version::Cpp);
        }
        versions
    }

    /// The problem's versions in the languages that the options allow. g++ is optional, so the port
    /// is skipped without it, unless the user has asked for the port.
    fn allowed_versions(&self, problem: &Problem) -> Vec<Version> {
        // The default version is selected even if it is missing, so that its absence is reported.
        let default = version_options::default_version(problem);
        let mut versions = Version::ALL.to_vec();
        versions.retain(|&version| version == default || problem.has(version));
        versions.retain(|&version| match version {
            _ if self.options.wants_cpp() => version == Version::Cpp,
            Version::Main | Version::Plain => true,
            Version::Cpp if self.options.wants_rust() => false,
            Version::Cpp if CppCompiler::find().is_some() => true,
            Version::Cpp => {
                say!("SKIP {}, main.cpp: g++ is not installed", problem.name);
                false
            }
        });
        versions
    }
}
