//! Finds the library macros that a macro call may run. The pruner never expands a macro. Instead,
//! it treats the macro's definition as if it were written at the call.

use super::items::{Item, Kind, Tree};
use crate::bundle::code::{Code, Place};
use crate::bundle::imports::{self, Import};
use crate::bundle::macros;
use std::collections::HashSet;
use std::ops::Range;

pub struct Call<'a> {
    pub name: &'a str,
    /// The index of the name's token.
    pub at: usize,
    /// The name of the macro, followed by every identifier in its arguments.
    pub identifiers: Vec<&'a str>,
}

/// The macro calls in an item. For a module, an impl or a trait, calls in its inner items are not
/// included.
pub fn within<'c, 'a>(code: &'c Code<'a>, item: &Item) -> impl Iterator<Item = Call<'a>> + 'c {
    item.own.clone().filter(|&at| code.is_macro_call(at)).map(|at| {
        let identifiers = (at..code.after(at + 2)).filter(|&at| code.is_identifier(at));
        Call { name: code.text(at), at, identifiers: identifiers.map(|at| code.text(at)).collect() }
    })
}

pub struct Macros<'t, 'a> {
    code: &'a Code<'a>,
    definitions: Vec<Definition<'t, 'a>>,
    /// Every import of the form `use one as other`, because it may give a macro a second name.
    renamings: Vec<Import<'a>>,
    std_macros: HashSet<&'static str>,
}

struct Definition<'t, 'a> {
    item: &'t Item<'a>,
    /// The region of the library, as a range of tokens, in which the macro is visible.
    scope: Range<usize>,
}

impl<'t, 'a> Macros<'t, 'a> {
    pub fn of(tree: &'t Tree<'a>, solution: &Code) -> Self {
        let (code, mut definitions) = (tree.code, Vec::new());
        for top in tree.top_level() {
            // A macro is visible outside its module in two cases: an attribute such as
            // `#[macro_use]` shares it, or other code imports it. An import must contain the
            // module's name, so we search for that name.
            let is_mentioned_outside = || code.each(top.name).any(|at| !top.tokens.contains(&at));
            let is_visible_outside = shares_macros(code, top) || is_mentioned_outside();
            let scope = if is_visible_outside { code.all() } else { top.tokens.clone() };
            let macros = tree.subtree(top).filter(|item| matches!(item.kind, Kind::Macro));
            definitions.extend(macros.map(|item| Definition { item, scope: scope.clone() }));
        }
        let mut renamings = imports::within(code, code.all());
        renamings.retain(|import| import.name != import.original_name());
        let std_macros = macros::unshadowed_std_macros([code, solution]);
        Macros { code, definitions, renamings, std_macros }
    }

    /// Whether the token is inside a call of a macro that is not from `std`.
    pub fn is_passed_to_own_macro(&self, code: &Code, at: usize) -> bool {
        let is_std =
            |name| self.std_macros.contains(code.text(name)) && code.before(name, 1) != "$";
        !code.calls_around(at).all(is_std)
    }

    /// Whether a macro may use this identifier in a way that its neighbours do not show, such as
    /// calling it as a macro. A macro from `std` never does, so `output` is only a variable in
    /// `writeln!(output)`. In a macro's body, a neighbour such as `$rest` could be any token.
    pub fn may_change_role(&self, code: &Code, at: usize) -> bool {
        let has_unknown_neighbour = code.has(at + 1, "$")
            || code.before(at, 2) == "$"
            || matches!(code.before(at, 1), "*" | "+" | "?");
        let is_in_call = code.calls_around(at).next().is_some();
        self.is_passed_to_own_macro(code, at)
            || code.place(at) == Place::MacroBody && (!is_in_call || has_unknown_neighbour)
    }

