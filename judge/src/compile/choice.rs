//! Chooses which of the installed Rust compilers builds a bundle. `judges.rs` says which version
//! each judge has.

use super::edition::Edition;
use super::judges::{self, Judge};
use super::rust::RustCompiler;
use super::rustc::{self, Rustc};
use crate::diagnostics;
use crate::failure::Result;
use crate::files;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

pub struct Compilers {
    /// The user's compiler: the one that `--rustc` or `RUSTC` names, or otherwise `rustc`.
    users: PathBuf,
    origin: Origin,
    /// The compiler that was chosen for each judge, by the judge's name.
    chosen: Mutex<HashMap<Option<&'static str>, Rustc>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Option,
    Variable,
    Default,
}

impl Compilers {
    /// `named` is the value of `--rustc`.
    pub fn new(named: Option<String>) -> Self {
        let (users, origin) = match (named, rustc::named_by_variable()) {
            (Some(named), _) => (files::program(named.into()), Origin::Option),
            (None, Some(program)) => (program, Origin::Variable),
            (None, None) => ("rustc".into(), Origin::Default),
        };
        Compilers { users, origin, chosen: Mutex::default() }
    }

    /// Whether `--rustc` was given.
    pub fn is_named(&self) -> bool {
        self.origin == Origin::Option
    }

    /// The available compiler, edition and flags that are closest to the judge's. `own` is the
    /// edition of the solution's package, which is used if the judge is unknown.
    pub fn like(&self, judge: Option<&'static Judge>, own: Edition) -> Result<RustCompiler> {
        let rustc = self.choose(judge)?;
        let wanted = judge.map_or(own, |judge| judge.edition_for(own));
        let edition = rustc.release.nearest(wanted);
        if edition != wanted {
            diagnostics::show(&format!(
                "note: rustc {} has no edition {wanted}, so the bundle is compiled under edition \
                 {edition}{}",
                rustc.release,
                judge.map_or(String::new(), |judge| self.advice(judge))
            ));
        }
        Ok(RustCompiler::new(rustc, edition, judge.unwrap_or(judges::DEFAULT).flags))
    }

    /// The end of a message, which says how to get the judge's own compiler.
    pub fn advice(&self, judge: &Judge) -> String {
        let install = format!("; to use {0}, run `rustup toolchain install {0}`", judge.release);
        let option = ", or name that compiler with --rustc FILE in `test` or `bundle`";
        match self.origin {
            Origin::Option => String::new(),
            Origin::Variable => install + " and unset RUSTC" + option,
            Origin::Default => install + option,
        }
    }

    /// Uses rustup's copy of the judge's version if it is installed and the user has not named a
    /// compiler.
    fn choose(&self, judge: Option<&'static Judge>) -> Result<Rustc> {
        let mut chosen = self.chosen.lock().unwrap_or_else(PoisonError::into_inner);
        let name = judge.map(|judge| judge.name);
        if let Some(rustc) = chosen.get(&name) {
            return Ok(rustc.clone());
        }
        let judge = judge.filter(|_| self.origin == Origin::Default);
        // Each lookup waits for another program, so both lookups run at the same time.
        let rustc = std::thread::scope(|scope| {
            let users = scope.spawn(|| Rustc::at(self.users.clone()));
            let installed = judge.and_then(|judge| Rustc::from_rustup(judge.release));
            installed.map_or_else(|| users.join().expect("asking rustc panicked"), Ok)
        })?;
        chosen.insert(name, rustc.clone());
        Ok(rustc)
    }
}
