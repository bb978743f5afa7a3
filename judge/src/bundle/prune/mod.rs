//! Cuts the library down to the items that a solution may reach.
//!
//! It starts from the solution's words, and adds each item that they call for, then each that
//! those items' words call for, until nothing changes. It never works out what a word refers
//! to, so items of one name share one fate.
//!
//! | File | Its part |
//! |---|---|
//! | `items.rs`, `identifiers.rs` | read the library as a tree of items, and code as a list of words |
//! | `calls.rs`, `nested.rs` | find the macros that an item runs, and the impls inside it |
//! | `facts.rs` | what a rule can say: `facts.when([these hold]).then(this holds)` |
//! | `rules.rs` | when each kind of item stays |
//! | `types.rs` | which words may stand for a type that stays |
//! | `implicit.rs` | what stays although nobody names it |
//! | `print.rs` | prints what stays |
//!
//! # Why it is safe
//!
//! Taking an item away can change a program only if the program used it. Code can use an item
//! in just these ways, and each keeps it:
//!
//! - By its name, or by the name of one of a trait's members. Every word counts, whatever it
//!   means. A macro builds its output from words that stand in the source, so they count too.
//! - Through an `impl`, which needs no name. But Rust demands that an `impl` be for a type or a
//!   trait of its own crate, and it goes only when no type or trait of that name is left.
//!   `implicit.rs` does the same for one that is inside a macro or a function.
//! - Through an import of a trait from `std`. An import goes only if it surely is not one.
//! - Through the linker, as with `#[global_allocator]`. Such an item always stays.
//!
//! What is not understood stays with its module. No `#[cfg]` is evaluated, so the result is the
//! same on every machine. Each word adds a few rules, and each rule fires once.

mod calls;
mod facts;
mod implicit;
mod items;
mod mentions;
mod nested;
mod print;
mod rules;
mod self_contained;
mod types;

use super::code::Code;
use super::modules::Includes;
use calls::Macros;
use facts::{Fact, Facts};
use items::{Item, Tree, ROOT};

/// Returns the text of the library without the items that the solution cannot use.
pub fn needed<'a>(library: &'a Code<'a>, solution: &Code<'a>, includes: Includes) -> String {
    let tree = Tree::new(library);
    let (macros, mut facts) = (Macros::of(&tree), Facts::default());
    facts.always(Fact::Kept(ROOT));
    for identifier in mentions::in_code(solution, solution.all()) {
        facts.always(identifier);
    }

    let mut ignored = self_contained::modules(&tree, &macros);
    let is_ignored = |item: &Item| ignored.iter().any(|it| it.module.id == item.id);
    let mut pending: Vec<&Item> = tree.top_level().filter(|item| !is_ignored(item)).collect();
    loop {
        for item in pending.into_iter().flat_map(|top| tree.subtree(top)) {
            rules::add(&mut facts, &tree, item);
            types::add(&mut facts, &tree, &macros, item);
            implicit::add(&mut facts, &tree, &macros, includes, item);
        }
        match ignored.iter().position(|module| module.is_mentioned(&facts)) {
            Some(index) => pending = vec![ignored.swap_remove(index).module],
            None => return print::only(&tree, |id| facts.hold(Fact::Kept(id))),
        }
    }
}
