//! Makes the library's text shorter without changing what it does. `assembly.rs` always removes the
//! doc tests, and minifies the library only if the bundle would be too large.

use super::code::{Code, Place};
use super::library_names::KMP;
use crate::text::Edit;
use crate::tokens::{split, Kind};

/// Pairs of symbols that would become a different token if the space between them were removed.
const JOINING: &str =
    r#":: -> => <- == != <= >= && || << >> += -= *= /= %= ^= &= |= .. .= // /* ## #""#;
/// When a line reaches this length, the next necessary space is written as a line break. Very long
/// lines are hard to use in editors and in rustc's messages.
const LINE_BYTES: usize = 200;

/// Removes the fenced code examples from doc comments, because nobody runs them in a bundle.
pub fn remove_doctests(source: &str) -> Vec<Edit> {
    let (mut edits, mut in_example, mut kept_end) = (Vec::new(), false, 0);
    for token in split(source).iter().filter(|token| token.kind != Kind::Space) {
        let docs = token.text.strip_prefix("///").or_else(|| token.text.strip_prefix("//!"));
        let is_fence = docs.map_or(false, |line| line.trim().starts_with("```"));
        // Delete the example, together with any empty comment line just before it.
        if is_fence && in_example {
            edits.push(Edit::delete(kept_end..token.span().end));
        }
        in_example = docs.is_some() && in_example != is_fence;
        if !in_example && docs != Some("") {
            kept_end = token.span().end;
        }
    }
    edits
}

/// Whether the `kmp` module keeps its comments and formatting in a minified library.
#[derive(Clone, Copy, PartialEq)]
pub enum Snippet {
    Readable,
    Minified,
}

/// Removes comments and unnecessary whitespace from the library.
///
/// A macro can turn code into a string with `stringify!`, or capture a doc comment as a string with
/// `doc = $text`. `uses_stringify` is true if the bundle does either. The program could print such
/// a string, so we then keep the whitespace inside all macros.
pub fn minify(library: &str, uses_stringify: bool, style: Snippet) -> Vec<Edit> {
    let code = Code::new(library);
    let snippet = code.outermost(code.all()).find(|&index| code.has(index, KMP));
    let snippet = snippet.filter(|_| style == Snippet::Readable);
    let snippet = snippet.map_or(0..0, |index| index..code.item_end(index));
    let (mut edits, mut gap_start, mut line_bytes) = (Vec::new(), 0, 0);
    for (index, token) in code.tokens.iter().enumerate() {
        let gap = &library[gap_start..token.start];
        let is_kept =
            snippet.contains(&index) || uses_stringify && code.place(index) != Place::Plain;
        let text = match index {
            0 => String::new(),
            _ if index == snippet.end => format!(" // {KMP}\n"),
            _ if is_kept => gap.into(),
            _ if gap.is_empty() || !would_join(&code, index) => String::new(),
            _ => if line_bytes >= LINE_BYTES { "\n" } else { " " }.into(),
        };
        line_bytes =
            if text.contains('\n') { 0 } else { line_bytes } + text.len() + token.text.len();
        if text != gap {
            edits.push(Edit { span: gap_start..token.start, text });
        }
        gap_start = token.span().end;
    }
    edits.push(Edit::delete(gap_start..library.len()));
    edits
}

/// Whether this token needs whitespace before it, so that it stays separate from the previous
/// token.
fn would_join(code: &Code, index: usize) -> bool {
    let [first, second] = [index - 1, index].map(|at| code.tokens[at]);
    let is_number = |back| code.before(index, back).starts_with(|it: char| it.is_ascii_digit());
    match (first.kind, second.kind) {
        (Kind::Symbol, _) if first.text == "." && is_number(2) => true,
        (Kind::Symbol, _) => {
            let is_pair = |pair: &str| {
                first.text.ends_with(&pair[..1]) && second.text.starts_with(&pair[1..])
            };
            JOINING.split(' ').any(is_pair)
        }
        (_, Kind::Symbol) => matches!(second.text, "#" | "'") || second.text == "." && is_number(1),
        _ => true,
    }
}
