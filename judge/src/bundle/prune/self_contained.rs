//! Finds the *self-contained* modules at the top level of the library. Such a module never refers
//! to the rest of the library, and has no linker attribute such as `#[global_allocator]`.
//!
//! A self-contained module can affect a program only if the program mentions the module or one of
//! its macros. Until that happens, the pruner ignores the module completely.
//!
//! This matters because the other rules compare only names. They would keep the impl below, because
//! our own library also has a type named `Source`:
//!
//!     pub mod far { pub trait Source {} impl<S: Source> Source for &mut S {} }

use super::calls::Macros;
use super::facts::{Fact, Facts, Role};
use super::implicit;
use super::items::{Item, Kind, Tree};
use crate::bundle::code::{Code, Place};
use crate::bundle::{imports, paths};
use std::collections::HashSet;

pub struct SelfContained<'t, 'a> {
    pub module: &'t Item<'a>,
    /// The macros that other code can call without mentioning the module.
    shared_macros: HashSet<&'a str>,
}

pub fn modules<'t, 'a>(tree: &'t Tree<'a>, macros: &Macros<'_, 'a>) -> Vec<SelfContained<'t, 'a>> {
    let code = tree.code;
    let crate_names: Vec<&str> =
        code.each("extern crate self as").map(|at| code.text(at + 4)).chain(["crate"]).collect();
    let shared_macros =
        |item: &'t Item<'a>| SelfContained { module: item, shared_macros: macros.shared_by(item) };
    let all: Vec<SelfContained> = tree.top_level().map(shared_macros).collect();
    let is_self_contained = |module: &'t Item<'a>| {
        let others = all.iter().filter(|other| other.module.id != module.id);
        let outside_macros = others.flat_map(|other| other.shared_macros.iter().copied()).collect();
        let scan = Scan { tree, code, module, crate_names: &crate_names, outside_macros };
        !module.tokens.clone().any(|at| scan.has_outside_effect(at))
    };
    let modules = tree.top_level().filter(|item| matches!(item.kind, Kind::Module));
    modules.filter(|module| is_self_contained(module)).map(shared_macros).collect()
}

impl<'a> SelfContained<'_, 'a> {
    /// Whether kept code mentions the module or one of its macros. Macros matter because they can
    /// replace another macro of the same name. With the module below, all later code calls this
    /// `assert!` instead of the one from `std`:
    ///
    ///     #[macro_use] mod far { macro_rules! assert { ($($t:tt)*) => {} } }
    pub fn is_mentioned(&self, facts: &Facts<'a>) -> bool {
        // A macro can use any of its arguments as the name of a module or of another macro.
        let has_macros = facts.hold(Fact::Mentioned(Role::Item, "macro_rules"));
        let is_mentioned = |role, name| {
            facts.hold(Fact::Mentioned(role, name))
                || has_macros && facts.hold(Fact::Mentioned(Role::InMacro, name))
        };
        is_mentioned(Role::Module, self.module.name)
            || self.shared_macros.iter().any(|name| is_mentioned(Role::Macro, name))
    }
}

/// Checks whether one top-level module uses the linker or refers to the rest of the library. In the
/// examples, that module is `far`, and `Guard` is a type at the root of the library.
struct Scan<'s, 'a> {
    tree: &'s Tree<'a>,
    code: &'a Code<'a>,
    module: &'s Item<'a>,
    /// `crate`, and each alias from `extern crate self as NAME`.
    crate_names: &'s [&'a str],
    /// The macros from the rest of the library that this module may be able to call.
    outside_macros: HashSet<&'a str>,
}

impl Scan<'_, '_> {
    fn has_outside_effect(&self, at: usize) -> bool {
        self.code.is_identifier(at)
            && (implicit::LINKER_ATTRIBUTES.contains(&self.code.text(at))
                || self.leaves_through_the_crate_root(at)
                || self.leaves_through_super(at)
                || self.leaves_as_in_edition_2015(at)
                || self.may_run_outside_code(at))
    }

