//! When each kind of item stays.

use super::facts::{Fact::*, Facts, Role, Sort};
use super::items::{Id, Item, Kind, Tree, ROOT};
use super::{hidden, words};

pub fn of<'a>(tree: &Tree<'a>) -> Facts<'a> {
    let mut facts = Facts::default();
    facts.add(&[], Stays(ROOT));
    for (id, item) in tree.items.iter().enumerate().skip(ROOT + 1) {
        let said = match &item.kind {
            Kind::Import(import) => words::imported(import),
            _ => words::said_in(tree.code, item.own.clone()),
        };
        for fact in said.into_iter().chain([Stays(item.parent)]) {
            facts.add(&[Stays(id)], fact);
        }
        add_needs(&mut facts, tree, id, item);
        hidden::add(&mut facts, tree, id, item);
    }
    facts
}

fn add_needs<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, id: Id, item: &Item<'a>) {
    let parent = &tree.items[item.parent];
    let (in_scope, said) = (Stays(item.parent), |role| Said(role, item.name));
    // An `impl` needs its type and its trait, where its own module declares them. If it declares
    // neither, still one word of its first line is the library's, so any of them will do.
    let applies = |id: Id, subjects: &[&'a str]| {
        let own = subjects.iter().filter(|name| tree.declares_type(tree.items[id].parent, name));
        let own = own.map(|name| Is(Role::Item, name, Sort::Type));
        own.chain([Names(id, Sort::Type)]).collect::<Vec<_>>()
    };
    let call = Vec::from_iter(matches!(item.kind, Kind::Value).then(|| said(Role::Member)));
    let needs = match (&parent.kind, &item.kind) {
        // An `impl` without a trait is kept member by member.
        (Kind::Impl(subjects), _) => [applies(item.parent, subjects), call].concat(),
        (_, Kind::Impl(_)) => return,
        (_, Kind::TraitImpl(subjects)) => applies(id, subjects),
        // A trait is kept whole, and to call one of its members is to name it.
        (Kind::Trait, Kind::Value | Kind::Unknown) => {
            facts.add(&call, Said(Role::Item, parent.name));
            vec![in_scope]
        }
        (Kind::Trait | Kind::TraitImpl(_), _) | (_, Kind::Unknown) => vec![in_scope],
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
