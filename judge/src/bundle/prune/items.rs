//! The library as a tree of items.

use super::imports::{self, Import};
use crate::bundle::code::Code;
use std::ops::Range;

/// An index into `Tree::items`.
pub type Id = usize;
/// The library's root.
pub const ROOT: Id = 0;
/// Stands for the whole solution: one scope with the imports of all its modules.
pub const SOLUTION: Id = 1;

pub enum Kind<'a> {
    Module,
    /// One name of a `use`. Those from inside a function count as their module's.
    Import(Import<'a>),
    /// A struct, an enum or a union.
    Type,
    Trait,
    /// A function, a constant, a static or a type alias.
    Named,
    Macro,
    /// `impl Type`, which is kept member by member.
    Impl {
        of: Vec<&'a str>,
    },
    /// `impl Trait for Type`, which is kept whole.
    TraitImpl,
    /// Anything else, such as a macro's invocation. What it defines is in doubt.
    Opaque,
}

pub struct Item<'a> {
    pub kind: Kind<'a>,
    pub name: &'a str,
    pub parent: Id,
    pub children: Vec<Id>,
    /// Empty if it has no text of its own in the library.
    pub tokens: Range<usize>,
    /// The tokens before its `{`, or all of them.
    pub header: Range<usize>,
}

pub struct Tree<'a> {
    pub code: &'a Code<'a>,
    pub items: Vec<Item<'a>>,
}

impl<'a> Tree<'a> {
    pub fn new(library: &'a Code<'a>, solution: &Code<'a>) -> Self {
        let scope = |parent| Item::new(Kind::Module, "", parent);
        let mut tree = Tree { code: library, items: vec![scope(ROOT), scope(SOLUTION)] };
        tree.add_imports(SOLUTION, imports::within(solution, solution.all()), 0..0);
        tree.add_items(ROOT, library.all());
        tree
    }

    pub fn ids(&self) -> Range<Id> {
        0..self.items.len()
    }

    /// The module in which the item's names are looked up.
    pub fn scope(&self, id: Id) -> Id {
        let parent = self.items[id].parent;
        match self.items[parent].kind {
            Kind::Module => parent,
            _ => self.scope(parent),
        }
    }

    fn add_items(&mut self, parent: Id, tokens: Range<usize>) {
        let mut start = tokens.start;
        while start < tokens.end {
            let end = self.code.item_end(start).max(start + 1);
            self.add_item(parent, start..end);
            start = end;
        }
    }

    fn add_item(&mut self, parent: Id, tokens: Range<usize>) {
        let code = self.code;
        let keyword = after_qualifiers(code, code.keyword(tokens.start));
        let header = tokens.start..code.find(keyword..tokens.end, "{").unwrap_or(tokens.end);
        let name =
            code.text(keyword + if matches!(code.text(keyword + 1), "mut" | "!") { 2 } else { 1 });
        let (kind, name) = match code.text(keyword) {
            "use" => {
                return self.add_imports(parent, imports::within(code, tokens.clone()), tokens)
            }
            "mod" if header != tokens => (Kind::Module, name),
            "struct" | "enum" | "union" => (Kind::Type, name),
            "trait" => (Kind::Trait, name),
            "fn" | "const" | "static" | "type" if name != "_" => (Kind::Named, name),
            "macro_rules" => (Kind::Macro, name),
            "impl" if code.find(header.clone(), "for").is_some() => (Kind::TraitImpl, ""),
            "impl" => (Kind::Impl { of: code.path(after_generics(code, keyword + 1)) }, ""),
            _ => (Kind::Opaque, ""),
        };
        let has_items = matches!(kind, Kind::Module | Kind::Impl { .. });
        let body = header.end + 1..tokens.end - 1;
        let id = self.add(Item { tokens: tokens.clone(), header, ..Item::new(kind, name, parent) });
        if has_items {
            self.add_items(id, body);
        } else {
            self.add_imports(self.scope(id), imports::within(code, tokens), 0..0);
        }
    }

    fn add_imports(&mut self, parent: Id, imports: Vec<Import<'a>>, tokens: Range<usize>) {
        for import in imports {
            let name = import.name;
            self.add(Item {
                tokens: tokens.clone(),
                ..Item::new(Kind::Import(import), name, parent)
            });
        }
    }

    fn add(&mut self, item: Item<'a>) -> Id {
        let id = self.items.len();
        self.items[item.parent].children.push(id);
        self.items.push(item);
        id
    }
}

impl<'a> Item<'a> {
    fn new(kind: Kind<'a>, name: &'a str, parent: Id) -> Self {
        Item { kind, name, parent, children: Vec::new(), tokens: 0..0, header: 0..0 }
    }
}

/// Passes such words as `const unsafe extern "C"` before a `fn`.
fn after_qualifiers(code: &Code, mut index: usize) -> usize {
    loop {
        match code.text(index) {
            "const" if !code.has(index + 2, ":") => index += 1,
            "unsafe" | "async" | "extern" => index += 1,
            abi if abi.starts_with('"') => index += 1,
            _ => return index,
        }
    }
}

/// Passes any `<…>` at `index`.
fn after_generics(code: &Code, mut index: usize) -> usize {
    let mut depth = 0;
    loop {
        match code.text(index) {
            "<" => depth += 1,
            ">" if code.before(index, 1) != "-" => depth -= 1,
            text if depth <= 0 || text.is_empty() => return index,
            _ => {}
        }
        index += 1;
    }
}
