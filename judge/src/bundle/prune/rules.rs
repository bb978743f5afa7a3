//! The main pruning rules, which say when each kind of item is kept in the bundle. A name is
//! *mentioned* if it appears in the solution or in a kept item. The comment on each rule shows code
//! that would break without the rule.

use super::calls::Macros;
use super::facts::Fact::{IsKeptType, Kept, Mentioned, MentionsKeptType};
use super::facts::{Fact, Facts, Role};
use super::items::{Item, Kind, Tree};
use super::mentions;
use crate::bundle::code::Code;

pub fn add<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, macros: &Macros, item: &Item<'a>) {
    mention_the_identifiers_of_kept_items(facts, tree, macros, item);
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
        // An impl without a trait needs no rule of its own. It is kept when one of its members is
        // kept.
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

/// The identifiers in a kept item count as mentioned. Here the solution mentions only `count`, but
/// it needs `starts` too:
///
///     pub fn count(..) -> usize { starts(..).count() }
///     pub fn starts(..) { .. }
fn mention_the_identifiers_of_kept_items<'a>(
    facts: &mut Facts<'a>,
    tree: &Tree<'a>,
    macros: &Macros,
    item: &Item<'a>,
) {
    let mentioned = match &item.kind {
        Kind::Import(import) => mentions::imported(import),
        _ => mentions::in_code(tree.code, item.own.clone(), macros),
    };
    for identifier in mentioned {
        facts.when([Kept(item.id)]).then(identifier);
    }
}

/// A kept item needs the impl or module that encloses it. Here no code mentions `more`, but
/// `is_done` cannot be kept without it:
///
///     mod more { impl crate::Input { pub fn is_done(&self) -> bool { .. } } }
fn keep_the_parent_of_a_kept_item(facts: &mut Facts, item: &Item) {
    facts.when([Kept(item.id)]).then(Kept(item.parent));
}

/// A user-defined macro can use its argument as a function, a method or another macro. So if the
/// bundle defines any macro, an identifier inside such a macro counts as all three. Here `max` does
/// not look like a method call, but it becomes one:
///
///     macro_rules! call { ($method:ident) => { point.$method() } }
///     call!(max);
fn treat_macro_arguments_as_any_role<'a>(facts: &mut Facts<'a>, item: &Item<'a>) {
    let defines_a_macro = Mentioned(Role::Item, "macro_rules");
    for role in [Role::Item, Role::Member, Role::SelfOnlyMethod, Role::Macro] {
        facts
            .when([defines_a_macro, Mentioned(Role::InMacro, item.name)])
            .then(Mentioned(role, item.name));
    }
}

/// An item is kept if its name is mentioned and its module is kept. Without the second condition,
/// any variable named `count` would keep this function:
///
///     pub mod kmp { pub fn count(..) { .. } }
fn keep_a_mentioned_item<'a>(facts: &mut Facts<'a>, item: &Item<'a>) {
    facts.when([Kept(item.parent), Mentioned(Role::Item, item.name)]).then(Kept(item.id));
}

/// A module that appears in a path is kept, even if none of its items is used:
///
///     use shared::views::*;
fn keep_a_module_that_is_in_a_path<'a>(facts: &mut Facts<'a>, module: &Item<'a>) {
    facts.when([Kept(module.parent), Mentioned(Role::Module, module.name)]).then(Kept(module.id));
    // A macro may use its argument as a module, as in `$module::count(..)`. If the solution or any
    // kept item has such a path, we assume that every identifier in their macros and macro calls
    // may name a module.
    let as_argument = [Mentioned(Role::Module, "$"), Mentioned(Role::InMacro, module.name)];
    facts.when(as_argument).then(Mentioned(Role::Module, module.name));
}

/// A macro is kept if it is called, because a call need not mention its module. Here the solution
/// mentions only `chmax!`:
///
///     mod macros { #[macro_export] macro_rules! chmax { .. } }
fn keep_a_macro_that_is_called<'a>(facts: &mut Facts<'a>, definition: &Item<'a>) {
    facts.when([Mentioned(Role::Macro, definition.name)]).then(Kept(definition.id));
}

/// An unrecognised item is kept whenever its parent is. We do not expand macros, so we cannot know
/// that this call defines `fn two`:
///
///     pub mod made { constant!(two); }
fn keep_an_unknown_item(facts: &mut Facts, item: &Item) {
    facts.when([Kept(item.parent)]).then(Kept(item.id));
}

