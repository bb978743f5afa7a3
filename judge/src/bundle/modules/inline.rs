//! Loads a crate as one text, by replacing each `mod name;` with the contents of its file. Tests
//! are removed.

use super::declarations::{Declaration, SourceFile};
use crate::bundle::code::{Code, Place};
use crate::bundle::edit::{apply, Edit};
use crate::bundle::{boundaries, imports};
use crate::failure::{Failure, Result};
use crate::files;
use std::ops::Range;
use std::path::Path;

/// If modules are nested deeper than this, we assume that a `#[path]` attribute forms a cycle.
const DEEPEST: usize = 32;

pub fn load(root: &Path) -> Result<String> {
    inline(&SourceFile::root(root), 0)
}

fn inline(file: &SourceFile, depth: usize) -> Result<String> {
    if depth > DEEPEST {
        return Err(Failure::Error(format!(
            "{} includes itself as a module; check its `#[path]` attributes",
            file.path.display()
        )));
    }
    let source = without_tests(&Code::new(&files::read_source(&file.path)?));
    let code = Code::new(&source);
    let mut edits = remove_computed_docs(&code);
    for Declaration { start, keyword, file, alternatives } in file.declarations(&code) {
        if !alternatives.is_empty() {
            let name = code.text(keyword + 1);
            let advice = "write one `#[cfg(..)] #[path = ..]` declaration for each file";
            return Err(Failure::Error(format!(
                "mod {name}: `cfg_attr` with a path cannot be bundled; {advice}"
            )));
        }
        // A module with a `#[cfg]` attribute may have no file. Its declaration is then left
        // unchanged.
        if file.path.is_file() || code.find(start..keyword, "# [ cfg (").is_none() {
            // The body is not indented, because that would change any string literal that spans
            // several lines.
            let body = format!(" {{\n{}}}", inline(&file, depth + 1)?);
            edits.push(code.replace(keyword + 2..keyword + 3, body));
        }
    }
    // Blank lines at the start are kept, so that a panic in a bundle has the same line number.
    Ok(apply(&source, edits).trim_end().to_string() + "\n")
}

/// Removes `doc` attributes whose text comes from a macro, such as
/// `#![doc = include_str!("a.md")]`. They may need a file or an environment variable that a judge
/// does not have. An attribute inside a macro call or definition is kept, because the macro could
/// use its text.
fn remove_computed_docs(code: &Code) -> Vec<Edit> {
    let mut edits = Vec::new();
    for start in code.each("#").filter(|&at| code.place(at) == Place::Plain) {
        let open = start + 1 + code.has(start + 1, "!") as usize;
        let is_computed = |tokens: &Range<usize>| {
            code.has(tokens.start, "doc =") && tokens.clone().any(|at| code.is_macro_call(at))
        };
        if code.has(open, "[") && is_computed(&(open + 1..code.after(open))) {
            edits.push(code.replace(start..code.after(open), ""));
        } else if code.has(open, "[ cfg_attr (") {
            // This is an attribute such as `#[cfg_attr(feature = "x", doc = include_str!(..))]`. It
            // may list other attributes too, so we cannot remove it. Instead, we replace each `doc`
            // value that contains a macro call with an empty string.
            let docs = imports::entries(code, open + 2).into_iter().filter(is_computed);
            edits.extend(docs.map(|tokens| code.replace(tokens, "doc = \"\"")));
        }
    }
    edits
}

fn without_tests(code: &Code) -> String {
    let (mut edits, mut index) = (Vec::new(), 0);
    while index < code.tokens.len() {
        if is_test(code, index) {
            edits.push(boundaries::remove(code, index..code.item_end(index)));
            index = code.item_end(index);
        } else {
            index = code.keyword(index) + 1;
        }
    }
    apply(code.source, edits)
}

/// Whether the code at `index` is an item that exists only in tests. A test-only field or match arm
/// does not count, because `item_end` cannot find its end. It remains in the bundle, and rustc
/// ignores it.
fn is_test(code: &Code, index: usize) -> bool {
    let keyword = code.keyword(index);
    let marks = ["# [ cfg ( test ) ]", "# [ cfg ( all ( test ,", "# [ test ]"];
    let items = "mod fn use impl struct enum trait type const static extern macro_rules";
    marks.iter().any(|mark| code.find(index..keyword, mark).is_some())
        && items.split(' ').any(|item| code.has(keyword, item))
}
