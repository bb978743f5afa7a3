//! When each kind of item stays. Each rule shows a program that would break without it.

use super::facts::Fact::{IsKeptType, Kept, Mentioned, MentionsKeptType};
use super::facts::{Fact, Facts, Role};
use super::items::{Item, Kind, Tree};
use super::mentions;

pub fn add<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, item: &Item<'a>) {
    mention_the_identifiers_of_kept_items(facts, tree, item);
    keep_the_parent_of_a_kept_item(facts, item);
    treat_macro_arguments_as_any_role(facts, item);

    let parent = &tree.items[item.parent];
    match (&parent.kind, &item.kind) {
        (Kind::Impl(_), _) => keep_a_member_that_is_called(facts, tree, parent, item),
        (Kind::TraitImpl(_), _) => keep_every_member_of_a_trait(facts, item),
        (Kind::Trait, _) => {
            keep_every_member_of_a_trait(facts, item);
            mention_the_trait_of_a_called_method(facts, parent, item);
        }
        // It stays as the parent of a member that does.
        (_, Kind::Impl(_)) => {}
        (_, Kind::TraitImpl(_)) => keep_a_trait_impl_with_its_type(facts, tree, item),
        (_, Kind::Module) => keep_a_module_that_is_in_a_path(facts, item),
        (_, Kind::Macro) => keep_a_macro_that_is_called(facts, item),
        (_, Kind::Unknown) => keep_an_unknown_item(facts, item),
        (_, Kind::Import(import)) => match tree.target_of(item.parent, import) {
            None => keep_an_import_that_may_be_a_trait_of_std(facts, item),
            Some(target) => {
                keep_a_mentioned_item(facts, item);
                keep_the_import_of_a_called_trait(facts, tree, item, target);
            }
        },
        (_, Kind::Type | Kind::Trait | Kind::Alias | Kind::Value) => {
            keep_a_mentioned_item(facts, item);
        }
    }
}

/// What stays needs what it names. The solution says only `count`:
///
///     pub fn count(..) -> usize { starts(..).count() }
///     pub fn starts(..) { .. }
fn mention_the_identifiers_of_kept_items<'a>(
    facts: &mut Facts<'a>,
    tree: &Tree<'a>,
    item: &Item<'a>,
) {
    let mentioned = match &item.kind {
        Kind::Import(import) => mentions::imported(import),
        _ => mentions::in_code(tree.code, item.own.clone()),
    };
    for identifier in mentioned {
        facts.when([Kept(item.id)]).then(identifier);
    }
}

/// An item cannot be printed without what is around it. Nobody says `more`:
///
///     mod more { impl crate::Input { pub fn is_done(&self) -> bool { .. } } }
fn keep_the_parent_of_a_kept_item(facts: &mut Facts, item: &Item) {
    facts.when([Kept(item.id)]).then(Kept(item.parent));
}

/// Once the paste defines a macro, a word in any macro's brackets may end up as anything that can
/// be called. Here `max` does not look like a method:
///
///     macro_rules! call { ($method:ident) => { point.$method() } }
///     call!(max);
fn treat_macro_arguments_as_any_role<'a>(facts: &mut Facts<'a>, item: &Item<'a>) {
    let defines_a_macro = Mentioned(Role::Item, "macro_rules");
    for role in [Role::Item, Role::Member, Role::Macro] {
        facts
            .when([defines_a_macro, Mentioned(Role::InMacro, item.name)])
            .then(Mentioned(role, item.name));
    }
}

/// The plain case. Its module must be named too, or a variable `count` would bring this in:
///
///     pub mod kmp { pub fn count(..) { .. } }
fn keep_a_mentioned_item<'a>(facts: &mut Facts<'a>, item: &Item<'a>) {
    facts.when([Kept(item.parent), Mentioned(Role::Item, item.name)]).then(Kept(item.id));
}

/// A path needs its module, even if nothing in that module is used:
///
///     use shared::views::*;
fn keep_a_module_that_is_in_a_path<'a>(facts: &mut Facts<'a>, module: &Item<'a>) {
    facts.when([Kept(module.parent), Mentioned(Role::Module, module.name)]).then(Kept(module.id));
}

/// A macro can be reached without its module. The solution says only `chmax!`:
///
///     mod macros { #[macro_export] macro_rules! chmax { .. } }
fn keep_a_macro_that_is_called<'a>(facts: &mut Facts<'a>, definition: &Item<'a>) {
    facts.when([Mentioned(Role::Macro, definition.name)]).then(Kept(definition.id));
}

