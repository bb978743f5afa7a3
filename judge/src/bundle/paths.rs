//! Paths that lead into `shared`.

use super::tokens::{apply, Code, Edit, Kind};
use std::collections::BTreeSet;

/// The names that `code` takes from the module that `is_root` tokens stand for.
pub fn names_taken<'a>(code: &Code<'a>, is_root: impl Fn(usize) -> bool) -> BTreeSet<&'a str> {
    let mut names = BTreeSet::new();
    for root in (0..code.tokens.len()).filter(|&index| is_root(index)) {
        if code.has(root + 1, ":: {") {
            names.extend(group_heads(code, root + 2).map(|head| code.text(head)));
        } else if code.has(root + 1, "::") {
            names.insert(code.text(root + 2));
        } else if code.has(root + 1, "as") {
            names.insert("self");
        }
    }
    // After a glob or an alias, any word but a method or a field may be one of them.
    if names.contains("*") || names.contains("self") || names.contains("{") {
        let words = (0..code.tokens.len()).filter(|&index| {
            code.tokens[index].kind == Kind::Word
                && (!code.has(index.wrapping_sub(1), ".") || code.has(index.wrapping_sub(2), "."))
        });
        names.extend(words.map(|index| code.text(index)));
    }
    names
}

/// The first token of each entry in the `{ … }` at `open`.
fn group_heads<'a>(code: &'a Code, open: usize) -> impl Iterator<Item = usize> + 'a {
    let end = code.after(open);
    let entries = std::iter::successors(Some(open + 1), |&index| Some(code.after(index)));
    let entries = entries.take_while(move |&index| index < end);
    entries.filter(move |&index| index == open + 1 || code.has(index - 1, ","))
}

/// Whether this token is `shared` as the crate's name, not a variable's or a path's tail.
pub fn names_shared(code: &Code, index: usize) -> bool {
    let in_import = || {
        let leading = code.tokens[..index].iter().rev();
        let mut path =
            leading.take_while(|token| token.kind == Kind::Word || "::{},*".contains(token.text));
        path.any(|token| matches!(token.text, "use" | "extern"))
    };
    code.has(index, "shared") && (code.has(index + 1, "::") || in_import())
}

/// Rewrites a solution for `shared` being a module at its root rather than a crate.
pub fn point_into_bundle(solution: &str) -> String {
    let code = Code::new(solution);
    let (mut edits, mut module_end) = (Vec::new(), 0);
    for (index, token) in code.tokens.iter().enumerate() {
        if token.text == "mod" && code.has(index + 2, "{") {
            module_end = module_end.max(code.after(index + 2));
        }
        let at_root = index >= module_end;
        let mut replace = |first: usize, last: usize, text: &str| {
            let span = code.tokens[first].start..code.tokens[last].span().end;
            edits.push(Edit { span, text: text.into() });
        };
        if !names_shared(&code, index) {
            continue;
        }
        let before = |back| code.text(index.wrapping_sub(back));
        let import = match before(1) {
            "crate" if before(2) == "extern" => Some(index - 2),
            "use" => Some(index - 1),
            _ => None,
        };
        match import {
            // At the root, the module itself now has that name.
            Some(first) if at_root && code.has(index + 1, ";") => {
                replace(first, index, "#[allow(unused_imports)] use crate::shared as _");
            }
            Some(first) if before(1) == "crate" => replace(first, index, "use crate::shared"),
            _ if before(1) == "::" && !ends_segment(before(2)) => {
                replace(index - 1, index, "crate::shared")
            }
            _ if before(1) == "::" || at_root => {}
            _ if import.is_some() || code.has(index + 1, "::") => {
                replace(index, index, "crate::shared")
            }
            _ => {}
        }
        if at_root && code.has(index + 1, ":: {") {
            let is_bare_self = |&head: &usize| code.has(head, "self") && !code.has(head + 1, "as");
            group_heads(&code, index + 2)
                .filter(is_bare_self)
                .for_each(|head| replace(head, head, "self as _"));
        }
    }
    apply(solution, edits)
}

/// Whether a `::` after this token continues a path, rather than starting one.
fn ends_segment(token: &str) -> bool {
    let keywords =
        ["use", "as", "in", "if", "match", "return", "while", "impl", "for", "dyn", "mut", "let"];
    token.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && !keywords.contains(&token)
}