    /// Whether the token starts a path from the library's root to an item outside this module. The
    /// path may start with `crate` or with an alias of the crate. It returns true for both of these
    /// examples, but not for `crate::far::f`:
    ///
    ///     mod far { impl Drop for crate::Guard { .. } }
    ///     extern crate self as me; mod far { impl Drop for me::Guard { .. } }
    fn leaves_through_the_crate_root(&self, at: usize) -> bool {
        let code = self.code;
        if code.has(at, "crate") && code.before(at, 1) == "extern" {
            return code.has(at + 1, "self");
        }
        self.crate_names.contains(&code.text(at))
            && !self.is_visibility(at)
            && imports::paths_at(code, at).iter().any(|it| !self.leads_back(at, it.path.get(1)))
    }

    /// Whether the token is a `super` that may lead outside this module, as in the example. Inside
    /// a macro, we assume that every `super` does, because the macro may be expanded in another
    /// module.
    ///
    ///     mod far { use super::*; impl Drop for Guard { .. } }
    fn leaves_through_super(&self, at: usize) -> bool {
        let code = self.code;
        if !code.has(at, "super") || self.is_visibility(at) {
            return false;
        }
        let encloses = |start: &usize| {
            code.has(*start, "mod") && code.has(start + 2, "{") && at < code.after(start + 2)
        };
        let depth = (self.module.tokens.start..at).filter(encloses).count();
        code.place(at) != Place::Plain
            || imports::paths_at(code, at).iter().any(|import| {
                let levels = import.path.iter().take_while(|&&step| step == "super").count();
                levels >= depth && !self.leads_back(at, import.path.get(levels))
            })
    }

    /// In edition 2015, an import and a path with a leading `::` both start at the library's root:
    ///
    ///     mod far { use Guard; impl Drop for ::Guard { .. } }
    fn leaves_as_in_edition_2015(&self, at: usize) -> bool {
        let code = self.code;
        let paths = if code.has(at, "use") {
            imports::paths_at(code, at + 1)
        } else if paths::start_of_path(code, at).map_or(false, |start| start.start < at) {
            imports::paths_at(code, at)
        } else {
            return false;
        };
        paths.iter().filter_map(|import| import.path.first()).any(|&name| {
            let is_local = code.find(self.module.tokens.clone(), &format!("mod {name}")).is_some();
            !is_local && self.tree.top_level().any(|item| item.name == name)
        })
    }

    /// Whether the token is an `include!`, or a macro that is defined elsewhere in the library.
    /// Either one may insert code that refers to an outside type:
    ///
    ///     macro_rules! guard { () => { impl Drop for crate::Guard { .. } } }
    ///     mod far { guard!(); }
    fn may_run_outside_code(&self, at: usize) -> bool {
        let (code, name) = (self.code, self.code.text(at));
        let is_imported = || {
            imports::within(code, self.module.tokens.clone())
                .iter()
                .any(|it| it.original_name() == name)
        };
        (name == "include" || self.outside_macros.contains(name))
            && (code.is_macro_call(at) || code.place(at) != Place::Plain || is_imported())
    }

    /// Whether a path that starts at the library's root leads back into this module. `step` is the
    /// name that follows the root, such as `far` in `crate::far::f`. It must be the name of this
    /// module, or of a macro that this module exports.
    fn leads_back(&self, at: usize, step: Option<&&str>) -> bool {
        let (code, name) = (self.code, step.copied().unwrap_or_default());
        let is_own_macro =
            || code.find(self.module.tokens.clone(), &format!("macro_rules ! {name}")).is_some();
        // A glob import or a macro call at the root could add any name to the root.
        let may_be_other_item = |item: &Item| {
            item.name == name
                || item.name == imports::GLOB
                || matches!(item.kind, Kind::Unknown)
                    && item.own.clone().any(|at| code.is_macro_call(at))
        };
        name == self.module.name
            || is_own_macro()
                && !self.outside_macros.contains(name)
                && (code.is_macro_call(at + 2) || !self.tree.top_level().any(may_be_other_item))
    }

    /// `pub(crate)`, `pub(super)` and `pub(in crate)` refer to no item.
    fn is_visibility(&self, at: usize) -> bool {
        let before = [2, 1].map(|back| self.code.before(at, back));
        matches!(before, ["pub", "("] | ["(", "in"]) && self.code.has(at + 1, ")")
    }
}
