//! Parses `use` declarations into one `Import` for each imported name. For example,
//! `use a::{b, c as d}` gives the imports `b` and `d`.

use super::code::Code;
use std::ops::Range;

pub const GLOB: &str = "*";

pub struct Import<'a> {
    /// The name that the import introduces, or `GLOB`.
    pub name: &'a str,
    /// The segments of the imported path. For a glob import, this is the path before the `*`.
    pub path: Vec<&'a str>,
    /// The tokens of this one import within the declaration, including any `as NAME`.
    pub tokens: Range<usize>,
}

impl<'a> Import<'a> {
    /// The name of the imported item before any renaming with `as`.
    pub fn original_name(&self) -> &'a str {
        self.path.last().copied().unwrap_or_default()
    }
}

/// The imports of every `use` and `extern crate` among these tokens, at any depth.
pub fn within<'a>(code: &Code<'a>, tokens: Range<usize>) -> Vec<Import<'a>> {
    let mut imports = Vec::new();
    for index in tokens {
        if code.has(index, "use") {
            flatten(code, index + 1, &[], &mut imports);
        } else if code.has(index, "extern crate") {
            flatten(code, index + 2, &[], &mut imports);
        }
    }
    imports
}

/// The paths that start at the token `start`. There are several if they contain a `{..}` group.
pub fn paths_at<'a>(code: &Code<'a>, start: usize) -> Vec<Import<'a>> {
    let mut imports = Vec::new();
    flatten(code, start, &[], &mut imports);
    imports
}

/// Splits the contents of the brackets at `open` at their commas, and returns the tokens of each
/// entry.
pub fn entries(code: &Code, open: usize) -> Vec<Range<usize>> {
    let close = code.after(open) - 1;
    let commas = code.outermost(open + 1..close).filter(|&at| code.has(at, ","));
    let (mut entries, mut start) = (Vec::new(), open + 1);
    for end in commas.chain([close]) {
        entries.extend((start < end).then_some(start..end));
        start = end + 1;
    }
    entries
}

fn flatten<'a>(code: &Code<'a>, start: usize, prefix: &[&'a str], all: &mut Vec<Import<'a>>) {
    let (mut path, mut at) = (prefix.to_vec(), start);
    while !code.has(at, "as") && (code.is_identifier(at) || matches!(code.text(at), "::" | "$")) {
        // Skip the `self` in `a::{self}`, because that import refers to `a` itself.
        if code.is_identifier(at) && (path.is_empty() || !code.has(at, "self")) {
            path.push(code.text(at));
        }
        at += 1;
    }
    let (name, end) = match code.text(at) {
        // `a::{}` imports no name, but it does not compile unless `a` exists.
        "{" if code.has(at + 1, "}") => ("_", at + 2),
        "{" => {
            return entries(code, at).iter().for_each(|it| flatten(code, it.start, &path, all));
        }
        "*" => (GLOB, at + 1),
        "as" => (code.text(at + 1), at + 2),
        _ => (path.last().copied().unwrap_or_default(), at),
    };
    all.push(Import { name, path, tokens: start..end });
}
