//! The library's text without the items that went.

use super::items::{Id, Kind, Tree, ROOT};
use crate::bundle::code::{apply, Edit};
use std::collections::HashSet;

pub fn only(tree: &Tree, stays: impl Fn(Id) -> bool) -> String {
    let (code, mut edits) = (tree.code, Vec::new());
    let items = || tree.items.iter().enumerate().skip(ROOT + 1);
    // The names of one `use` share their tokens, which go with the last of them.
    let kept: HashSet<_> = items().filter(|&(id, _)| stays(id)).map(|(_, it)| &it.tokens).collect();
    for (id, item) in items().filter(|(_, item)| stays(item.parent)) {
        let end = code.span(item.tokens.clone()).end;
        match &item.kind {
            _ if !kept.contains(&item.tokens) => edits.push(code.remove(item.tokens.clone())),
            Kind::Import(import) if !stays(id) => {
                let next = import.tokens.end + code.has(import.tokens.end, ",") as usize;
                let span = code.tokens[import.tokens.start].start..code.tokens[next].start;
                edits.push(Edit { span, text: String::new() });
            }
            Kind::Module if code.source[end..].starts_with('\n') => {
                edits.push(Edit::insert(end, format!(" // mod {}", item.name)));
            }
            _ => {}
        }
    }
    edits.dedup_by_key(|edit| edit.span.clone());
    apply(code.source, edits)
}
