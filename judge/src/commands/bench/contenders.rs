//! Builds the programs that race. The peers' sources are in `peers/`.

use super::shapes::Task;
use crate::bundle::{self, Form};
use crate::compile::{self, Executable};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::workspace::{Problem, Profile, Workspace};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contender {
    Binary,
    Bundle,
    /// The bundle, as on a CPU without AVX2.
    Portable,
    Plain,
    Port,
    Floor,
    Textbook,
    Buffered,
    Memmem,
    StringZilla,
}

use Contender::*;

impl Contender {
    /// Ours comes first.
    pub fn of(task: Task, sweep: bool) -> &'static [Contender] {
        match (task, sweep) {
            (Task::Count, false) => &[
                Binary,
                Bundle,
                Portable,
                Plain,
                Port,
                Floor,
                Textbook,
                Buffered,
                Memmem,
                StringZilla,
            ],
            (Task::Count, true) => &[Binary, Portable, Floor, Buffered, Memmem, StringZilla],
            (Task::List, false) => &[Binary, Bundle, Portable, Plain, Floor, Textbook, Buffered],
            (Task::List, true) => &[Binary, Portable, Floor, Buffered],
            (Task::Numbers, _) => &[Bundle, Floor, Buffered],
        }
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

pub struct Builder<'a> {
    pub workspace: &'a Workspace,
    pub problem: &'a Problem,
    pub task: Task,
}

impl Builder<'_> {
    /// Skips, with a line that says why, any but the first that cannot be built.
    pub fn entrants(&self, contenders: &[Contender]) -> Result<Vec<Entrant>> {
        let mut entrants = Vec::new();
        for &contender in contenders {
            match self.build(contender) {
                Ok(executable) => entrants.push(Entrant { contender, executable }),
                Err(Failure::Error(cause) | Failure::Usage(cause)) if !entrants.is_empty() => {
                    say!("SKIP {contender}: {}", cause.trim_end());
                }
                Err(failure) => return Err(failure),
            }
        }
        Ok(entrants)
    }

    fn build(&self, contender: Contender) -> Result<Executable> {
        let paste = |form: Form| form.source(self.workspace, self.problem).map(|it| it.text);
        let counting = (self.task == Task::Count) as u8;
        let cpp = |source| compile::CPP.compile(&format!("#define COUNTING {counting}\n{source}"));
        let rust = |source: &str| compile::like_luogu().compile(source);
        match contender {
            Bundle if self.task == Task::Numbers => rust(
                &bundle::paste(self.workspace, include_str!("../../../peers/numbers.rs"))?.text,
            ),
            Buffered if self.task == Task::Numbers => {
                cpp(include_str!("../../../peers/numbers.cpp"))
            }
            Binary => self.workspace.build(&self.problem.folder, Profile::Release),
            Bundle => rust(&paste(Form::Fast)?),
            Portable => {
                match paste(Form::Fast)?.split_once(r#"is_x86_feature_detected!("avx2")"#) {
                    Some((before, after)) => rust(&format!("{before}false{after}")),
                    None => Err(Failure::Error("the bundle does not choose a back end".into())),
                }
            }
            Plain => rust(&paste(Form::Plain)?),
            Port => compile::CPP98.compile(&paste(Form::Cpp)?),
            Floor => compile::RUST.compile(include_str!("../../../peers/floor.rs")),
            Textbook => cpp(include_str!("../../../peers/textbook.cpp")),
            Buffered => cpp(include_str!("../../../peers/buffered.cpp")),
            Memmem => self.restarting("memchr"),
            StringZilla => self.restarting("stringzilla"),
        }
    }

    /// A package of its own, outside the checkout, so that our `Cargo.lock` stays free of it.
    fn restarting(&self, library: &str) -> Result<Executable> {
        let package = Scratch::new()?;
        let manifest = include_str!("../../../peers/restarting.toml").replace("{crate}", library);
        files::create(&package.0.join("Cargo.toml"), manifest)?;
        files::create(
            &package.0.join("src/main.rs"),
            include_str!("../../../peers/restarting.rs"),
        )?;
        self.workspace.build(&package.0, Profile::Release)
    }
}