    /// Returns the macros that a top-level item makes available to the rest of the library, for
    /// example through `#[macro_use]`. Other code can call these macros by name alone.
    pub fn shared_by(&self, top: &Item) -> HashSet<&'a str> {
        let code = self.code;
        if !shares_macros(code, top) {
            return HashSet::new();
        }
        let definitions = top.tokens.clone().filter(|&at| code.has(at, "macro_rules !"));
        let mut names: HashSet<&str> = definitions.map(|at| code.text(at + 2)).collect();
        // A macro can define other macros. If `define!` contains `macro_rules! $name`, then the
        // call `define!(max)` defines `max!`. So we treat the arguments of that call as macro names
        // too.
        //
        // The call may itself be inside a macro, as in `define!($other)`. The new name could then
        // come from any macro call in the library, so we use the arguments of all of them.
        if names.contains("$") {
            let calls =
                code.all().filter(|&at| code.is_macro_call(at)).map(|at| at..code.after(at + 2));
            let is_involved = |call: &Range<usize>| {
                call.clone().any(|at| code.is_identifier(at) && names.contains(code.text(at)))
            };
            let mut arguments: Vec<usize> = calls.filter(is_involved).flatten().collect();
            if arguments.iter().any(|&at| code.has(at, "$")) {
                arguments = code.all().filter(|&at| code.place(at) == Place::MacroCall).collect();
            }
            names.extend(arguments.into_iter().map(|at| code.text(at)));
        }
        names
    }

    /// The original names of the imports that are renamed to `name`.
    pub fn renamed_from<'s>(&'s self, name: &'s str) -> impl Iterator<Item = &'a str> + 's {
        self.renamings.iter().filter(move |import| import.name == name).map(Import::original_name)
    }

    /// Finds the definitions of the macros in `names` that are visible from `caller`. It also finds
    /// the macros that those definitions call, at any depth.
    pub fn run_by(&self, caller: &Item, names: &[&'a str]) -> Vec<&'t Item<'a>> {
        let (mut found, mut seen, mut names) = (Vec::new(), HashSet::new(), names.to_vec());
        while let Some(name) = names.pop() {
            if !seen.insert(name) {
                continue;
            }
            names.extend(self.renamed_from(name));
            for Definition { item, scope } in &self.definitions {
                if item.name == name && scope.contains(&caller.tokens.start) {
                    found.push(*item);
                    names.extend(self.names_in_calls(item));
                }
            }
        }
        found
    }

    /// The macros that the item calls, and the arguments that those macros may call in turn.
    fn names_in_calls(&self, item: &Item) -> Vec<&'a str> {
        let code = self.code;
        let tokens = within(code, item).flat_map(|call| call.at..code.after(call.at + 2));
        let may_run = |&at: &usize| code.is_macro_call(at) || self.may_change_role(code, at);
        tokens.filter(may_run).map(|at| code.text(at)).collect()
    }

    /// Returns the item itself, followed by the definition of every macro that the item may run.
    /// This includes any macro that is passed as an argument. For example, with the macro below,
    /// the call `apply!(show)` runs both `apply!` and `show!`:
    ///
    ///     macro_rules! apply { ($other:ident) => { $other!(); } }
    pub fn with_macros_it_runs<'i>(&'i self, item: &'i Item<'a>) -> Vec<&'i Item<'a>> {
        [vec![item], self.run_by(item, &self.names_in_calls(item))].concat()
    }

    /// Returns the names of the macros that this call may run directly. Normally that is only the
    /// called macro. But `apply!` below calls its own argument as a macro. For a call of a macro
    /// like `apply!`, all the arguments are returned too.
    ///
    ///     macro_rules! apply { ($other:ident) => { $other!(); } }
    pub fn names_run_by<'c>(&self, caller: &Item, call: &'c Call<'a>) -> &'c [&'a str] {
        let calls_argument = |at| self.code.is_macro_call(at) && self.code.before(at, 1) == "$";
        let definitions = self.run_by(caller, &[call.name]);
        if definitions.iter().any(|definition| definition.own.clone().any(calls_argument)) {
            &call.identifiers
        } else {
            &call.identifiers[..1]
        }
    }
}

/// Whether the rest of the library can call the macros of the top-level item `top` without a path
/// or an import.
fn shares_macros(code: &Code, top: &Item) -> bool {
    let is_sharing = |at| matches!(code.text(at), "macro_use" | "macro_export");
    !matches!(top.kind, Kind::Module) || top.tokens.clone().any(is_sharing)
}
