//! Parses the library into a tree of items, on which the pruning rules work. Modules, impls and
//! traits contain other items. A function body is not parsed.

use crate::bundle::code::Code;
use crate::bundle::imports::{self, Import};
use std::collections::HashMap;
use std::ops::Range;

/// An index into `Tree::items`.
pub type Id = usize;
pub const ROOT: Id = 0;

pub enum Kind<'a> {
    Module,
    /// One imported name of a `use` declaration.
    Import(Import<'a>),
    /// A struct, an enum or a union.
    Type,
    Trait,
    Alias,
    /// A function, a constant or a static.
    Value,
    Macro,
    /// `Impl` is an impl without a trait, and `TraitImpl` is an impl of a trait. Both hold the
    /// names in the impl's header, such as `Monoid` and `Sum` for `impl Monoid for Sum`. A generic
    /// parameter is left out of the list, and so is a whole path such as `fmt::Display`.
    Impl(Vec<&'a str>),
    TraitImpl(Vec<&'a str>),
    /// Anything else, such as a macro call.
    Unknown,
}

pub struct Item<'a> {
    pub id: Id,
    pub kind: Kind<'a>,
    pub name: &'a str,
    pub parent: Id,
    pub tokens: Range<usize>,
    /// The item's own tokens. For a module, an impl or a trait, these are the tokens before its
    /// body. For an import the range is empty, and for other items it equals `tokens`.
    pub own: Range<usize>,
}

pub struct Tree<'a> {
    pub code: &'a Code<'a>,
    /// All items, in the order in which they appear in the source.
    pub items: Vec<Item<'a>>,
    /// Finds an item by its module and its name. Imports are not listed. Macros are listed under
    /// the root, because that is where `#[macro_export]` puts them.
    declared: HashMap<(Id, &'a str), Id>,
}

impl<'a> Tree<'a> {
    pub fn new(code: &'a Code<'a>) -> Self {
        let root =
            Item { id: ROOT, kind: Kind::Module, name: "", parent: ROOT, tokens: 0..0, own: 0..0 };
        let mut tree = Tree { code, items: vec![root], declared: HashMap::new() };
        tree.add_items(ROOT, code.all());
        tree
    }

    pub fn below_root(&self) -> impl Iterator<Item = &Item<'a>> {
        self.items.iter().skip(ROOT + 1)
    }

    /// The items that are directly in the root.
    pub fn top_level(&self) -> impl Iterator<Item = &Item<'a>> {
        self.below_root().filter(|item| item.parent == ROOT)
    }

    /// `item` itself, followed by every item inside it.
    pub fn subtree<'t>(&'t self, item: &'t Item<'a>) -> impl Iterator<Item = &'t Item<'a>> {
        let inside = self.items[item.id + 1..].iter().take_while(|next| next.parent >= item.id);
        [item].into_iter().chain(inside)
    }

    pub fn declares_type(&self, module: Id, name: &str) -> bool {
        let kind = self.declared.get(&(module, name)).map(|&id| &self.items[id].kind);
        matches!(kind, Some(Kind::Type | Kind::Trait))
    }

    /// The library item that an import in `module` refers to. Returns `None` for a glob import, for
    /// an import that renames its item, and for a path that goes through another import or leaves
    /// the library.
    pub fn target_of(&self, module: Id, import: &Import) -> Option<&Item<'a>> {
        let end = import.path.iter().try_fold(module, |at, &step| match step {
            "crate" => Some(ROOT),
            "self" => Some(at),
            "super" => Some(self.items[at].parent),
            _ => self.declared.get(&(at, step)).copied(),
        });
        end.map(|id| &self.items[id]).filter(|item| item.name == import.name)
    }

    fn add_items(&mut self, parent: Id, mut tokens: Range<usize>) {
        while !tokens.is_empty() {
            let end = self.code.item_end(tokens.start).clamp(tokens.start + 1, tokens.end);
            self.add_item(parent, tokens.start..end);
            tokens.start = end;
        }
    }

    fn add_item(&mut self, parent: Id, tokens: Range<usize>) {
        let code = self.code;
        // Qualifiers such as `const unsafe extern "C"` may come before `fn`.
        let is_qualifier = |&at: &usize| match code.text(at) {
            "const" => !code.has(at + 2, ":"),
            identifier => {
                matches!(identifier, "unsafe" | "async" | "extern") || identifier.starts_with('"')
            }
        };
        let keyword = code.keyword(tokens.start);
        let keyword = keyword + (keyword..).take_while(is_qualifier).count();
        // The name usually follows the keyword. In `static mut NAME` and `macro_rules! name`, it is
        // one token later.
        let name = code.text(keyword + 1 + matches!(code.text(keyword + 1), "mut" | "!") as usize);
        let body = code.outermost(tokens.clone()).last().filter(|&last| code.has(last, "{"));
        let (kind, name, body) = match code.text(keyword) {
            "use" => {
                for import in imports::within(code, tokens.clone()) {
                    let (id, name, kind) = (self.items.len(), import.name, Kind::Import(import));
                    self.items.push(Item {
                        id,
                        kind,
                        name,
                        parent,
                        tokens: tokens.clone(),
                        own: 0..0,
                    });
                }
                return;
            }
            "mod" if body.is_some() => (Kind::Module, name, body),
            "trait" => (Kind::Trait, name, body),
            "impl" => (impl_kind(code, keyword..tokens.end), "", body),
            "struct" | "enum" | "union" if code.is_identifier(keyword + 1) => {
                (Kind::Type, name, None)
            }
            "type" => (Kind::Alias, name, None),
            "fn" | "const" | "static" if name != "_" => (Kind::Value, name, None),
            "macro_rules" => (Kind::Macro, name, None),
            _ => (Kind::Unknown, "", None),
        };
        let (id, end) = (self.items.len(), tokens.end);
        self.declared.insert((if let Kind::Macro = kind { ROOT } else { parent }, name), id);
        let own = tokens.start..body.unwrap_or(end);
        self.items.push(Item { id, kind, name, parent, tokens, own });
        self.add_items(id, body.map_or(0..0, |open| open + 1..end - 1));
    }
}