/// If we cannot tell which library item an import refers to, it is kept whenever its module is. It
/// may be a trait from `std`, whose methods are called without mentioning its name:
///
///     use std::io::Read;
///     pub fn all(mut file: File) { file.read_to_end(..); }
fn keep_an_import_that_may_be_a_trait_of_std(facts: &mut Facts, import: &Item) {
    facts.when([Kept(import.parent)]).then(Kept(import.id));
}

/// A kept trait or trait impl keeps all its members, because an impl must have the members that its
/// trait requires. Here no code mentions `next`:
///
///     impl Iterator for Batch { type Item = u64; fn next(&mut self) -> Option<u64> { .. } }
fn keep_every_member_of_a_trait(facts: &mut Facts, member: &Item) {
    facts.when([Kept(member.parent)]).then(Kept(member.id));
}

/// A call of a trait's method counts as a mention of that trait. After `use shared::ext::*`, the
/// solution can call `.joined()` without ever mentioning `Joined`:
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

/// Keeps the import of a trait if kept code calls one of the trait's methods. In this example, the
/// `pub use` line is the only code that mentions the module `ext`. If that line were not kept, the
/// rule in `self_contained.rs` would drop `ext` as unused:
///
///     pub mod ext { pub trait Joined { fn joined(&self) -> String; } .. }
///     pub mod prelude { pub use crate::ext::Joined; }
///     // The solution:
///     use shared::prelude::*; .. numbers.joined() ..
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

/// Returns the conditions under which this member of a trait counts as called. Returns `None` for a
/// member that cannot be called, such as an associated type.
fn may_be_called<'a>(member: &Item<'a>) -> Option<Vec<Fact<'a>>> {
    match member.kind {
        Kind::Value => Some(vec![Mentioned(Role::Member, member.name)]),
        // In `trait Joined { methods!(); }`, the macro may define a method with any name.
        Kind::Unknown => Some(Vec::new()),
        _ => None,
    }
}

/// In an `impl` without a trait, each member is kept only if it is mentioned. Here `output.line(1)`
/// keeps `line` but not `row`:
///
///     impl Output { pub fn line(..) { .. } pub fn row(..) { .. } }
fn keep_a_member_that_is_called<'a>(
    facts: &mut Facts<'a>,
    tree: &Tree<'a>,
    the_impl: &Item<'a>,
    member: &Item<'a>,
) {
    let mut needs = impl_applies(tree, the_impl);
    // A function or a constant is kept only if its name is mentioned. We cannot tell which names a
    // macro call defines, as in `impl Output { methods!(); }`. So such a call is kept whenever the
    // impl's type is kept.
    if let Kind::Value = member.kind {
        needs.push(Mentioned(role_of_member(tree.code, member), member.name));
    }
    facts.when(needs).then(Kept(member.id));
}

/// A call with an argument cannot refer to a method whose only parameter is `self`. Here
/// `output.line(1)` keeps only the second method:
///
///     impl Reader { pub fn line(&mut self) -> Vec<u8> { .. } }
///     impl Writer { pub fn line(&mut self, value: impl Display) { .. } }
fn role_of_member(code: &Code, member: &Item) -> Role {
    let name = code.keyword(member.tokens.start) + 1;
    let has_only_self = code.find(name..member.tokens.end, "(").map_or(false, |open| {
        let parameters = open..code.after(open);
        code.has(name - 1, "fn")
            && code.has(parameters.end - 2, "self )")
            && code.find(parameters, ",").is_none()
    });
    if has_only_self {
        Role::SelfOnlyMethod
    } else {
        Role::Member
    }
}

/// A trait impl is kept with its type, because code can use it without mentioning it. This one runs
/// whenever an `Output` goes out of scope:
///
///     impl Drop for Output { fn drop(&mut self) { self.flush() } }
fn keep_a_trait_impl_with_its_type<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, item: &Item<'a>) {
    facts.when(impl_applies(tree, item)).then(Kept(item.id));
}

/// Returns the conditions for keeping an `impl`.
///
/// An impl is needed only if its header mentions a kept type or trait. Also, the impl's own module
/// may declare the trait or the type that the impl is for. In that case, the declared name must
/// belong to a kept type or trait. So the impl below is dropped if `Sum` is unused, even if
/// `Monoid` is kept:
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
