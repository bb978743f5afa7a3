//! Keeps library items that affect the program even though no code refers to them, such as a
//! `#[global_allocator]`.
//!
//! Each rule below has an example. In the examples, `Guard` stands for a type that the solution
//! uses, and `unused` stands for a module that it does not use.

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
    includes: &Includes,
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
    keep_an_include(facts, tree.code, macros, includes, item, &texts);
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
///     mod unused { #[global_allocator] static ALLOCATOR: Bump = Bump; }
fn keep_what_the_linker_uses(facts: &mut Facts, code: &Code, item: &Item, texts: &[&Item]) {
    let mut tokens = texts.iter().flat_map(|text| text.own.clone());
    if tokens.any(|at| LINKER_ATTRIBUTES.contains(&code.text(at))) {
        facts.always(Kept(item.id));
    }
}

/// Makes the bundle fail to compile if the library calls `include!`, even in an unused module. A
/// bundle never has the included file, so keeping the call is enough to cause the error. Dropping
/// the call would silently lose any `impl` in that file, which the program may need:
///
///     mod unused { include!("drop_for_guard.rs"); }
///
/// There is no error if a `#[cfg]` turns the call off. Also, we skip a direct call whose file
/// is a simple value without braces or macro calls, such as `[2, 3, 5]`.
fn keep_an_include<'a>(
    facts: &mut Facts,
    code: &Code<'a>,
    macros: &Macros<'_, 'a>,
    includes: &Includes,
    item: &Item,
    texts: &[&Item],
) {
    let calls = texts.iter().flat_map(|text| calls::within(code, text));
    let is_include =
        |name| name == "include" || macros.renamed_from(name).any(|it| it == "include");
    let may_include =
        |call: Call<'a>| macros.names_run_by(item, &call).iter().any(|it| is_include(it));
    if calls.filter(|call| !includes.is_data(code, call.at)).any(may_include) {
        facts.always(Kept(item.id));
    }
}

/// Keeps a macro call at module level if the call or the macro's definition mentions a kept type.
/// This applies even if the call produces no `impl`, because it may define an alias that an `impl`
/// elsewhere needs:
///
///     macro_rules! alias { ($name:ident) => { type $name = Guard; } }
///     mod unused { alias!(Same); impl Drop for Same { .. } }
fn keep_a_macro_call_that_mentions_a_kept_type(facts: &mut Facts, call: &Item) {
    facts.when([MentionsKeptType(call.id)]).then(Kept(call.id));
}
