//! Turns a crate's files into one text, without its tests.

use super::code::{apply, Code};
use crate::failure::{Failure, Result};
use crate::files;
use std::path::{Path, PathBuf};

/// Deeper nesting than this means that a `#[path]` leads in a circle.
const DEEPEST: usize = 32;

pub fn load(root: &Path) -> Result<String> {
    inline(root, &Folders::beside(root), 0)
}

/// Where rustc looks for the modules that some code declares.
struct Folders {
    for_names: PathBuf,
    for_paths: PathBuf,
}

impl Folders {
    fn both(folder: PathBuf) -> Self {
        Folders { for_names: folder.clone(), for_paths: folder }
    }

    fn beside(file: &Path) -> Self {
        Folders::both(file.with_file_name(""))
    }
}

/// A `mod name { … }` that the scan is inside.
struct Scope {
    folders: Folders,
    end: usize,
}

fn inline(file: &Path, folders: &Folders, depth: usize) -> Result<String> {
    if depth > DEEPEST {
        return Err(Failure::Error(format!("{} includes itself", file.display())));
    }
    let source = files::read_source(file)?;
    let code = Code::new(&source);
    let (mut edits, mut scopes, mut index) = (Vec::new(), Vec::<Scope>::new(), 0);
    while index < code.tokens.len() {
        scopes.retain(|scope| index < scope.end);
        let here = scopes.last().map_or(folders, |scope| &scope.folders);
        let keyword = code.keyword(index);
        if is_test(&code, index) {
            let end = code.item_end(index);
            edits.push(code.remove(index..end));
            index = end;
            continue;
        }
        if code.has(keyword, "mod") && code.has(keyword + 2, "{") {
            let folder = stated_path(&code, index, here)?;
            let folder = folder.unwrap_or_else(|| here.for_names.join(code.text(keyword + 1)));
            scopes.push(Scope { folders: Folders::both(folder), end: code.after(keyword + 2) });
        } else if code.has(keyword, "mod") && code.has(keyword + 2, ";") {
            if let Some(body) = module_body(&code, index, here, depth)? {
                // Not indented: that would change a string that spans lines.
                edits.push(code.replace(keyword + 2..keyword + 3, format!(" {{\n{body}}}")));
            }
        }
        index = keyword + 1;
    }
    Ok(apply(&source, edits).trim().to_string() + "\n")
}

/// The text of the `mod name;` at `index`. Under a `#[cfg]` its file may well be absent.
fn module_body(code: &Code, index: usize, here: &Folders, depth: usize) -> Result<Option<String>> {
    let keyword = code.keyword(index);
    let name = code.text(keyword + 1);
    let (stated, folder) = (stated_path(code, index, here)?, here.for_names.join(name));
    let (file, folders) =
        match stated.or_else(|| Some(folder.join("mod.rs")).filter(|f| f.is_file())) {
            Some(file) => (file.clone(), Folders::beside(&file)),
            None => {
                let folders = Folders { for_names: folder, for_paths: here.for_names.clone() };
                (here.for_names.join(format!("{name}.rs")), folders)
            }
        };
    if !file.is_file() && code.find(index..keyword, "# [ cfg (").is_some() {
        return Ok(None);
    }
    inline(&file, &folders, depth + 1).map(Some)
}

/// Where the `#[path]` of the module at `index` leads, if it has one.
fn stated_path(code: &Code, index: usize, here: &Folders) -> Result<Option<PathBuf>> {
    let keyword = code.keyword(index);
    if code.find(index..keyword, ", path =").is_some() {
        let name = code.text(keyword + 1);
        let mend = "write one `#[cfg(..)] #[path = ..]` declaration for each file";
        return Err(Failure::Error(format!(
            "mod {name}: `cfg_attr` with a path cannot be bundled; {mend}"
        )));
    }
    let literal = code.find(index..keyword, "# [ path =").map(|at| code.text(at + 4));
    Ok(literal.map(|literal| {
        let text = literal.trim_start_matches('r').trim_matches('#').trim_matches('"');
        let is_raw = literal.starts_with('r');
        here.for_paths.join(if is_raw { text.into() } else { text.replace(r"\\", r"\") })
    }))
}

/// A test-only field or match arm has no item's end, and is left for rustc to drop.
fn is_test(code: &Code, index: usize) -> bool {
    let keyword = code.keyword(index);
    let marks = ["# [ cfg ( test ) ]", "# [ cfg ( all ( test ,", "# [ test ]"];
    let items = "mod fn use impl struct enum trait type const static extern macro_rules";
    marks.iter().any(|mark| code.find(index..keyword, mark).is_some())
        && items.split(' ').any(|item| code.has(keyword, item))
}
