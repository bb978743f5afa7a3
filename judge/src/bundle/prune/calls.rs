//! Which of the library's macros a macro call may run. We never expand one: we read its definition
//! as if that stood at the call.

use super::items::{Item, Kind, Tree};
use crate::bundle::code::Code;
use crate::bundle::imports::{self, Import};
use std::collections::HashSet;

pub struct Call<'a> {
    pub name: &'a str,
    /// The macro's name, and each word in its brackets.
    pub words: Vec<&'a str>,
}

/// The macro calls in an item's own text.
pub fn within<'c, 'a>(code: &'c Code<'a>, item: &Item) -> impl Iterator<Item = Call<'a>> + 'c {
    item.own.clone().filter(|&at| code.is_macro_call(at)).map(|name| {
        let words = (name..code.after(name + 2)).filter(|&at| code.is_word(at));
        Call { name: code.text(name), words: words.map(|at| code.text(at)).collect() }
    })
}

pub struct Macros<'t, 'a> {
    code: &'a Code<'a>,
    definitions: Vec<&'t Item<'a>>,
    /// Each `use one as other`, which may give a macro a second name.
    renamings: Vec<Import<'a>>,
}

impl<'t, 'a> Macros<'t, 'a> {
    pub fn of(tree: &'t Tree<'a>) -> Self {
        let definitions = tree.below_root().filter(|it| matches!(it.kind, Kind::Macro)).collect();
        let mut renamings = imports::within(tree.code, tree.code.all());
        renamings.retain(|import| import.name != import.original_name());
        Macros { code: tree.code, definitions, renamings }
    }

    /// The definitions of these `names`, those of the calls in them, and so on.
    pub fn run_by(&self, names: &[&'a str]) -> Vec<&'t Item<'a>> {
        let (mut found, mut seen, mut names) = (Vec::new(), HashSet::new(), names.to_vec());
        while let Some(name) = names.pop() {
            if !seen.insert(name) {
                continue;
            }
            let renamings = self.renamings.iter().filter(|import| import.name == name);
            names.extend(renamings.map(Import::original_name));
            for &definition in self.definitions.iter().filter(|it| it.name == name) {
                found.push(definition);
                names.extend(within(self.code, definition).flat_map(|call| call.words));
            }
        }
        found
    }

    /// The item itself, then the definitions that any of its calls may run. A word that a macro is
    /// given counts too, as `apply!(show)` here runs `show!`:
    ///
    ///     macro_rules! apply { ($other:ident) => { $other!(); } }
    pub fn with_those_run_by<'i>(&'i self, item: &'i Item<'a>) -> Vec<&'i Item<'a>> {
        let words: Vec<&str> = within(self.code, item).flat_map(|call| call.words).collect();
        [vec![item], self.run_by(&words)].concat()
    }

    /// Whether the macro has a call such as `$other!()`.
    pub fn calls_what_it_is_given(&self, name: &'a str) -> bool {
        let is_such_a_call = |at| self.code.is_macro_call(at) && self.code.before(at, 1) == "$";
        self.run_by(&[name]).iter().any(|definition| definition.own.clone().any(is_such_a_call))
    }
}
