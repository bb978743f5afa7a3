//! The part of `shared` that a solution needs, as one module.

use super::paths::{names_shared, names_taken};
use super::tokens::{self, Code, Kind};
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Name<'a> {
    /// Something at the top of `shared`.
    Item(&'a str),
    /// One module may add a method to another's type, and no path then leads to it.
    Method(&'a str),
}

type Names<'a> = BTreeSet<Name<'a>>;

/// An item at the top of `lib.rs`.
struct Item<'a> {
    text: &'a str,
    /// The names by which it is asked for; `None` if it goes into every bundle.
    offers: Option<Names<'a>>,
    needs: Names<'a>,
}

/// Empty if the solution does not mention `shared`.
pub fn needed_by(solution: &str, shared: &str) -> String {
    let code = Code::new(solution);
    let is_root = |index| names_shared(&code, index);
    let has_own = (0..code.tokens.len()).any(|index| code.has(index, "mod shared"));
    if has_own || !(0..code.tokens.len()).any(is_root) {
        return String::new();
    }
    let (items, mut wanted) = (items(shared), needs(&code, names_taken(&code, is_root)));
    let is_wanted = |item: &Item, wanted: &Names| {
        item.offers.as_ref().map_or(true, |offers| !offers.is_disjoint(wanted))
    };
    // No chain of needs is longer than the list.
    for item in items.iter().cycle().take(items.len() * items.len()) {
        if is_wanted(item, &wanted) {
            wanted.extend(&item.needs);
        }
    }
    let kept = items.iter().filter(|item| is_wanted(item, &wanted));
    let kept: Vec<String> = kept.map(|item| compact(item.text).trim().into()).collect();
    format!("\n#[allow(dead_code, unused_imports)]\nmod shared {{\n\n{}\n}}\n", kept.join("\n\n"))
}

fn items(shared: &str) -> Vec<Item<'_>> {
    let code = Code::new(shared);
    let (mut items, mut index) = (Vec::new(), 0);
    while index < code.tokens.len() {
        let (keyword, end) = (code.keyword(index), code.item_end(index).max(index + 1));
        let text = &shared[code.span_with_comments(index..end)];
        let inside = Code::new(text);
        let words = || inside.tokens.iter().map(|token| token.text).collect();
        let has_macros = (index..keyword).any(|at| code.has(at, "macro_use"));
        items.push(match code.text(keyword) {
            "mod" => {
                let offers = added_methods(&inside).chain([Name::Item(code.text(keyword + 1))]);
                let taken = names_taken(&inside, |at| matches!(inside.text(at), "super" | "crate"));
                Item {
                    text,
                    offers: (!has_macros).then(|| offers.collect()),
                    needs: needs(&inside, taken),
                }
            }
            "use" if !text.contains('*') => {
                let last =
                    (keyword..end).filter(|&at| matches!(code.text(at + 1), "," | "}" | ";"));
                let offers = last.map(|at| Name::Item(code.text(at))).collect();
                Item { text, offers: Some(offers), needs: needs(&inside, words()) }
            }
            _ => Item { text, offers: None, needs: needs(&inside, words()) },
        });
        index = end;
    }
    items
}

/// The items `taken`, and every method that `code` may call.
fn needs<'a>(code: &Code<'a>, taken: BTreeSet<&'a str>) -> Names<'a> {
    let calls = (0..code.tokens.len()).filter(|&at| matches!(code.text(at), "." | "::"));
    calls
        .map(|at| Name::Method(code.text(at + 1)))
        .chain(taken.into_iter().map(Name::Item))
        .collect()
}

/// The public functions in each `impl Type` whose type another module defines.
fn added_methods<'a: 'b, 'b>(code: &'b Code<'a>) -> impl Iterator<Item = Name<'a>> + 'b {
    let defines = |name| {
        (0..code.tokens.len())
            .any(|at| matches!(code.text(at), "struct" | "enum") && code.has(at + 1, name))
    };
    (0..code.tokens.len())
        .filter(move |&at| {
            code.has(at, "impl") && code.has(at + 2, "{") && !defines(code.text(at + 1))
        })
        .flat_map(|at| at + 2..code.after(at + 2))
        .filter(|&at| code.has(at, "pub") && code.has(code.keyword(at), "fn"))
        .map(|at| Name::Method(code.text(code.keyword(at) + 1)))
}

/// Indents with tabs, drops doc comments with their doctests, and keeps plain comments.
fn compact(source: &str) -> String {
    let tokens = tokens::split(source);
    let (mut text, mut after_docs) = (String::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        let is_docs =
            token.kind == Kind::Comment && matches!(token.text.get(..3), Some("///" | "//!"));
        let starts_path = tokens.get(index + 1).map(|next| next.text) == Some("::");
        match token.kind {
            Kind::Comment if is_docs => {}
            Kind::Space if after_docs => {}
            Kind::Space => text += &token.text.replace("    ", "\t"),
            Kind::Word if token.text == "crate" && starts_path => text += "crate::shared",
            _ => text += token.text,
        }
        after_docs = is_docs;
    }
    text
}
