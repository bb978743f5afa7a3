//! Follows a path through the library's modules and imports.

use super::imports::GLOB;
use super::items::{Id, Kind, Tree, ROOT, SOLUTION};

/// Where a path leads. Where a name may mean several things, it is taken to mean them all.
#[derive(Default)]
pub struct Route {
    pub ends: Vec<Id>,
    /// Every module, import and item on the way, with the ends.
    pub passed: Vec<Id>,
    /// The imports being followed, which must not lead back to themselves.
    open: Vec<Id>,
}

impl Route {
    pub fn of(tree: &Tree, scope: Id, path: &[&str]) -> Route {
        let mut route = Route::default();
        route.ends = route.follow(tree, scope, path);
        route
    }

    /// The one type that it ends at, if that is sure.
    pub fn only_type(&self, tree: &Tree) -> Option<Id> {
        match self.ends[..] {
            [end] if matches!(tree.items[end].kind, Kind::Type) => Some(end),
            _ => None,
        }
    }

    fn follow(&mut self, tree: &Tree, scope: Id, path: &[&str]) -> Vec<Id> {
        let mut places = vec![scope];
        for name in path {
            places = places.iter().flat_map(|&place| self.look_up(tree, place, name)).collect();
            places.sort_unstable();
            places.dedup();
            self.passed.extend(&places);
        }
        places
    }

    fn look_up(&mut self, tree: &Tree, module: Id, name: &str) -> Vec<Id> {
        match name {
            "shared" if module == SOLUTION => return vec![ROOT],
            "crate" if module == SOLUTION => return vec![SOLUTION, ROOT],
            "crate" => return vec![ROOT],
            "self" => return vec![module],
            "super" => return vec![tree.items[module].parent],
            _ => {}
        }
        let mut found = Vec::new();
        for &child in &tree.items[module].children {
            let item = &tree.items[child];
            match &item.kind {
                Kind::Import(_) if self.open.contains(&child) => {}
                Kind::Import(import) if item.name == name || item.name == GLOB => {
                    let mut path = import.path.clone();
                    path.extend((item.name == GLOB).then_some(name));
                    self.passed.push(child);
                    self.open.push(child);
                    found.extend(self.follow(tree, module, &path));
                    self.open.pop();
                }
                _ if item.name == name => found.push(child),
                _ => {}
            }
        }
        found
    }
}
