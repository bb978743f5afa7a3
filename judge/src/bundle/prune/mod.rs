//! The pruner, which removes the library items that a solution cannot use.
//!
//! It starts with the identifiers in the solution, and keeps every item that they may refer to. It
//! repeats this for the identifiers in the kept items until nothing changes. It does not resolve
//! paths or types, so items with the same name are usually kept or dropped together.
//!
//! | File | Purpose |
//! |---|---|
//! | `items.rs` | Parses the library into a tree of items. |
//! | `mentions.rs` | Lists the identifiers in a piece of code. |
//! | `calls.rs`, `nested.rs` | Find the macros that an item runs, and the impls inside it. |
//! | `facts.rs` | Applies rules of the form `facts.when([these hold]).then(this holds)`. |
//! | `rules.rs` | Says when each kind of item is kept. |
//! | `types.rs` | Finds the identifiers that may refer to a kept type. |
//! | `implicit.rs` | Keeps items that have an effect without being mentioned. |
//! | `self_contained.rs` | Finds the modules that can be ignored until they are mentioned. |
//! | `print.rs` | Lists the edits that remove the unused items. |
//!
//! # Why pruning is safe
//!
//! Removing an item can change a program only if the program uses that item. Code can use an item
//! in four ways, and the rules keep the item in each case:
//!
//! - By its name, or by the name of a trait's member. Every identifier counts, whatever it really
//!   refers to. A macro builds its output from identifiers in the source, so those count too.
//! - Through an `impl`, which has no name. Rust requires an `impl` to involve a type or a trait of
//!   its own crate. So an `impl` is dropped only if a type or a trait that it needs is not kept, or
//!   if it has only inherent members that no code mentions. `implicit.rs` handles an `impl` inside
//!   a macro or a function.
//! - Through the import of a trait from `std`. An import is dropped only if it certainly refers to
//!   an item of the library.
//! - Through the linker, as with `#[global_allocator]`. Such an item is always kept.
//!
//! These rules are not applied to a self-contained module that no kept code mentions. That is safe,
//! because none of the four ways leads into such a module.
//!
//! An item that the parser does not recognise is kept whenever its module is. `#[cfg]` attributes
//! are not evaluated, so the result is the same on every machine. Each identifier adds only a few
//! rules and each rule is applied once, so pruning stays fast for a large library.
//!
//! # Known exceptions
//!
//! In these cases, pruning can change a program, and `bundle` gives no warning:
//!
//! - An unused module calls a macro that loads a file with `mod $name;`. We do not expand macros,
//!   so we cannot find that file, which may implement `Drop` for a kept type.
//! - An unused module calls a macro that another macro defined. We do not know its body, so we can
//!   miss an `impl` that the call creates.
//! - An unused module contains `global_asm!`, whose assembly code could affect the program.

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
use crate::compile::Edition;
use crate::text::Edit;
use calls::Macros;
use facts::{Fact, Facts};
use items::{Item, Tree, ROOT};

/// Returns the edits that remove the library's items which the solution cannot use.
pub fn unneeded<'a>(
    library: &'a Code<'a>,
    solution: &Code<'a>,
    includes: &Includes,
    edition: Edition,
) -> Vec<Edit> {
    let tree = Tree::new(library);
    let (macros, mut facts) = (Macros::of(&tree, solution), Facts::default());
    facts.always(Fact::Kept(ROOT));
    for identifier in mentions::in_code(solution, solution.all(), &macros) {
        facts.always(identifier);
    }

    let mut ignored = self_contained::modules(&tree, &macros, edition);
    let is_ignored = |item: &Item| ignored.iter().any(|it| it.module.id == item.id);
    let mut pending: Vec<&Item> = tree.top_level().filter(|item| !is_ignored(item)).collect();
    loop {
        for item in pending.into_iter().flat_map(|top| tree.subtree(top)) {
            rules::add(&mut facts, &tree, &macros, item);
            types::add(&mut facts, &tree, &macros, item);
            implicit::add(&mut facts, &tree, &macros, includes, item);
        }
        match ignored.iter().position(|module| module.is_mentioned(&facts)) {
            Some(index) => pending = vec![ignored.swap_remove(index).module],
            None => return print::only(&tree, |id| facts.hold(Fact::Kept(id))),
        }
    }
}
