//! Builds the *contenders*, which are the programs that the benchmark times. They are our own
//! solutions, the I/O baseline, and the *peers*, which are other implementations from
//! `judge/peers/`.

use super::inputs::Task;
use crate::bundle::library_names::AVX2_CHECK;
use crate::bundle::{self, Bundle, Bundler, Check, Library};
use crate::cargo::{self, Profile};
use crate::compile::{Compiler, Compilers};
use crate::failure::{Failure, Result};
use crate::files;
use crate::process::{os, Executable};
use crate::rustc::Edition;
use crate::workspace::{Problem, Version, Workspace};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contender {
    Binary,
    Bundle,
    /// The fast bundle with AVX2 turned off.
    Portable,
    Plain,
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
        if task == Task::Numbers {
            return vec![Bundle, Baseline, Buffered];
        }
        let mut all = match task {
            _ if is_sweep => vec![Binary, Portable, Baseline, Buffered],
            Task::Count => {
                vec![Binary, Bundle, Portable, Plain, Port, Baseline, Textbook, Buffered]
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
    workspace: &Workspace,
    problem: &Problem,
    task: Task,
    contenders: Vec<Contender>,
) -> Result<Vec<Entrant>> {
    let bundler = Bundler { workspace, problem, compilers: &Compilers::new(None) };
    let mut entrants = Vec::new();
    for contender in contenders {
        match build(&bundler, task, contender) {
            Ok(executable) => entrants.push(Entrant { contender, executable }),
            Err(cause) if !entrants.is_empty() => say!("SKIP {contender}: {cause}"),
            Err(failure) => return Err(failure),
        }
    }
    Ok(entrants)
}

fn build(bundler: &Bundler, task: Task, contender: Contender) -> Result<Executable> {
    let Bundler { workspace, problem, compilers } = *bundler;
    // Every single-file Rust contender gets the same compiler and flags, whichever judge its
    // problem is from.
    let rust = compilers.like(None, Edition::OF_2021);
    let bundle = |version| bundler.rust(version, Check::ErrorsOnly).map(|bundled| bundled.source);
    let timed = |compiler: &Compiler, source: String| {
        let before = os::children_cpu_time();
        let executable = compiler.compile(workspace, &source)?;
        let spent = os::children_cpu_time() - before;
        if !spent.is_zero() {
            say!("{}, {contender}: compiles in {spent:.2?} of CPU time", problem.name);
        }
        Ok(executable)
    };
    let cpp = |source| {
        let counting = (task == Task::Count) as u8;
        Compiler::cpp().compile(workspace, &format!("#define COUNTING {counting}\n{source}"))
    };
    match contender {
        Bundle if task == Task::Numbers => {
            let library =
                Library { root: workspace.library().join("src/lib.rs"), edition: Edition::OF_2021 };
            let bundle = Bundle::pruned(&library, include_str!("../../../peers/numbers.rs"))?;
            timed(&rust, bundle.within_size_limit())
        }
        Buffered if task == Task::Numbers => cpp(include_str!("../../../peers/numbers.cpp")),
        Binary => cargo::build(workspace, &problem.folder, "src/main.rs", Profile::Release),
        Bundle => timed(&rust, bundle(Version::Main)?),
        Portable => match bundle(Version::Main)?.split_once(AVX2_CHECK) {
            Some((before, after)) => rust.compile(workspace, &format!("{before}false{after}")),
            None => Err(Failure::Error("the bundle has no AVX2 code to turn off".into())),
        },
        Plain => timed(&rust, bundle(Version::Plain)?),
        Port => timed(&Compiler::cpp98(), bundle::cpp_port(problem)?),
        Baseline => rust.compile(workspace, include_str!("../../../peers/baseline.rs")),
        Textbook => cpp(include_str!("../../../peers/textbook.cpp")),
        Buffered => cpp(include_str!("../../../peers/buffered.cpp")),
        Memmem => restarting(workspace, "memchr"),
        StringZilla => restarting(workspace, "stringzilla"),
    }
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
    let own = Workspace { root: package.0.clone(), target: package.0.join("target") };
    let built = cargo::build(&own, &package.0, "src/main.rs", Profile::Release)?;
    Executable::copy_of(&built.path, workspace.scratch()?)
}
