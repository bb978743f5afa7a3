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
    let (mut edits, mut module_end) = (Vec::new(), 0);
    for item in code.outermost(code.all()) {
        // A macro's definition, or a macro that makes items, may end up in any module.
        if code.has(item, "mod") || code.has(item + 1, "!") {
            module_end = code.item_end(item);
        }
        let at_root = item >= module_end;
        for index in (item..code.after(item)).filter(|&index| names_shared(code, index)) {
            edits.extend(point(code, index, at_root));
        }
    }
    apply(code.source, edits)
}

/// The edit that the `shared` at `index` needs, if any.
fn point(code: &Code, index: usize, at_root: bool) -> Option<Edit> {
    let replace = |back: usize, text| Some(code.replace(index - back..index + 1, text));
    // At the root, the module itself now has that name, and a second import of it would clash.
    let clashes = at_root && code.has(index + 1, ";");
    let unused = "#[allow(unused_imports)] use crate::shared as _";
    match (code.before(index, 2), code.before(index, 1)) {
        ("extern", "crate") => replace(2, if clashes { unused } else { "use crate::shared" }),
        (_, "use") if clashes => replace(1, unused),
        _ if at_root && code.has(index + 1, ":: {") && code.before(index, 1) != "::" => {
            let mut entries = code.outermost(index + 3..code.after(index + 2));
            let bare = entries.find(|&at| code.has(at, "self ,") || code.has(at, "self }"))?;
            Some(code.replace(bare..bare + 1, "self as _"))
        }
        (before, "::") if ends_segment(before) => None,
        (_, "::") => replace(1, "crate::shared"),
        (_, before) if at_root || before != "use" && !code.has(index + 1, "::") => None,
        _ => replace(0, "crate::shared"),
    }
}

/// Rewrites the library in the same way: its `crate` is now `crate::shared`. That goes for
/// `pub(crate)` too, or the solution would see methods that the binary's solution does not.
pub fn move_into_module(code: &Code) -> String {
    let (mut edits, mut exported_end) = (Vec::new(), 0);
    for index in code.all() {
        if code.has(index, "# [ macro_export") {
            exported_end = code.item_end(index);
        }
        // An exported macro runs in the solution, where only `$crate` and `shared` mean the library.
        let is_exported = index < exported_end;
        let text = match (code.before(index, 1), code.text(index)) {
            ("$", "crate") => "crate::shared",
            (before, "shared") if is_exported && before != "::" && code.has(index + 1, "::") => {
                "crate::shared"
            }
            (before, "crate") if is_exported || before == "extern" => continue,
            ("(", "crate") if code.has(index + 1, ")") => "in crate::shared",
            (_, "crate") => "crate::shared",
            _ => continue,
        };
        edits.push(code.replace(index..index + 1, text));
    }
    apply(code.source, edits)
}

/// Whether a `::` after this token continues a path, rather than starting one.
fn ends_segment(token: &str) -> bool {
    let keywords =
        ["use", "as", "in", "if", "match", "return", "while", "impl", "for", "dyn", "mut", "let"];
    token.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && !keywords.contains(&token)
}
