//! The part of `shared` that a solution needs, as one module.

use super::paths::{names_shared, names_taken};
use super::tokens::{self, Code, Kind};
use std::collections::BTreeSet;

/// An item at the top of `lib.rs`.
struct Item<'a> {
    text: &'a str,
    /// The names by which it is asked for; `None` if it goes into every bundle.
    offers: Option<BTreeSet<&'a str>>,
    needs: BTreeSet<&'a str>,
}

/// Empty if the solution does not mention `shared`.
pub fn needed_by(solution: &str, shared: &str) -> String {
    let code = Code::new(solution);
    let is_root = |index| names_shared(&code, index);
    let has_own = (0..code.tokens.len()).any(|index| code.has(index, "mod shared"));
    if has_own || !(0..code.tokens.len()).any(is_root) {
        return String::new();
    }
    let (items, mut wanted) = (items(shared), names_taken(&code, is_root));
    let is_wanted = |item: &Item, wanted: &BTreeSet<&str>| {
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
        let in_group_end = |at: usize| matches!(code.text(at + 1), "," | "}" | ";");
        let has_macros = (index..keyword).any(|at| code.has(at, "macro_use"));
        items.push(match code.text(keyword) {
            "mod" => Item {
                text,
                offers: (!has_macros).then(|| [code.text(keyword + 1)].into()),
                needs: names_taken(&inside, |at| matches!(inside.text(at), "super" | "crate")),
            },
            "use" if !text.contains('*') => {
                let offers = (keyword..end).filter(|&at| in_group_end(at)).map(|at| code.text(at));
                Item { text, offers: Some(offers.collect()), needs: words() }
            }
            _ => Item { text, offers: None, needs: words() },
        });
        index = end;
    }
    items
}

/// Indents with tabs, drops the API docs with their doctests, and keeps other comments.
fn compact(source: &str) -> String {
    let tokens = tokens::split(source);
    let (mut text, mut after_docs) = (String::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        let is_docs = token.kind == Kind::Comment && token.text.starts_with("///");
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
