//! Which of the library's items a solution can reach. An item in doubt stays.

use super::imports::GLOB;
use super::items::{Id, Item, Kind, Tree, ROOT, SOLUTION};
use super::mentions::{self, Mention};
use super::resolve::Route;
use super::variables::{Stretch, Type};
use crate::bundle::code::Code;
use std::collections::BTreeSet;
use std::ops::Range;

pub fn reached<'a>(tree: &'a Tree<'a>, solution: &'a Code<'a>) -> BTreeSet<Id> {
    let kept = BTreeSet::from([ROOT, SOLUTION]);
    let mut reach = Reach { tree, solution, kept, calls: BTreeSet::new() };
    reach.visit(&Stretch { code: solution, tokens: solution.all(), scope: SOLUTION }, None);
    reach.keep_all(tree.items[SOLUTION].children.clone());
    loop {
        let before = reach.kept.len();
        for id in tree.ids() {
            if !reach.kept.contains(&id) && reach.is_implied(id) {
                reach.keep(id);
            }
        }
        if reach.kept.len() == before {
            return reach.kept;
        }
    }
}

/// A use of a method or an associated constant.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Call<'a> {
    name: &'a str,
    /// `None` if it may be any type's.
    owner: Option<Id>,
}

struct Reach<'a> {
    tree: &'a Tree<'a>,
    solution: &'a Code<'a>,
    kept: BTreeSet<Id>,
    calls: BTreeSet<Call<'a>>,
}

impl<'a> Reach<'a> {
    /// Keeps an item, what holds it, and all that it mentions.
    fn keep(&mut self, id: Id) {
        if !self.kept.insert(id) {
            return;
        }
        let (tree, scope) = (self.tree, self.tree.scope(id));
        let item = &tree.items[id];
        self.keep(item.parent);
        let tokens = match &item.kind {
            Kind::Module => return,
            Kind::Import(import) => {
                return self.keep_all(Route::of(tree, scope, &import.path).passed)
            }
            Kind::Impl { .. } => item.header.clone(),
            _ => item.tokens.clone(),
        };
        self.visit(&Stretch { code: tree.code, tokens, scope }, self.owner(item.parent));
    }

    fn keep_all(&mut self, ids: impl IntoIterator<Item = Id>) {
        ids.into_iter().for_each(|id| self.keep(id));
    }

    /// Whether the item is needed although no path leads to it.
    fn is_implied(&self, id: Id) -> bool {
        let item = &self.tree.items[id];
        let is_kept = |id: &Id| self.kept.contains(id);
        if let Kind::Impl { .. } = self.tree.items[item.parent].kind {
            let owner = self.owner(item.parent);
            let is_called = |owner| self.calls.contains(&Call { name: item.name, owner });
            let is_used = is_called(owner) || is_called(None) || matches!(item.kind, Kind::Opaque);
            return is_used && owner.iter().all(is_kept);
        }
        match &item.kind {
            // Operators, `for`, `?`, formatting and `Drop` call these without a name.
            Kind::TraitImpl => self.types_in(id, item.header.clone()).iter().all(is_kept),
            Kind::Opaque => {
                is_kept(&item.parent) || self.types_in(id, item.tokens.clone()).iter().any(is_kept)
            }
            // What comes from outside the library may be a trait, there for its methods.
            Kind::Import(import) if is_kept(&item.parent) && !item.tokens.is_empty() => {
                let may_be_trait = item.name == "_" || item.name.starts_with(char::is_uppercase);
                let is_foreign = Route::of(self.tree, item.parent, &import.path).passed.is_empty();
                item.name == GLOB || may_be_trait && is_foreign
            }
            _ => false,
        }
    }

    /// `own_type` is what `self` and `Self` are, where that is known.
    fn visit(&mut self, stretch: &Stretch<'a>, own_type: Option<Id>) {
        let (mentions, macros) = self.expand(stretch);
        let has_macros = !macros.is_empty();
        self.keep_all(macros);
        for mention in &mentions {
            match *mention {
                Mention::Path(ref path) => self.visit_path(stretch.scope, path, own_type),
                Mention::Call { variable, name } => {
                    let owner = match variable {
                        Some("self") => own_type,
                        Some(variable) if !has_macros => match stretch.type_of(self.tree, variable)
                        {
                            Some(Type::Formatter) => continue,
                            Some(Type::Library(id)) => Some(id),
                            None => None,
                        },
                        _ => None,
                    };
                    self.call(stretch.scope, Call { name, owner });
                }
                Mention::Macro(name) => self.visit_path(stretch.scope, &[name], None),
                Mention::Anything => {
                    let names = stretch.tokens.clone().map(|index| stretch.code.text(index));
                    names.for_each(|name| self.keep_any_named(stretch.scope, name));
                }
            }
        }
    }

