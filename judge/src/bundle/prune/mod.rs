//! Cuts the library down to the items that a solution may reach.
//!
//! It starts from the solution's words, and adds each item that they call for, then each that
//! those items' words call for, until nothing changes. It never works out what a word refers
//! to, so items of one name share one fate. `rules.rs` says what calls for each kind of item.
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
//!   `hidden.rs` does the same for one that is inside a macro or a function.
//! - Through an import of a trait from `std`. An import goes only if it surely is not one.
//! - Through the linker, as with `#[global_allocator]`. Such an item always stays.
//!
//! What is not understood stays with its module. No `#[cfg]` is evaluated, so the result is the
//! same on every machine. The time is linear: each word adds a few rules, and each fires once.

mod facts;
mod hidden;
mod items;
mod print;
mod rules;
mod words;

use super::code::Code;
use facts::Fact;

pub fn needed(library: &Code, solution: &Code) -> String {
    let tree = items::Tree::new(library);
    let mut facts = rules::of(&tree);
    for fact in words::said_in(solution, solution.all()) {
        facts.add(&[], fact);
    }
    print::only(&tree, |id| facts.hold(Fact::Stays(id)))
}
