//! Rewrites the paths in the solution that refer to the `shared` library. A path that already works
//! in the bundle is left unchanged.

use super::start_of_path;
use crate::bundle::code::Code;
use crate::text::Edit;
use crate::tokens::Kind;

/// A harmless import that we write in place of a conflicting import. If we only deleted that
/// import, its attributes would attach to the next item.
const NO_IMPORT: &str = "#[allow(unused_imports)] use crate::shared as _";

/// Whether the solution uses the library. A solution that has its own `mod shared` does not.
pub fn uses_shared(code: &Code) -> bool {
    !code.contains("mod shared") && code.all().any(|index| names_the_crate(code, index))
}

pub fn point_into_bundle(code: &Code) -> Vec<Edit> {
    let (mut edits, mut end_of_module) = (Vec::new(), 0);
    for outer in code.outermost(code.all()) {
        // Code in a macro may be expanded in any module, so it is treated like code inside a
        // module.
        if code.has(outer, "mod") || code.has(outer + 1, "!") {
            end_of_module = code.item_end(outer);
        }
        for index in (outer..code.after(outer)).filter(|&index| names_the_crate(code, index)) {
            let edit =
                if outer < end_of_module { in_module(code, index) } else { at_root(code, index) };
            edits.extend(edit);
        }
    }
    edits
}

/// Whether the token is `shared` in a path or an import. A variable named `shared` does not count.
fn names_the_crate(code: &Code, index: usize) -> bool {
    let is_in_import = || {
        let leading = code.tokens[..index].iter().rev();
        let mut path = leading
            .take_while(|token| token.kind == Kind::Identifier || "::{},*".contains(token.text));
        path.any(|token| matches!(token.text, "use" | "extern"))
    };
    code.has(index, "shared") && (code.has(index + 1, "::") || is_in_import())
}

/// Rewrites the name `shared` at the top level of the solution, if it is in an import or after a
/// leading `::`. An ordinary path such as `shared::run(..)` already works there.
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

/// Removes these imports, which would conflict with the bundle's `mod shared`:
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

/// This import would conflict with the bundle's `mod shared`, so its `self` becomes `self as _`:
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

/// A bundle has no crate named `shared`, so this declaration becomes a `use`:
///
///     extern crate shared as lib;
fn turn_extern_crate_into_use(code: &Code, index: usize) -> Option<Edit> {
    let is_extern = index >= 2 && code.has(index - 2, "extern crate");
    is_extern.then(|| code.replace(index - 2..index + 1, "use crate::shared"))
}

/// A leading `::` selects a crate, but in a bundle `shared` is a module. So this path must start
/// with `crate::shared` instead:
///
///     ::shared::kmp::count(..)
fn point_a_global_path(code: &Code, index: usize) -> Option<Edit> {
    let start = start_of_path(code, index).filter(|start| code.has(start.start, "::"))?;
    Some(code.replace(start, "crate::shared"))
}

/// A crate name is in scope everywhere, but a module name is in scope only in its parent. So inside
/// the solution's own modules, `shared` must become `crate::shared`:
///
///     mod inner { use shared as lib; fn solve() { shared::kmp::count(..) } }
fn point_a_plain_path(code: &Code, index: usize) -> Option<Edit> {
    let is_path = code.before(index, 1) == "use" || code.has(index + 1, "::");
    let start = start_of_path(code, index).filter(|_| is_path)?;
    Some(code.replace(start, "crate::shared"))
}