/// `tokens` must start with the `impl` keyword.
fn impl_kind<'a>(code: &Code<'a>, tokens: Range<usize>) -> Kind<'a> {
    // Find the `for` of `impl Trait for Type`, and ignore the one in `for<'a> Fn(&'a u8)`.
    let is_for = |&at: &usize| code.has(at, "for") && !code.has(at + 1, "< '");
    let after_for = code.outermost(tokens.clone()).find(is_for).map(|at| at + 1);
    // We want only the names that may be declared in this module, so we skip a path such as
    // `fmt::Display`. We also skip a name that appeared earlier in the impl's header, because it
    // may be a generic parameter, like `T` in `impl<T> Show for T`.
    let is_bare_name = |&at: &usize| {
        let is_new = code.find(tokens.start..at, code.text(at)).is_none();
        is_new && !matches!(code.text(at + 1), "::" | "!")
    };
    let starts = after_generics(code, tokens.clone()).into_iter().chain(after_for);
    let subjects = starts.filter(is_bare_name).map(|at| code.text(at)).collect();
    if after_for.is_some() {
        Kind::TraitImpl(subjects)
    } else {
        Kind::Impl(subjects)
    }
}

/// Returns the first token after an impl's generic parameters. In
/// `impl<F: Fn() -> Vec<u8>> Show for F`, that is `Show`.
fn after_generics(code: &Code, tokens: Range<usize>) -> Option<usize> {
    let mut depth = 0;
    for at in code.outermost(tokens.start + 1..tokens.end) {
        match code.text(at) {
            "<" => depth += 1,
            ">" if code.before(at, 1) != "-" => depth -= 1,
            _ if depth == 0 => return Some(at),
            _ => {}
        }
    }
    None
}
