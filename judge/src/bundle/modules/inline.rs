//! Loads a crate as one text, by replacing each `mod name;` with the contents of its file. Tests
//! are removed.

use super::declarations::{Declaration, SourceFile};
use crate::bundle::code::{Code, Place};
use crate::bundle::{boundaries, imports};
use crate::failure::Failure;
use crate::files;
use crate::text::{Edit, Text};
use std::ops::Range;
use std::path::Path;

/// If modules are nested deeper than this, we assume that a `#[path]` attribute forms a cycle.
const DEEPEST: usize = 32;

pub enum LoadError {
    /// This file has a bracket without a partner. In a bundle, that bracket would be paired with one
    /// from another file, so rustc can explain the mistake only if it gets this file alone.
    Unbalanced(Text),
    Failed(Failure),
}

impl From<Failure> for LoadError {
    fn from(failure: Failure) -> Self {
        LoadError::Failed(failure)
    }
}

impl From<LoadError> for Failure {
    fn from(error: LoadError) -> Self {
        match error {
            LoadError::Unbalanced(_) => Failure::Error("a bracket has no partner".into()),
            LoadError::Failed(failure) => failure,
        }
    }
}

/// Reads one file, without its modules.
pub fn read(path: &Path) -> Result<Text, Failure> {
    Ok(Text::of_file(files::relative(path).display(), &files::read_source(path)?))
}

pub fn load(root: &Path) -> Result<Text, LoadError> {
    inline(&SourceFile::root(root), 0)
}

fn inline(file: &SourceFile, depth: usize) -> Result<Text, LoadError> {
    let fail = |fault: String| Err(Failure::Error(fault).into());
    if depth > DEEPEST {
        let path = file.path.display();
        return fail(format!("{path} includes itself as a module; check its `#[path]` attributes"));
    }
    let source = read(&file.path)?;
    let code = Code::new(&source);
    if !code.is_balanced() {
        return Err(LoadError::Unbalanced(source));
    }
    let source = source.edited(remove_tests(&code));
    let source = source.edited(remove_computed_docs(&Code::new(&source)));
    let code = Code::new(&source);
    let (mut inlined, mut done) = (Text::default(), 0);
    for Declaration { keyword, file, alternatives } in file.declarations(&code) {
        if !alternatives.is_empty() {
            let name = code.text(keyword + 1);
            let advice = "write one `#[cfg(..)] #[path = ..]` declaration for each file";
            return fail(format!("mod {name}: `cfg_attr` with a path cannot be bundled; {advice}"));
        }
        // A declaration without a file is left unchanged. Rustc reports it, unless a `#[cfg]`
        // attribute turns it off.
        if file.path.is_file() {
            let semicolon = code.tokens[keyword + 2].span();
            inlined.push_slice(&source, done..semicolon.start);
            // The body is not indented, because that would change any string literal that spans
            // several lines.
            inlined.push_str(" {\n");
            inlined.push(&inline(&file, depth + 1)?);
            inlined.push_str("}");
            done = semicolon.end;
        }
    }
    inlined.push_slice(&source, done..source.trim_end().len());
    inlined.push_str("\n");
    Ok(inlined)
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

fn remove_tests(code: &Code) -> Vec<Edit> {
    let (mut edits, mut index) = (Vec::new(), 0);
    while index < code.tokens.len() {
        if is_test(code, index) {
            edits.push(boundaries::remove(code, index..code.item_end(index)));
            index = code.item_end(index);
        } else {
            index = code.keyword(index) + 1;
        }
    }
    edits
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
