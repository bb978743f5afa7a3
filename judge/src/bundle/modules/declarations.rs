//! Finds each `mod name;` declaration in a file, and the file that rustc would load for it.

use crate::bundle::code::Code;
use std::path::{Path, PathBuf};

/// The root file of a crate, or the file of one of its modules.
pub struct SourceFile {
    pub path: PathBuf,
    folders: Folders,
}

/// The folders in which rustc looks for a module's file. It uses `for_names` for a plain
/// `mod name;`, and `for_paths` for a module with a `#[path]` attribute.
struct Folders {
    for_names: PathBuf,
    for_paths: PathBuf,
}

pub struct Declaration {
    /// The index of the declaration's `mod`.
    pub keyword: usize,
    pub file: SourceFile,
    /// The files that a `#[cfg_attr(.., path = "..")]` attribute may select instead of `file`.
    pub alternatives: Vec<SourceFile>,
}

/// An inline `mod name { .. }` that encloses the current token.
struct Scope {
    folders: Folders,
    end: usize,
}

impl SourceFile {
    /// A file such as `main.rs` or `mod.rs`, whose modules are in the same folder as the file
    /// itself.
    pub fn root(path: &Path) -> Self {
        SourceFile { path: path.into(), folders: Folders::both(path.with_file_name("")) }
    }

    /// `code` must be the contents of this file.
    pub fn declarations(&self, code: &Code) -> Vec<Declaration> {
        let (mut found, mut scopes, mut start) = (Vec::new(), Vec::<Scope>::new(), 0);
        while start < code.tokens.len() {
            scopes.retain(|scope| start < scope.end);
            let here = scopes.last().map_or(&self.folders, |scope| &scope.folders);
            let keyword = code.keyword(start);
            let name = code.text(keyword + 1);
            let paths = |mark: &str| -> Vec<PathBuf> {
                let marks = (start..keyword).filter(|&at| code.has(at, mark));
                let literals = marks.map(|at| code.text(at + mark.split(' ').count()));
                literals.map(|literal| here.for_paths.join(path_in(literal))).collect()
            };
            if code.has(keyword, "mod") && code.has(keyword + 2, "{") {
                let folder = paths("# [ path =").pop().unwrap_or_else(|| here.for_names.join(name));
                scopes.push(Scope { folders: Folders::both(folder), end: code.after(keyword + 2) });
            } else if code.has(keyword, "mod") && code.has(keyword + 2, ";") {
                let stated = paths("# [ path =").pop().map(|path| SourceFile::root(&path));
                let file = stated.unwrap_or_else(|| here.file_named(name));
                let alternatives =
                    paths(", path =").iter().map(|it| SourceFile::root(it)).collect();
                found.push(Declaration { keyword, file, alternatives });
            }
            start = keyword + 1;
        }
        found
    }
}

impl Folders {
    fn both(folder: PathBuf) -> Self {
        Folders { for_names: folder.clone(), for_paths: folder }
    }

    /// Returns `name/mod.rs` if that file exists, and `name.rs` otherwise.
    fn file_named(&self, name: &str) -> SourceFile {
        let folder = self.for_names.join(name);
        if folder.join("mod.rs").is_file() {
            return SourceFile::root(&folder.join("mod.rs"));
        }
        let folders = Folders { for_names: folder, for_paths: self.for_names.clone() };
        SourceFile { path: self.for_names.join(format!("{name}.rs")), folders }
    }
}

/// Converts a string literal, which may be a raw string, to the path that it contains.
pub fn path_in(literal: &str) -> String {
    let text = literal.trim_start_matches('r').trim_matches('#').trim_matches('"');
    if literal.starts_with('r') {
        text.into()
    } else {
        text.replace(r"\\", r"\")
    }
}
