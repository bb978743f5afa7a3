//! Finds the identifiers that may refer to a *kept type*, which is a type or a trait that is
//! included in the bundle. It also finds the items that mention such a type.
//!
//! An `impl` has no name, so it is kept together with its type. But the impl may use another name
//! for the type, such as an alias. Each function in this file handles one source of such names.
//! Their examples use a kept type named `Guard`.

use super::calls::{self, Macros};
use super::facts::Fact::{IsKeptType, Kept, MentionsKeptType};
use super::facts::Facts;
use super::items::{Item, Kind, Tree};
use super::nested;
use crate::bundle::code::{Code, Place};
use crate::bundle::imports::Import;

pub fn add<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, macros: &Macros<'_, 'a>, item: &Item<'a>) {
    let is_in_module = matches!(tree.items[item.parent].kind, Kind::Module);
    match &item.kind {
        Kind::Type | Kind::Trait => record_a_kept_type(facts, item),
        Kind::Alias if is_in_module => follow_an_alias(facts, item),
        Kind::Import(import) => follow_a_renaming(facts, import),
        Kind::TraitImpl(_) => treat_a_projection_as_a_kept_type(facts, tree.code, item),
        _ => {}
    }
    record_a_type_declared_in_a_macro(facts, tree.code, item);
    record_a_type_named_by_a_macro_argument(facts, tree.code, macros, item);
    look_for_kept_types(facts, tree.code, macros, item);
}

/// If a type or a trait is kept, record its name, so that the impls which mention that name are
/// kept too:
///
///     pub struct Guard;
///     impl Drop for Guard { .. }
fn record_a_kept_type<'a>(facts: &mut Facts<'a>, item: &Item<'a>) {
    facts.when([Kept(item.id)]).then(IsKeptType(item.name));
}

/// An alias of a kept type also refers to a kept type, even if no kept code uses the alias:
///
///     type Same = Guard;
///     impl Drop for Same { .. }
fn follow_an_alias<'a>(facts: &mut Facts<'a>, alias: &Item<'a>) {
    facts.when([MentionsKeptType(alias.id)]).then(IsKeptType(alias.name));
}

/// An import that renames a kept type also refers to a kept type:
///
///     use crate::Guard as Same;
///     impl Drop for Same { .. }
fn follow_a_renaming<'a>(facts: &mut Facts<'a>, import: &Import<'a>) {
    facts.when([IsKeptType(import.original_name())]).then(IsKeptType(import.name));
}

/// Only the compiler can tell which type `<A as B>::C` is. So an impl for such a type is always
/// assumed to be for a kept type:
///
///     impl Of for u8 { type It = Guard; }
///     impl Display for <u8 as Of>::It { .. }
fn treat_a_projection_as_a_kept_type(facts: &mut Facts, code: &Code, the_impl: &Item) {
    if code.find(the_impl.own.clone(), "as").is_some() {
        facts.always(MentionsKeptType(the_impl.id));
    }
}

/// The pruner does not parse the inside of a macro, so a type that is declared there is not an item
/// of its own. The type counts as kept if the item around it is kept. In this example, that item is
/// the call of `with_derives!`:
///
///     with_derives! { pub struct Guard; }
///     impl Drop for Guard { .. }
fn record_a_type_declared_in_a_macro<'a>(facts: &mut Facts<'a>, code: &Code<'a>, item: &Item<'a>) {
    for name in names_declared_in_macros(code, item).filter(|&name| name != "$") {
        facts.when([Kept(item.id)]).then(IsKeptType(name));
    }
}

/// A macro that contains `struct $name` may declare a type with the name of any of its arguments.
/// So if the call is kept, all its arguments count as kept types:
///
///     macro_rules! declare { ($name:ident) => { pub struct $name; } }
///     declare!(Guard);
///     impl Drop for Guard { .. }
fn record_a_type_named_by_a_macro_argument<'a>(
    facts: &mut Facts<'a>,
    code: &Code<'a>,
    macros: &Macros<'_, 'a>,
    item: &Item<'a>,
) {
    let makes_types = |it: &&Item| names_declared_in_macros(code, it).any(|name| name == "$");
    for call in calls::within(code, item) {
        if macros.run_by(item, macros.names_run_by(item, &call)).iter().any(makes_types) {
            // Skip these two keywords. If they counted as kept types, every impl would seem to
            // mention one.
            for identifier in
                call.identifiers.into_iter().filter(|it| !["impl", "for"].contains(it))
            {
                facts.when([Kept(item.id)]).then(IsKeptType(identifier));
            }
        }
    }
}

/// An item mentions a kept type if the type appears in its own tokens or in a macro that it runs:
///
///     macro_rules! guard { () => { Guard } }
///     impl Drop for guard!() { .. }
fn look_for_kept_types<'a>(
    facts: &mut Facts<'a>,
    code: &Code<'a>,
    macros: &Macros<'_, 'a>,
    item: &Item<'a>,
) {
    for text in macros.with_macros_it_runs(item) {
        let own_identifiers =
            nested::identifiers_outside_impl_bodies(code, text).map(|at| code.text(at));
        let macro_arguments = calls::within(code, text).flat_map(|call| call.identifiers);
        for identifier in own_identifiers.chain(macro_arguments) {
            facts.when([IsKeptType(identifier)]).then(MentionsKeptType(item.id));
        }
    }
}

/// The names of the types that are declared inside macros in this item. For a declaration such as
/// `struct $name`, it yields `$`.
fn names_declared_in_macros<'c, 'a>(
    code: &'c Code<'a>,
    item: &Item,
) -> impl Iterator<Item = &'a str> + 'c {
    let declares = |&at: &usize| {
        let is_keyword = matches!(code.text(at), "struct" | "enum" | "union" | "trait" | "type");
        is_keyword && code.place(at) != Place::Plain
    };
    nested::identifiers_outside_impl_bodies(code, item).filter(declares).map(|at| code.text(at + 1))
}
