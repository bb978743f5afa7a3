//! Turns a crate's files into one text, without its tests.

use super::tokens::{apply, Code, Edit};
use crate::failure::{Failure, Result};
use crate::files;
use std::path::{Path, PathBuf};

/// Deeper nesting than this means that a `#[path]` leads in a circle.
const DEEPEST: usize = 32;

pub fn load(root: &Path) -> Result<String> {
    inline(root, &root.with_file_name(""), 0)
}

/// A `mod name { … }` that the scan is inside.
struct Scope {
    folder: PathBuf,
    end: usize,
}

/// `folder` holds the files of this file's modules.
fn inline(file: &Path, folder: &Path, depth: usize) -> Result<String> {
    if depth > DEEPEST {
        return Err(Failure::Error(format!("{} includes itself", file.display())));
    }
    let source = files::read_source(file)?;
    let code = Code::new(&source);
    let (mut edits, mut scopes, mut index) = (Vec::new(), Vec::<Scope>::new(), 0);
    while index < code.tokens.len() {
        scopes.retain(|scope| index < scope.end);
        let here = scopes.last().map_or(folder, |scope| &scope.folder);
        let keyword = code.keyword(index);
        let attribute = |tokens| (index..keyword).find(|&at| code.has(at, tokens));
        let name = code.text(keyword + 1);

        let is_test = ["# [ cfg ( test ) ]", "# [ cfg ( all ( test ,", "# [ test ]"].map(attribute);
        if is_test.iter().any(Option::is_some) && starts_item(code.text(keyword)) {
            let end = code.item_end(index);
            edits.push(Edit { span: code.span_with_comments(index..end), text: String::new() });
            index = end;
            continue;
        }
        if code.has(keyword, "mod") && code.has(keyword + 2, "{") {
            scopes.push(Scope { folder: here.join(name), end: code.after(keyword + 2) });
        } else if code.has(keyword, "mod") && code.has(keyword + 2, ";") {
            let flat = here.join(format!("{name}.rs"));
            let body = if let Some(at) = attribute("# [ path =") {
                let base = if scopes.is_empty() { file.with_file_name("") } else { here.into() };
                let path = base.join(code.text(at + 4).trim_matches('"'));
                inline(&path, &path.with_file_name(""), depth + 1)?
            } else {
                let nested = here.join(name).join("mod.rs");
                inline(if nested.is_file() { &nested } else { &flat }, &here.join(name), depth + 1)?
            };
            // Not indented: that would change a string that spans lines.
            edits.push(Edit {
                span: code.tokens[keyword + 2].span(),
                text: format!(" {{\n{body}}}"),
            });
        }
        index = keyword + 1;
    }
    Ok(apply(&source, edits).trim().to_string() + "\n")
}

/// A test-only field or match arm has no item's end, and is left for rustc to drop.
fn starts_item(word: &str) -> bool {
    let keywords = "mod fn use impl struct enum trait type const static extern macro_rules";
    keywords.split(' ').any(|keyword| keyword == word)
}
