//! The text of the items that are kept.

use super::items::{Id, Kind, Tree, ROOT};
use crate::bundle::code::{apply, Edit};
use crate::bundle::tokens::word_len;
use std::collections::BTreeSet;
use std::ops::Range;

/// An item at the library's root, such as a whole module.
#[derive(Clone)]
pub struct Part {
    pub name: String,
    /// Starts with the line breaks that come before it.
    pub text: String,
}

pub struct Printer<'a> {
    pub tree: &'a Tree<'a>,
    pub kept: &'a BTreeSet<Id>,
}

impl<'a> Printer<'a> {
    /// The kept items of a module or an `impl`. A module's own items come before its
    /// submodules, unless one of those lends it macros.
    pub fn parts(&self, parent: Id) -> Vec<Part> {
        let (items, code) = (&self.tree.items, self.tree.code);
        let mut children = items[parent].children.clone();
        children.retain(|&id| !items[id].tokens.is_empty());
        if children.iter().all(|&id| code.find(items[id].header.clone(), "macro_use").is_none()) {
            children.sort_by_key(|&id| matches!(items[id].kind, Kind::Module));
        }
        let (mut parts, mut blank_line, mut printed) = (Vec::new(), false, 0..0);
        for id in children {
            let item = &items[id];
            blank_line |= self.source(item.tokens.clone()).starts_with("\n\n");
            blank_line |= matches!(item.kind, Kind::Module);
            // The names of one `use` share their tokens.
            if self.kept.contains(&id) && item.tokens != printed {
                let breaks = if std::mem::take(&mut blank_line) && !parts.is_empty() {
                    "\n\n"
                } else {
                    "\n"
                };
                let text = self.item(id);
                parts.push(Part {
                    name: item.name.into(),
                    text: breaks.to_string() + text.trim_start_matches('\n'),
                });
                printed = item.tokens.clone();
            }
            blank_line &= item.tokens != printed;
        }
        parts
    }

    fn item(&self, id: Id) -> String {
        let item = &self.tree.items[id];
        match item.kind {
            Kind::Module | Kind::Impl { .. } => self.block(id),
            Kind::Import(_) => self.import(id),
            _ => self.source(item.tokens.clone()).into(),
        }
    }

    fn block(&self, id: Id) -> String {
        let item = &self.tree.items[id];
        let opening = self.source(item.tokens.start..item.header.end + 1);
        // Comments that stand apart at the root are about the library's files.
        let opening = match opening.split_once("\n\n").filter(|_| item.parent == ROOT) {
            Some((_, rest)) => rest.trim_start(),
            None => opening,
        };
        let gap = if opening.ends_with('{') { "" } else { "\n" };
        let body: String = self.parts(id).into_iter().map(|part| part.text).collect();
        match item.kind {
            Kind::Module => format!("{opening}{gap}{body}\n}} // mod {}", item.name),
            _ => format!("{opening}{gap}{body}\n}}"),
        }
    }

    /// A `use` without the names that are not kept.
    fn import(&self, id: Id) -> String {
        let (items, code) = (&self.tree.items, self.tree.code);
        let span = code.span_with_comments(items[id].tokens.clone());
        let mut edits = Vec::new();
        for &other in &items[items[id].parent].children {
            match &items[other].kind {
                Kind::Import(import)
                    if items[other].tokens == items[id].tokens && !self.kept.contains(&other) =>
                {
                    let Range { start, end } = import.tokens;
                    let end = end + code.has(end, ",") as usize;
                    let span =
                        code.tokens[start].start - span.start..code.tokens[end].start - span.start;
                    edits.push(Edit { span, text: String::new() });
                }
                _ => {}
            }
        }
        let text = apply(&code.source[span], edits).replace(", }", "}");
        // A name that is left alone needs no braces.
        match text.strip_suffix("};").and_then(|text| text.rsplit_once('{')) {
            Some((path, name)) if word_len(name) == name.len() && !matches!(name, "" | "self") => {
                format!("{path}{name};")
            }
            _ => text,
        }
    }

    fn source(&self, tokens: Range<usize>) -> &'a str {
        &self.tree.code.source[self.tree.code.span_with_comments(tokens)]
    }
}
