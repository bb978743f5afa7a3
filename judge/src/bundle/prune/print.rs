//! The last step of pruning. It removes the items that were not kept from the library's text.

use super::items::{Id, Item, Kind, Tree};
use crate::bundle::code::Code;
use crate::bundle::{boundaries, imports};
use crate::text::Edit;
use std::collections::HashMap;
use std::ops::Range;

pub fn only(tree: &Tree, is_kept: impl Fn(Id) -> bool) -> Vec<Edit> {
    // A `use` declaration has one item for each imported name. These items share the same tokens,
    // so they are grouped and edited together.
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
    edits
}

/// Removes the entries of a `use` group that contain no `kept` import. If nothing in an inner group
/// is kept, the whole group is removed. Leaving `ds::{}` here would fail if the module `ds` is
/// dropped:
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

/// Adds a `// mod NAME` comment after a module's closing brace, if the brace ends its line. This
/// helps the reader, because module bodies are not indented in a bundle.
fn label_end(code: &Code, module: &Item) -> Option<Edit> {
    let end = code.span(module.tokens.clone()).end;
    code.source[end..]
        .starts_with('\n')
        .then(|| Edit::insert(end, format!(" // mod {}", module.name)))
}