    /// The mentions of some code and of the library's macros that it invokes, and those macros.
    fn expand(&self, stretch: &Stretch<'a>) -> (Vec<Mention<'a>>, Vec<Id>) {
        let mut mentions = mentions::within(stretch.code, stretch.tokens.clone());
        let mut macros = Vec::new();
        while let Some(id) = self.tree.ids().find(|id| {
            let item = &self.tree.items[*id];
            let invokes = |it: &Mention| matches!(it, Mention::Macro(name) if *name == item.name);
            matches!(item.kind, Kind::Macro) && !macros.contains(id) && mentions.iter().any(invokes)
        }) {
            macros.push(id);
            mentions.extend(mentions::within(self.tree.code, self.tree.items[id].tokens.clone()));
        }
        (mentions, macros)
    }

    fn visit_path(&mut self, scope: Id, path: &[&'a str], own_type: Option<Id>) {
        let route = Route::of(self.tree, scope, path);
        let is_module = |&id: &Id| matches!(self.tree.items[id].kind, Kind::Module);
        // A lone word that names a module is a variable, as in `|input, output|`.
        if path.len() > 1 || route.ends.is_empty() || !route.ends.iter().all(is_module) {
            self.keep_all(route.passed);
        }
        if let [ref prefix @ .., qualifier, name] = *path {
            let owner = Route::of(self.tree, scope, &path[..=prefix.len()]).only_type(self.tree);
            let alias = format!("type {qualifier}");
            if qualifier == "Self" {
                self.call(scope, Call { name, owner: own_type });
            } else if owner.is_some()
                || self.solution.contains(&alias)
                || self.tree.code.contains(&alias)
            {
                self.call(scope, Call { name, owner });
            } else {
                self.keep_traits_with(scope, name);
            }
        }
    }

    fn call(&mut self, scope: Id, Call { name, owner }: Call<'a>) {
        let is_member = |id: Id| {
            self.tree.items[id].name == name && self.owner(self.tree.items[id].parent) == owner
        };
        // A type without that member may get it through `Deref` or a trait.
        let owner = owner.filter(|_| self.tree.ids().any(is_member));
        self.calls.insert(Call { name, owner });
        self.keep_traits_with(scope, name);
    }

    /// Keeps each trait that is in scope and has this member, with the import that brings it.
    fn keep_traits_with(&mut self, scope: Id, member: &str) {
        let tree = self.tree;
        let declares = |id: &Id| {
            let (item, is_member) = (&tree.items[*id], |at| tree.code.has(at + 1, member));
            let mut members =
                item.tokens.clone().filter(|&at| matches!(tree.code.text(at), "fn" | "const"));
            matches!(item.kind, Kind::Trait) && members.any(is_member)
        };
        for id in tree.ids().filter(declares) {
            let imported = tree.items[scope].children.iter().map(|&child| tree.items[child].name);
            for name in imported.chain([tree.items[id].name]) {
                let route = Route::of(tree, scope, &[name]);
                if route.ends.contains(&id) {
                    self.keep_all(route.passed);
                }
            }
        }
    }

    fn keep_any_named(&mut self, scope: Id, name: &'a str) {
        let tree = self.tree;
        let is_offered = |id: Id| match &tree.items[id] {
            Item { kind: Kind::Import(_), tokens, .. } => {
                tree.code.find(tokens.clone(), "pub").is_some()
            }
            item => item.parent == tree.scope(id),
        };
        self.keep_all(tree.ids().filter(|&id| tree.items[id].name == name && is_offered(id)));
        self.call(scope, Call { name, owner: None });
    }

    /// The type of an `impl Type`.
    fn owner(&self, id: Id) -> Option<Id> {
        match &self.tree.items[id].kind {
            Kind::Impl { of } => Route::of(self.tree, self.tree.scope(id), of).only_type(self.tree),
            _ => None,
        }
    }

    /// The library's types and traits that these tokens of an item name.
    fn types_in(&self, id: Id, tokens: Range<usize>) -> Vec<Id> {
        let (tree, scope) = (self.tree, self.tree.scope(id));
        let mut types = Vec::new();
        for mention in self.expand(&Stretch { code: tree.code, tokens, scope }).0 {
            if let Mention::Path(path) = mention {
                types.extend(Route::of(tree, scope, &path).passed);
            }
        }
        types.retain(|&id| matches!(tree.items[id].kind, Kind::Type | Kind::Trait));
        types.sort_unstable();
        types.dedup();
        types
    }
}
