//! When each kind of item stays.

use super::facts::{Fact::*, Facts, Role, Sort};
use super::items::{Id, Item, Kind, Tree, ROOT};
use super::words;
use crate::bundle::code::Place;

/// With these attributes, the linker uses an item that no code names.
const LINKED: [&str; 4] = ["global_allocator", "no_mangle", "export_name", "link_section"];

pub fn of<'a>(tree: &Tree<'a>) -> Facts<'a> {
    let mut facts = Facts::default();
    facts.add(&[], Stays(ROOT));
    for (id, item) in tree.items.iter().enumerate().skip(ROOT + 1) {
        add_needs(&mut facts, tree, id, item);
        add_words(&mut facts, tree, id, item);
        add_hidden(&mut facts, tree, id, item);
    }
    facts
}

/// What calls for the item.
fn add_needs<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, id: Id, item: &Item<'a>) {
    let parent = &tree.items[item.parent];
    let (in_scope, said) = (Stays(item.parent), |role| Said(role, item.name));
    let needs = match (&parent.kind, &item.kind) {
        // An `impl` without a trait is kept member by member.
        (Kind::Impl, Kind::Value) => vec![Names(item.parent, Sort::Type), said(Role::Member)],
        (Kind::Impl, _) => vec![Names(item.parent, Sort::Type)],
        (_, Kind::Impl) => return,
        // It needs its type and its trait, where its own module declares them. If it declares
        // neither, still one of the `impl`'s words is the library's, so any of them will do.
        (_, Kind::TraitImpl(subjects)) => {
            let own = subjects.iter().filter(|name| tree.declares_type(item.parent, name));
            own.map(|name| Is(name, Sort::Type)).chain([Names(id, Sort::Type)]).collect()
        }
        // A trait is kept whole, and to call one of its members is to name it.
        (Kind::Trait, _) => {
            let call = Vec::from_iter((!item.name.is_empty()).then(|| said(Role::Member)));
            facts.add(&call, Said(Role::Item, parent.name));
            vec![in_scope]
        }
        (Kind::TraitImpl(_), _) | (_, Kind::Unknown) => vec![in_scope],
        (_, Kind::Import(import)) if !tree.is_own(item.parent, import) => vec![in_scope],
        (_, Kind::Module) => vec![in_scope, said(Role::Module)],
        // `#[macro_use]` and `#[macro_export]` reach a macro without naming its module.
        (_, Kind::Macro) => vec![said(Role::Macro)],
        _ => vec![in_scope, said(Role::Item)],
    };
    facts.add(&needs, Stays(id));
    for role in [Role::Item, Role::Member, Role::Macro] {
        facts.add(&[said(Role::Loose), Said(Role::Item, "macro_rules")], said(role));
    }
}

/// What the item calls for.
fn add_words<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, id: Id, item: &Item<'a>) {
    facts.add(&[Stays(id)], Stays(item.parent));
    let said = match &item.kind {
        Kind::Import(import) => words::imported(import),
        _ => words::said_in(tree.code, item.own.clone()),
    };
    for fact in said {
        facts.add(&[Stays(id)], fact);
        if let Said(Role::Item, word) = fact {
            facts.add(&[Is(word, Sort::Type)], Names(id, Sort::Type));
            facts.add(&[Is(word, Sort::Impl)], Names(id, Sort::Impl));
            // Once a macro has `struct $name`, any word that a macro is given may be a type.
            facts.add(&[Is("$", Sort::Type), Said(Role::Loose, word)], Is(word, Sort::Type));
        }
    }
    match (&tree.items[item.parent].kind, &item.kind) {
        (_, Kind::Type | Kind::Trait) => facts.add(&[Stays(id)], Is(item.name, Sort::Type)),
        // These stand for whatever they name.
        (Kind::Module, Kind::Alias | Kind::Import(_) | Kind::Macro) => {
            for sort in [Sort::Type, Sort::Impl] {
                facts.add(&[Names(id, sort)], Is(item.name, sort));
            }
        }
        (Kind::Module, Kind::Unknown) => facts.add(&[Names(id, Sort::Type)], Stays(id)),
        _ => facts.add(&[Names(id, Sort::Type), Names(id, Sort::Impl)], Stays(id)),
    }
}

/// What lies inside the item. An `impl` counts even in a function that is never called.
fn add_hidden<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, id: Id, item: &Item<'a>) {
    let (code, mut impl_end) = (tree.code, 0);
    for index in item.own.clone() {
        let starts_item = matches!(code.before(index, 1), "{" | "}" | ";" | "]" | "unsafe");
        let in_macro = code.place(index) != Place::Plain;
        match code.text(index) {
            "impl" if in_macro || starts_item && !item.name.is_empty() => {
                facts.add(&[], Names(id, Sort::Impl));
                impl_end = code.item_end(index);
            }
            // Inside an `impl`, a `type` is only a member.
            "struct" | "enum" | "union" | "trait" | "type" if in_macro && index > impl_end => {
                facts.add(&[Stays(id)], Is(code.text(index + 1), Sort::Type));
            }
            // An `impl` for `<A as B>::C` may be for any type.
            "as" if matches!(item.kind, Kind::TraitImpl(_)) => {
                facts.add(&[], Names(id, Sort::Type))
            }
            word if LINKED.contains(&word) => {
                facts.add(&[], Names(id, Sort::Type));
                facts.add(&[], Names(id, Sort::Impl));
            }
            _ => {}
        }
    }
}
