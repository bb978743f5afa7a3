//! Chooses which of the installed Rust compilers checks a bundle. `judges.rs` says which version
//! each judge has.

use super::compiler::Compiler;
use super::judges::{self, Judge};
use crate::files;
use crate::rustc::{self, Edition, Rustc};
use std::cell::RefCell;
use std::collections::HashMap;

const RELEASE_CFG: &str = "-C debug-assertions=off";

pub struct Compilers {
    /// The user's compiler: the one that `--rustc` or `RUSTC` names, or otherwise `rustc`.
    users: Rustc,
    origin: Origin,
    /// The compiler chosen for each judge, by the judge's name. It is stored so that the note about
    /// a different version is printed only once.
    for_judges: RefCell<HashMap<&'static str, Rustc>>,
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
        let (program, origin) = match (named, rustc::named_by_variable()) {
            (Some(named), _) => (files::program(named.into()), Origin::Option),
            (None, Some(program)) => (program, Origin::Variable),
            (None, None) => ("rustc".into(), Origin::Default),
        };
        Compilers { users: Rustc::At(program), origin, for_judges: RefCell::default() }
    }

    /// Whether `--rustc` was given. If that compiler rejects a bundle, it is an error and not a
    /// warning.
    pub fn is_named(&self) -> bool {
        self.origin == Origin::Option
    }

    /// The user's own compiler. It does not optimise, but it sees the same `cfg` values as a
    /// release build. If it is too old for `edition`, it uses edition 2021.
    pub fn local(&self, edition: Edition) -> Compiler {
        Compiler::rust(&self.users, self.users.nearest(edition), RELEASE_CFG)
    }

    /// The user's own compiler, with the same settings as in the method `local` above. Returns
    /// `None` if that compiler is too old for `edition`.
    pub fn with_exactly(&self, edition: Edition) -> Option<Compiler> {
        (self.users.nearest(edition) == edition)
            .then(|| Compiler::rust(&self.users, edition, RELEASE_CFG))
    }

    /// The available compiler, edition and flags that are closest to the judge's. `own` is the
    /// edition of the solution's package.
    pub fn like(&self, judge: Option<&'static Judge>, own: Edition) -> Compiler {
        let rustc = judge.map_or_else(
            || self.users.clone(),
            |judge| {
                let mut known = self.for_judges.borrow_mut();
                known
                    .entry(judge.name)
                    .or_insert_with(|| self.find(judge, judge.edition_for(own)))
                    .clone()
            },
        );
        let judge = judge.unwrap_or(judges::DEFAULT);
        Compiler::rust(&rustc, rustc.nearest(judge.edition_for(own)), judge.flags)
    }

    /// Uses rustup's copy of the judge's version if it is installed and the user has not named a
    /// compiler. Prints a note if the chosen compiler has a different version from the judge's.
    fn find(&self, judge: &Judge, wanted: Edition) -> Rustc {
        let Judge { name, version, .. } = *judge;
        let used = self.users.version().unwrap_or_else(|| "an unknown version".into());
        if used == version {
            return self.users.clone();
        }
        let advice = match self.origin {
            Origin::Option => String::new(),
            Origin::Variable => format!(
                "; to use {version}, run `rustup toolchain install {version}` and unset RUSTC, or \
                 use --rustc"
            ),
            Origin::Default => match Rustc::from_rustup(version) {
                Some(installed) => return installed,
                None => format!("; to use {version}, run `rustup toolchain install {version}`"),
            },
        };
        let edition = match self.users.nearest(wanted) {
            nearest if nearest == wanted => String::new(),
            nearest => format!(" under edition {nearest}, because it has no edition {wanted}"),
        };
        eprintln!(
            "note: {name} has rustc {version}, but the bundle is checked with \
             {used}{edition}{advice}"
        );
        self.users.clone()
    }
}
