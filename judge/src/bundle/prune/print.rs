//! The library's text without the items that went.

use super::items::{Id, Item, Kind, Tree};
use crate::bundle::code::Code;
use crate::bundle::edit::{apply, Edit};
use crate::bundle::{boundaries, imports};
use std::collections::HashMap;
use std::ops::Range;

pub fn only(tree: &Tree, is_kept: impl Fn(Id) -> bool) -> String {
    // The names of one `use` are several items that share their tokens, and are printed together.
    let mut by_tokens: HashMap<&Range<usize>, Vec<&Item>> = HashMap::new();
    for item in tree.below_root().filter(|item| is_kept(item.parent)) {
        by_tokens.entry(&item.tokens).or_default().extend(is_kept(item.id).then_some(item));
    }
    let (code, mut edits) = (tree.code, Vec::new());
    for (tokens, kept) in by_tokens {
        match kept.first() {
            None => edits.push(boundaries::remove(code, tokens.clone())),
            Some(Item { kind: Kind::Import(_), .. }) => {
                edits.extend(remove_other_imports(code, tokens.clone(), &kept));
            }
            Some(module @ Item { kind: Kind::Module, .. }) => edits.extend(label_end(code, module)),
            Some(_) => {}
        }
    }
    apply(code.source, edits)
}

/// Removes each entry in the braces of `entry` that holds no `kept` import. An inner group goes as
/// a whole, as even an empty `ds::{}` needs its module:
///
///     pub use crate::{ds::{Bit, Dsu}, math::one};
fn remove_other_imports(code: &Code, entry: Range<usize>, kept: &[&Item]) -> Vec<Edit> {
    let group = code.outermost(entry).find(|&at| code.has(at, "{"));
    let mut edits = Vec::new();
    for inner in group.map_or(Vec::new(), |open| imports::entries(code, open)) {
        let is_inside = |item: &&Item| matches!(&item.kind, Kind::Import(it) if inner.contains(&it.tokens.start));
        if kept.iter().any(is_inside) {
            edits.extend(remove_other_imports(code, inner, kept));
        } else {
            let next = inner.end + code.has(inner.end, ",") as usize;
            edits.push(Edit::delete(code.tokens[inner.start].start..code.tokens[next].start));
        }
    }
    edits
}

/// A module's body is not indented, so its last brace gets its name, if that brace ends its line.
fn label_end(code: &Code, module: &Item) -> Option<Edit> {
    let end = code.span(module.tokens.clone()).end;
    code.source[end..]
        .starts_with('\n')
        .then(|| Edit::insert(end, format!(" // mod {}", module.name)))
}
