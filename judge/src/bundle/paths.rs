//! Paths that lead into `shared`.

use super::code::{apply, Code, Edit};
use super::tokens::Kind;

/// Whether this token is `shared` as the crate's name, not a variable's or a path's tail.
fn names_shared(code: &Code, index: usize) -> bool {
    let in_import = || {
        let leading = code.tokens[..index].iter().rev();
        let mut path =
            leading.take_while(|token| token.kind == Kind::Word || "::{},*".contains(token.text));
        path.any(|token| matches!(token.text, "use" | "extern"))
    };
    code.has(index, "shared") && (code.has(index + 1, "::") || in_import())
}

/// Whether the solution uses the library, rather than nothing or a module of its own.
pub fn uses_shared(code: &Code) -> bool {
    !code.contains("mod shared") && code.all().any(|index| names_shared(code, index))
}

/// Rewrites a solution for `shared` being a module at its root rather than a crate.
pub fn point_into_bundle(code: &Code) -> String {
    let (mut edits, mut item_end, mut module_end) = (Vec::new(), 0, 0);
    for index in code.all() {
        // A macro's definition or a macro that makes items may end up in any module.
        let keyword = code.keyword(index);
        if index >= item_end {
            item_end = code.item_end(index);
            if code.has(keyword + 2 * code.path(keyword).len() - 1, "!") {
                module_end = item_end;
            }
        }
        if code.has(index, "mod") && code.has(index + 2, "{") {
            module_end = module_end.max(code.after(index + 2));
        }
        let at_root = index >= module_end;
        let mut replace = |first: usize, last: usize, text: &str| {
            let span = code.tokens[first].start..code.tokens[last].span().end;
            edits.push(Edit { span, text: text.into() });
        };
        if !names_shared(code, index) {
            continue;
        }
        let before = |back| code.before(index, back);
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
            code.entries(index + 2)
                .filter(is_bare_self)
                .for_each(|head| replace(head, head, "self as _"));
        }
    }
    apply(code.source, edits)
}

/// Rewrites library code in the same way: its `crate` is now `crate::shared`.
pub fn move_into_module(library: &str) -> String {
    let code = Code::new(library);
    let roots = code.all().filter(|&index| code.has(index, "crate ::"));
    let edit =
        |index: usize| Edit { span: code.tokens[index].span(), text: "crate::shared".into() };
    apply(library, roots.map(edit).collect())
}

/// Whether a `::` after this token continues a path, rather than starting one.
fn ends_segment(token: &str) -> bool {
    let keywords =
        ["use", "as", "in", "if", "match", "return", "while", "impl", "for", "dyn", "mut", "let"];
    token.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && !keywords.contains(&token)
}
