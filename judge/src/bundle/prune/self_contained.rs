//! Finds the *self-contained* modules at the top level of the library. Such a module never refers
//! to the rest of the library, and has no linker attribute such as `#[global_allocator]`.
//!
//! A self-contained module can affect a program only if the program mentions the module or one of
//! its macros. Until that happens, the pruner ignores the module completely.
//!
//! This keeps bundles small, because the rules in `rules.rs` compare only names. Suppose that a
//! solution uses our type `Table`. Those rules would confuse it with the unrelated trait below,
//! and would keep the unused impl:
//!
//!     pub mod far { pub trait Table {} impl<S: Table> Table for &mut S {} }
//!
//! An unused module named `mine` is not ignored in the cases below. Its items are then kept or
//! dropped by the rules that compare names.
//!
//! - It refers to the rest of the library, as with `use super::*` or another module's macro.
//! - It has code that we cannot analyse, such as `include!`, or `super` inside a macro.
//! - Its name appears in kept code, even in an unrelated path such as `game::mine::Cell`.
//! - The name of a macro that it exports appears in kept code, as with its own `write!`.
//! - `lib.rs` has `pub use mine::*;`, or imports a name from it that kept code also uses.
//! - It calls its own macro `m!`, and an earlier module with `#[macro_use]` also defines `m!`.
//! - It has a linker attribute.
//! - The library uses edition 2015, or has `extern crate self as $name;` in a macro.

use super::calls::Macros;
use super::facts::{Fact, Facts, Role};
use super::implicit;
use super::items::{Item, Kind, Tree};
use crate::bundle::code::{Code, Place};
use crate::bundle::imports;
use crate::compile::Edition;
use std::collections::HashSet;

pub struct SelfContained<'t, 'a> {
    pub module: &'t Item<'a>,
    /// The macros that other code can call without mentioning the module.
    shared_macros: HashSet<&'a str>,
}

pub fn modules<'t, 'a>(
    tree: &'t Tree<'a>,
    macros: &Macros<'_, 'a>,
    edition: Edition,
) -> Vec<SelfContained<'t, 'a>> {
    let code = tree.code;
    let crate_names: Vec<&str> =
        code.each("extern crate self as").map(|at| code.text(at + 4)).chain(["crate"]).collect();
    // In two situations, we cannot tell whether a path leaves its module, so no module counts as
    // self-contained:
    //
    // - In edition 2015, `use name;` means `use crate::name;`.
    // - A macro with `extern crate self as $name;` gives the crate a name that we do not know.
    if edition == Edition::OF_2015 || crate_names.contains(&"$") {
        return Vec::new();
    }
    let shared: Vec<HashSet<&str>> = tree.top_level().map(|top| macros.shared_by(top)).collect();
    let (mut found, mut earlier_macros) = (Vec::new(), HashSet::new());
    for (index, top) in tree.top_level().enumerate() {
        let is_module = matches!(top.kind, Kind::Module);
        if is_module {
            let others = shared[..index].iter().chain(&shared[index + 1..]);
            let scan = Scan {
                tree,
                macros,
                code,
                module: top,
                crate_names: &crate_names,
                outside_macros: others.flatten().copied().collect(),
                earlier_macros: &earlier_macros,
            };
            if !top.tokens.clone().any(|at| scan.has_outside_effect(at)) {
                found.push(SelfContained { module: top, shared_macros: shared[index].clone() });
            }
        }
        if !is_module || code.find(top.tokens.clone(), "macro_use").is_some() {
            earlier_macros.extend(&shared[index]);
        }
    }
    found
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

/// Checks whether one top-level module is self-contained. Each method looks for one kind of
/// reference to the rest of the library.
struct Scan<'s, 'a> {
    tree: &'s Tree<'a>,
    macros: &'s Macros<'s, 'a>,
    code: &'a Code<'a>,
    module: &'s Item<'a>,
    /// `crate`, and each alias from `extern crate self as NAME`.
    crate_names: &'s [&'a str],
    /// The macros that are defined outside `module`, and that `module` might be able to call.
    outside_macros: HashSet<&'a str>,
    /// The outside macros that this module can call by name alone. Each is defined before the
    /// module, either at the root or in a module with `#[macro_use]`.
    earlier_macros: &'s HashSet<&'a str>,
}

impl Scan<'_, '_> {
    fn has_outside_effect(&self, at: usize) -> bool {
        self.code.is_identifier(at)
            && (implicit::LINKER_ATTRIBUTES.contains(&self.code.text(at))
                || self.leaves_through_the_crate_root(at)
                || self.leaves_through_super(at)
                || self.may_run_outside_code(at))
    }

    /// Whether the token at `at` starts a path that leaves the scanned module through the library's
    /// root. Such a path starts with `crate` or with an alias of the crate. If the scanned module
    /// is `far`, then `crate::far::f` stays inside it, but both of these paths leave it:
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

    /// Whether the token is an `include!`, or a macro that is defined elsewhere in the library.
    /// Either one may insert code that refers to an outside type:
    ///
    ///     macro_rules! guard { () => { impl Drop for crate::Guard { .. } } }
    ///     mod far { guard!(); }
    fn may_run_outside_code(&self, at: usize) -> bool {
        let (code, name) = (self.code, self.code.text(at));
        let tokens = || self.module.tokens.clone();
        // A macro from another module is normally visible only if it is defined earlier. But a
        // macro with `#[macro_export(local_inner_macros)]` can call any exported macro, even a
        // later one.
        let is_visible = self.earlier_macros.contains(name)
            || self.outside_macros.contains(name)
                && code.find(tokens(), "local_inner_macros").is_some();
        let is_imported =
            || imports::within(code, tokens()).iter().any(|it| it.original_name() == name);
        // A macro can call one of its arguments, with `$name!(..)` or `$($path)::+!(..)`.
        let calls_an_argument = |bang: usize| {
            code.has(bang, "!")
                && code.place(bang) == Place::MacroBody
                && (code.before(bang, 2) == "$" || matches!(code.before(bang, 1), "+" | "*"))
        };
        let may_be_called =
            || self.macros.may_change_role(code, at) && tokens().any(calls_an_argument);
        (name == "include" || is_visible)
            && (code.is_macro_call(at) || is_imported() || may_be_called())
    }

    /// Whether a path that starts at the library's root leads back into this module. `step` is the
    /// name that follows the root, such as `far` in `crate::far::f`. The path leads back only if
    /// `step` names this module, or a macro that this module exports.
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

    /// `pub(crate)`, `pub(super)` and `pub(in crate)` refer to no item. A macro that receives these
    /// tokens, however, can take the `crate` out of them and start a path with it.
    fn is_visibility(&self, at: usize) -> bool {
        let before = [3, 2, 1].map(|back| self.code.before(at, back));
        matches!(before, [_, "pub", "("] | ["pub", "(", "in"])
            && self.code.has(at + 1, ")")
            && !self.macros.is_passed_to_own_macro(self.code, at)
    }
}
