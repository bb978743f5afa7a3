//! Keeps what hides an `impl` for a type that stays: a macro call, or even a function that is
//! never called. The `impl` may name its type through aliases and other macros.

use super::facts::{Fact, Fact::*, Facts, Role, Sort};
use super::items::{Id, Item, Kind, Tree, ROOT};
use crate::bundle::code::{Code, Place};

/// With these attributes, the linker uses an item that no code names.
const LINKED: [&str; 4] = ["global_allocator", "no_mangle", "export_name", "link_section"];

pub fn add<'a>(facts: &mut Facts<'a>, tree: &Tree<'a>, id: Id, item: &Item<'a>) {
    let names_type = Names(id, Sort::Type);
    match (&tree.items[item.parent].kind, &item.kind) {
        (_, Kind::Type | Kind::Trait) => facts.add(&[Stays(id)], is_type(item.name)),
        // These stand for whatever they name.
        (Kind::Module, Kind::Alias) => facts.add(&[names_type], is_type(item.name)),
        (Kind::Module, Kind::Macro) => {
            pass_on(facts, |sort| Names(id, sort), |sort| Is(Role::Macro, item.name, sort))
        }
        (Kind::Module, Kind::Import(import)) => {
            let source = import.path.last().copied().unwrap_or_default();
            for role in [Role::Item, Role::Macro] {
                pass_on(facts, |sort| Is(role, source, sort), |sort| Is(role, item.name, sort));
            }
        }
        (Kind::Module, Kind::Unknown) => facts.add(&[names_type], Stays(id)),
        _ => facts.add(&[names_type, Names(id, Sort::Impl)], Stays(id)),
    }
    look_inside(facts, tree.code, id, item);
}

fn look_inside<'a>(facts: &mut Facts<'a>, code: &Code<'a>, id: Id, item: &Item<'a>) {
    // The members of the last `impl` that was met. Their words cannot say what it is for.
    let mut members = 0..0;
    for index in item.own.clone() {
        let in_macro = code.place(index) != Place::Plain;
        let starts_item = matches!(code.before(index, 1), "{" | "}" | "(" | ";" | "]" | "unsafe");
        match code.text(index) {
            "impl" if in_macro || starts_item && !item.name.is_empty() => {
                facts.add(&[], Names(id, Sort::Impl));
                let end = code.item_end(index);
                members =
                    code.outermost(index..end).last().filter(|_| starts_item).unwrap_or(end)..end;
            }
            word if LINKED.contains(&word) => {
                pass_on(facts, |_| Stays(ROOT), |sort| Names(id, sort))
            }
            _ if code.is_macro_call(index) => add_call(facts, code, id, index),
            _ if members.contains(&index) || code.before(index, 1) == "$" => {}
            "struct" | "enum" | "union" | "trait" | "type" if in_macro => {
                match code.text(index + 1) {
                    "$" => facts.add(&[], Names(id, Sort::TypeMaker)),
                    name => facts.add(&[Stays(id)], is_type(name)),
                }
            }
            // An `impl` for `<A as B>::C` may be for any type.
            "as" if matches!(item.kind, Kind::TraitImpl(_)) => {
                facts.add(&[], Names(id, Sort::Type))
            }
            word => facts.add(&[is_type(word)], Names(id, Sort::Type)),
        }
    }
}

/// A macro may take any word that it is given for a type, or for another macro to call.
fn add_call<'a>(facts: &mut Facts<'a>, code: &Code<'a>, id: Id, call: usize) {
    let makes_types = Is(Role::Macro, code.text(call), Sort::TypeMaker);
    let words = (call..code.after(call + 2)).filter(|&at| code.is_word(at)).map(|at| code.text(at));
    for word in words.filter(|word| !matches!(*word, "impl" | "for")) {
        pass_on(facts, |sort| Is(Role::Macro, word, sort), |sort| Names(id, sort));
        facts.add(&[is_type(word)], Names(id, Sort::Type));
        facts.add(&[Stays(id), makes_types], is_type(word));
    }
}

fn pass_on<'a>(
    facts: &mut Facts<'a>,
    from: impl Fn(Sort) -> Fact<'a>,
    to: impl Fn(Sort) -> Fact<'a>,
) {
    for sort in [Sort::Type, Sort::Impl, Sort::TypeMaker] {
        facts.add(&[from(sort)], to(sort));
    }
}

fn is_type(word: &str) -> Fact<'_> {
    Is(Role::Item, word, Sort::Type)
}