/// We do not expand macros, so we cannot know that this call makes `fn two`:
///
///     pub mod made { constant!(two); }
fn keep_an_unknown_item(facts: &mut Facts, item: &Item) {
    facts.when([Kept(item.parent)]).then(Kept(item.id));
}

/// A trait's import is used without its name, and we do not know which of `std`'s names are traits:
///
///     use std::io::Read;
///     pub fn all(mut file: File) { file.read_to_end(..); }
fn keep_an_import_that_may_be_a_trait_of_std(facts: &mut Facts, import: &Item) {
    facts.when([Kept(import.parent)]).then(Kept(import.id));
}

/// A trait and its impls must agree on their members, so each is kept whole. Nobody says `next`:
///
///     impl Iterator for Batch { type Item = u64; fn next(&mut self) -> Option<u64> { .. } }
fn keep_every_member_of_a_trait(facts: &mut Facts, member: &Item) {
    facts.when([Kept(member.parent)]).then(Kept(member.id));
}

/// After `use shared::ext::*`, the solution says `.joined()` and never `Joined`:
///
///     pub trait Joined { fn joined(self) -> String; }
fn mention_the_trait_of_a_called_method<'a>(
    facts: &mut Facts<'a>,
    the_trait: &Item<'a>,
    member: &Item<'a>,
) {
    if let Some(needs) = may_be_called(member) {
        facts.when(needs).then(Mentioned(Role::Item, the_trait.name));
    }
}

/// A method call needs the import of its trait. This rule belongs to the import, so it applies
/// even while the trait's self-contained module is ignored. The solution mentions only `prelude`
/// and `.joined()`:
///
///     pub mod prelude { pub use crate::ext::Joined; }
fn keep_the_import_of_a_called_trait<'a>(
    facts: &mut Facts<'a>,
    tree: &Tree<'a>,
    import: &Item<'a>,
    target: &Item<'a>,
) {
    if let Kind::Trait = target.kind {
        for needs in tree.subtree(target).filter_map(may_be_called) {
            facts.when(needs.into_iter().chain([Kept(import.parent)])).then(Kept(import.id));
        }
    }
}

/// The facts that show that kept code may call this member of a trait. Returns `None` for a member
/// that cannot be called, such as a type.
fn may_be_called<'a>(member: &Item<'a>) -> Option<Vec<Fact<'a>>> {
    match member.kind {
        Kind::Value => Some(vec![Mentioned(Role::Member, member.name)]),
        // In `trait Joined { methods!(); }`, the macro may define a method with any name.
        Kind::Unknown => Some(Vec::new()),
        _ => None,
    }
}

/// An `impl` without a trait is kept member by member. `output.line(1)` needs only the first:
///
///     impl Output { pub fn line(..) { .. } pub fn row(..) { .. } }
fn keep_a_member_that_is_called<'a>(
    facts: &mut Facts<'a>,
    tree: &Tree<'a>,
    the_impl: &Item<'a>,
    member: &Item<'a>,
) {
    let mut needs = impl_applies(tree, the_impl);
    // A macro call, as in `impl Output { methods!(); }`, has no name to wait for.
    if let Kind::Value = member.kind {
        needs.push(Mentioned(Role::Member, member.name));
    }
    facts.when(needs).then(Kept(member.id));
}

/// A trait's impl works without being named. This one runs at the end of a block:
///
///     impl Drop for Output { fn drop(&mut self) { self.flush() } }
fn keep_a_trait_impl_with_its_type<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, item: &Item<'a>) {
    facts.when(impl_applies(tree, item)).then(Kept(item.id));
}

/// What must hold before an `impl` can matter. Rust demands that its first line name a type or a
/// trait of the library, so one of its words must be a kept type. Where its own module declares
/// its type or its trait, we know which word that is, and wait for it. So this waits for `Sum`:
///
///     pub struct Sum;
///     impl Monoid for Sum { .. }
fn impl_applies<'a>(tree: &Tree<'a>, the_impl: &Item<'a>) -> Vec<Fact<'a>> {
    let mut needs = vec![MentionsKeptType(the_impl.id)];
    if let Kind::Impl(subjects) | Kind::TraitImpl(subjects) = &the_impl.kind {
        let declared = subjects.iter().filter(|name| tree.declares_type(the_impl.parent, name));
        needs.extend(declared.map(|name| IsKeptType(name)));
    }
    needs
}
