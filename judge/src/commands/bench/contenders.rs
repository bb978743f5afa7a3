//! Builds the *contenders*, which are the programs that the benchmark times. They are our own
//! solutions, the I/O baseline, and the *peers*, which are other implementations from
//! `judge/peers/`.

use super::inputs::Task;
use crate::bundle::library_names::AVX2_CHECK;
use crate::bundle::{Bundle, Sources};
use crate::compile::cargo::{self, Binary as CargoBinary};
use crate::compile::{Build, CppCompiler, Edition, Profile, Project, Shelf};
use crate::failure::{Failure, Result};
use crate::files;
use crate::process::{os, Executable};
use crate::text::Text;
use crate::workspace::{Problem, Version, Workspace};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contender {
    Binary,
    Bundle,
    /// The fast bundle with AVX2 turned off.
    Portable,
    Plain,
    /// The default input and output, with `stream` and the optimised search.
    Streamed,
    Port,
    Baseline,
    Textbook,
    Buffered,
    Memmem,
    StringZilla,
}

use Contender::*;

impl Contender {
    /// The contenders for a task. The first is our own program, which the others are compared with.
    pub fn of(task: Task, is_sweep: bool, uses_crates: bool) -> Vec<Contender> {
        if task == Task::Jobs {
            return vec![Plain, Bundle, Baseline, Buffered];
        }
        let mut all = match task {
            _ if is_sweep => vec![Binary, Portable, Baseline, Buffered],
            Task::Count => {
                vec![Binary, Bundle, Portable, Plain, Streamed, Port, Baseline, Textbook, Buffered]
            }
            _ => vec![Binary, Bundle, Portable, Plain, Baseline, Textbook, Buffered],
        };
        if task == Task::Count && uses_crates {
            all.extend([Memmem, StringZilla]);
        }
        all
    }

    pub fn is_peer(self) -> bool {
        matches!(self, Textbook | Buffered | Memmem | StringZilla)
    }
}

impl fmt::Display for Contender {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&if *self == Port { "C++ port".into() } else { format!("{self:?}").to_lowercase() })
    }
}

pub struct Entrant {
    pub contender: Contender,
    pub executable: Executable,
}

/// Builds all the contenders. If one cannot be built, it is skipped with a message. Only a failure
/// to build the first contender is an error.
pub fn entrants(
    project: &Project,
    problem: &Problem,
    task: Task,
    contenders: Vec<Contender>,
) -> Result<Vec<Entrant>> {
    let mut entrants = Vec::new();
    for contender in contenders {
        let before = os::children_cpu_time();
        match build(project, problem, task, contender) {
            Ok(executable) => {
                let spent = os::children_cpu_time() - before;
                if matches!(contender, Bundle | Plain | Port) && !spent.is_zero() {
                    say!("{}, {contender}: compiles in {spent:.2?} of CPU time", problem.name);
                }
                entrants.push(Entrant { contender, executable });
            }
            Err(cause) if !entrants.is_empty() => say!("SKIP {contender}: {cause}"),
            Err(failure) => return Err(failure),
        }
    }
    Ok(entrants)
}

fn build(
    project: &Project,
    problem: &Problem,
    task: Task,
    contender: Contender,
) -> Result<Executable> {
    let workspace = &project.workspace;
    // Each build gets an empty shelf of the cache, so that we can measure its compile time.
    let empty = workspace.scratch()?;
    let shelf = &Shelf { workspace, folder: empty.0.clone() };
    // Every single-file Rust contender gets the same compiler and flags, whichever judge its
    // problem is from.
    let rust = |source: &Text| {
        executable_of(project.compilers.like(None, Edition::OF_2021)?.build(shelf, source)?)
    };
    let bundle = |sources| Bundle::pruned(&sources).map(|it| it.within_size_limit());
    let ours = |version: Version| bundle(Sources::load(project, &version.path(problem))?);
    let peer = |source| bundle(Sources::with_solution(project, Text::of_file("main.rs", source))?);
    let gpp = || CppCompiler::find().ok_or(Failure::Error("g++ is not installed".into()));
    let cpp = |source| {
        let counting = format!("-DCOUNTING={}", (task == Task::Count) as u8);
        executable_of(gpp()?.with(&counting).build(shelf, source)?)
    };
    match contender {
        Bundle if task == Task::Jobs => rust(&peer(include_str!("../../../peers/jobs_fast.rs"))?),
        Plain if task == Task::Jobs => rust(&peer(include_str!("../../../peers/jobs_plain.rs"))?),
        Streamed => rust(&peer(include_str!("../../../peers/streamed.rs"))?),
        Buffered if task == Task::Jobs => cpp(include_str!("../../../peers/jobs.cpp")),
        Binary => {
            let binary = project.metadata()?.binary(&problem.folder, Version::Main.file())?;
            cargo::build(workspace, &problem.folder, &binary, Profile::Release)
        }
        Bundle => rust(&ours(Version::Main)?),
        Portable => match ours(Version::Main)?.split_once(AVX2_CHECK) {
            Some((before, after)) => {
                rust(&Text::of_file("main.rs", &format!("{before}false{after}")))
            }
            None => Err(Failure::Error("the bundle has no AVX2 code to turn off".into())),
        },
        Plain => rust(&ours(Version::Plain)?),
        Port => {
            let source = files::read_source(&Version::Cpp.path(problem))?;
            executable_of(gpp()?.for_a_port(Profile::Release).build(shelf, &source)?)
        }
        Baseline => rust(&peer(include_str!("../../../peers/baseline.rs"))?),
        Textbook => cpp(include_str!("../../../peers/textbook.cpp")),
        Buffered => cpp(include_str!("../../../peers/buffered.cpp")),
        Memmem => restarting(workspace, "memchr"),
        StringZilla => restarting(workspace, "stringzilla"),
    }
}

fn executable_of(build: Build) -> Result<Executable> {
    let Build { executable, messages } = build;
    executable.ok_or(Failure::Rejected { messages, summary: "it does not build".into() })
}

/// Builds a peer that needs a third-party crate. It is a temporary package outside the workspace,
/// so that our `Cargo.lock` never contains that crate.
fn restarting(workspace: &Workspace, library: &str) -> Result<Executable> {
    let package = workspace.scratch()?;
    let manifest = include_str!("../../../peers/restarting.toml").replace("{crate}", library);
    files::write_with_folders(&package.0.join("Cargo.toml"), manifest)?;
    files::write_with_folders(
        &package.0.join("src/main.rs"),
        include_str!("../../../peers/restarting.rs"),
    )?;
    let binary =
        CargoBinary { name: format!("{library}-peer"), root: package.0.join("src/main.rs") };
    cargo::build(workspace, &package.0, &binary, Profile::Release)
}
