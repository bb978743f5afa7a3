//! Keeps library items that affect the program even though no code refers to them, such as a
//! `#[global_allocator]`.
//!
//! Each rule below has an example. The examples assume that the solution uses the type `Guard`, and
//! does not use the module `unnamed`.

use super::calls::{self, Call, Macros};
use super::facts::Fact::{Kept, MentionsKeptType};
use super::facts::Facts;
use super::items::{Item, Kind, Tree};
use super::nested;
use crate::bundle::code::Code;
use crate::bundle::modules::Includes;

pub const LINKER_ATTRIBUTES: [&str; 4] =
    ["global_allocator", "no_mangle", "export_name", "link_section"];

pub fn add<'a>(
    facts: &mut Facts,
    tree: &Tree<'a>,
    macros: &Macros<'_, 'a>,
    includes: Includes,
    item: &Item<'a>,
) {
    // A macro definition has no effect until it is called. Its body is examined at each call
    // instead.
    if let Kind::Macro = item.kind {
        return;
    }
    let texts = macros.with_macros_it_runs(item);
    keep_an_item_that_contains_an_impl(facts, tree.code, item, &texts);
    keep_what_the_linker_uses(facts, tree.code, item, &texts);
    if includes == Includes::Code {
        keep_an_include(facts, tree.code, macros, item, &texts);
    }
    if let (Kind::Module, Kind::Unknown) = (&tree.items[item.parent].kind, &item.kind) {
        keep_a_macro_call_that_mentions_a_kept_type(facts, item);
    }
}

/// A function that is never called can still contain an `impl` for a kept type, either directly or
/// through a macro. `texts` holds the item and the definitions of the macros that it runs.
///
///     fn unused() { impl Drop for Guard { .. } }
///     fn unused_too() { implement_display!(Guard); }
fn keep_an_item_that_contains_an_impl(
    facts: &mut Facts,
    code: &Code,
    item: &Item,
    texts: &[&Item],
) {
    if texts.iter().any(|text| nested::has_impl(code, text)) {
        facts.when([MentionsKeptType(item.id)]).then(Kept(item.id));
    }
}

/// The linker uses an item that has one of the `LINKER_ATTRIBUTES`, even if no code mentions it:
///
///     mod unnamed { #[global_allocator] static ALLOCATOR: Bump = Bump; }
fn keep_what_the_linker_uses(facts: &mut Facts, code: &Code, item: &Item, texts: &[&Item]) {
    let mut tokens = texts.iter().flat_map(|text| text.own.clone());
    if tokens.any(|at| LINKER_ATTRIBUTES.contains(&code.text(at))) {
        facts.always(Kept(item.id));
    }
}

/// Keeps each `include!` call, even in an unused module. The included file may contain an `impl`
/// that the program needs, and dropping it would silently change the program. A bundle never has
/// the included file, so keeping the call gives the user a compile error instead.
///
/// This rule is not used if each included file in the library is a simple value without braces or
/// macro calls, such as `[2, 3, 5]`. A call that a `#[cfg]` turns off is kept too, but causes no
/// error.
///
///     mod unnamed { include!("drop_for_guard.rs"); }
fn keep_an_include<'a>(
    facts: &mut Facts,
    code: &Code<'a>,
    macros: &Macros<'_, 'a>,
    item: &Item,
    texts: &[&Item],
) {
    let mut calls = texts.iter().flat_map(|text| calls::within(code, text));
    let is_include = |call: Call<'a>| {
        macros
            .names_run_by(item, &call)
            .iter()
            .any(|&name| name == "include" || macros.renamed_from(name).any(|it| it == "include"))
    };
    if calls.any(is_include) {
        facts.always(Kept(item.id));
    }
}

/// Keeps a macro call at module level if it mentions a kept type, even if it produces no `impl`.
/// The call may define an alias that an `impl` elsewhere needs:
///
///     macro_rules! alias { ($name:ident) => { type $name = Guard; } }
///     mod unnamed { alias!(Same); impl Drop for Same { .. } }
fn keep_a_macro_call_that_mentions_a_kept_type(facts: &mut Facts, call: &Item) {
    facts.when([MentionsKeptType(call.id)]).then(Kept(call.id));
}
