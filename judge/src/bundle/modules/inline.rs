//! Turns a crate's files into one text, without its tests.

use super::declarations::{Declaration, SourceFile};
use crate::bundle::code::Code;
use crate::bundle::edit::apply;
use crate::bundle::seams;
use crate::failure::{Failure, Result};
use crate::files;
use std::path::Path;

/// Deeper nesting than this means that a `#[path]` leads in a circle.
const DEEPEST: usize = 32;

pub fn load(root: &Path) -> Result<String> {
    inline(&SourceFile::root(root), 0)
}

fn inline(file: &SourceFile, depth: usize) -> Result<String> {
    if depth > DEEPEST {
        return Err(Failure::Error(format!("{} includes itself", file.path.display())));
    }
    let source = without_tests(&Code::new(&files::read_source(&file.path)?));
    let (code, mut edits) = (Code::new(&source), Vec::new());
    for Declaration { start, keyword, file, alternatives } in file.declarations(&code) {
        if !alternatives.is_empty() {
            let name = code.text(keyword + 1);
            let mend = "write one `#[cfg(..)] #[path = ..]` declaration for each file";
            return Err(Failure::Error(format!(
                "mod {name}: `cfg_attr` with a path cannot be bundled; {mend}"
            )));
        }
        // Under a `#[cfg]`, the file may well be absent.
        if file.path.is_file() || code.find(start..keyword, "# [ cfg (").is_none() {
            // Not indented: that would change a string that spans lines.
            let body = format!(" {{\n{}}}", inline(&file, depth + 1)?);
            edits.push(code.replace(keyword + 2..keyword + 3, body));
        }
    }
    Ok(apply(&source, edits).trim().to_string() + "\n")
}

fn without_tests(code: &Code) -> String {
    let (mut edits, mut index) = (Vec::new(), 0);
    while index < code.tokens.len() {
        if is_test(code, index) {
            edits.push(seams::remove(code, index..code.item_end(index)));
            index = code.item_end(index);
        } else {
            index = code.keyword(index) + 1;
        }
    }
    apply(code.source, edits)
}

/// A test-only field or match arm has no item's end, and is left for rustc to drop.
fn is_test(code: &Code, index: usize) -> bool {
    let keyword = code.keyword(index);
    let marks = ["# [ cfg ( test ) ]", "# [ cfg ( all ( test ,", "# [ test ]"];
    let items = "mod fn use impl struct enum trait type const static extern macro_rules";
    marks.iter().any(|mark| code.find(index..keyword, mark).is_some())
        && items.split(' ').any(|item| code.has(keyword, item))
}
