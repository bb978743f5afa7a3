//! The solution's paths into `shared`. One that works in the paste as it is, is left alone.

use super::start_of_path;
use crate::bundle::code::Code;
use crate::bundle::edit::{apply, Edit};
use crate::bundle::tokens::Kind;

/// Takes the place of an import that has to go, and so carries its attributes.
const NO_IMPORT: &str = "#[allow(unused_imports)] use crate::shared as _";

/// Whether the solution uses the library, rather than nothing or a module of its own.
pub fn uses_shared(code: &Code) -> bool {
    !code.contains("mod shared") && code.all().any(|index| names_the_crate(code, index))
}

pub fn point_into_bundle(code: &Code) -> String {
    let (mut edits, mut end_of_module) = (Vec::new(), 0);
    for outer in code.outermost(code.all()) {
        // What stands in a macro may end up in any module, so it is treated as if it were in one.
        if code.has(outer, "mod") || code.has(outer + 1, "!") {
            end_of_module = code.item_end(outer);
        }
        for index in (outer..code.after(outer)).filter(|&index| names_the_crate(code, index)) {
            let edit =
                if outer < end_of_module { in_module(code, index) } else { at_root(code, index) };
            edits.extend(edit);
        }
    }
    apply(code.source, edits)
}

/// `shared` in a path or an import, as opposed to a variable of that name.
fn names_the_crate(code: &Code, index: usize) -> bool {
    let is_in_import = || {
        let leading = code.tokens[..index].iter().rev();
        let mut path = leading
            .take_while(|token| token.kind == Kind::Identifier || "::{},*".contains(token.text));
        path.any(|token| matches!(token.text, "use" | "extern"))
    };
    code.has(index, "shared") && (code.has(index + 1, "::") || is_in_import())
}

/// At the root the module is in scope, so `shared::run(..)` needs no change.
fn at_root(code: &Code, index: usize) -> Option<Edit> {
    drop_an_import_that_would_clash(code, index)
        .or_else(|| hide_a_self_that_would_clash(code, index))
        .or_else(|| turn_extern_crate_into_use(code, index))
        .or_else(|| point_a_global_path(code, index))
}

fn in_module(code: &Code, index: usize) -> Option<Edit> {
    turn_extern_crate_into_use(code, index)
        .or_else(|| point_a_global_path(code, index))
        .or_else(|| point_a_plain_path(code, index))
}

/// The root has `mod shared` now, and may not have that name twice:
///
///     use shared;
///     extern crate shared;
fn drop_an_import_that_would_clash(code: &Code, index: usize) -> Option<Edit> {
    let start = match (code.before(index, 2), code.before(index, 1)) {
        ("extern", "crate") => index - 2,
        (_, "use") => index - 1,
        _ => return None,
    };
    code.has(index + 1, ";").then(|| code.replace(start..index + 1, NO_IMPORT))
}

/// The same clash, in a group:
///
///     use shared::{self, kmp};
fn hide_a_self_that_would_clash(code: &Code, index: usize) -> Option<Edit> {
    if !code.has(index + 1, ":: {") || code.before(index, 1) == "::" {
        return None;
    }
    let mut entries = code.outermost(index + 3..code.after(index + 2));
    let bare = entries.find(|&at| code.has(at, "self ,") || code.has(at, "self }"))?;
    Some(code.replace(bare..bare + 1, "self as _"))
}

/// There is no such crate now:
///
///     extern crate shared as lib;
fn turn_extern_crate_into_use(code: &Code, index: usize) -> Option<Edit> {
    let is_extern = index >= 2 && code.has(index - 2, "extern crate");
    is_extern.then(|| code.replace(index - 2..index + 1, "use crate::shared"))
}

/// A path that starts with `::` looks among the crates alone:
///
///     ::shared::kmp::count(..)
fn point_a_global_path(code: &Code, index: usize) -> Option<Edit> {
    let start = start_of_path(code, index).filter(|start| code.has(start.start, "::"))?;
    Some(code.replace(start, "crate::shared"))
}

/// A crate is in scope everywhere, but a module only in its parent:
///
///     mod inner { use shared as lib; fn solve() { shared::kmp::count(..) } }
fn point_a_plain_path(code: &Code, index: usize) -> Option<Edit> {
    let is_path = code.before(index, 1) == "use" || code.has(index + 1, "::");
    let start = start_of_path(code, index).filter(|_| is_path)?;
    Some(code.replace(start, "crate::shared"))
}
