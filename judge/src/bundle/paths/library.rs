//! Rewrites the library's paths that start at its own root, such as `crate::kmp`. In a bundle, that
//! root is `crate::shared`.

use super::start_of_path;
use crate::bundle::code::Code;
use crate::text::Edit;

pub fn move_into_module(code: &Code) -> Vec<Edit> {
    let own_names: Vec<&str> =
        code.each("extern crate self as").map(|at| code.text(at + 4)).collect();
    let (mut edits, mut end_of_exported_macro) = (Vec::new(), 0);
    for index in code.all() {
        if code.has(index, "# [ macro_export") {
            end_of_exported_macro = code.item_end(index);
        }
        let edit = if index < end_of_exported_macro {
            // An exported macro is expanded in the solution. There, `crate` without `$` means the
            // solution, so it is left unchanged.
            point_dollar_crate(code, index)
                .or_else(|| point_a_name_of_the_crate(code, index, &["shared"]))
        } else {
            narrow_pub_crate(code, index)
                .or_else(|| point_crate(code, index))
                .or_else(|| turn_extern_crate_self_into_use(code, index))
                .or_else(|| drop_macro_use_of_a_crate(code, index))
                .or_else(|| point_a_name_of_the_crate(code, index, &own_names))
        };
        edits.extend(edit);
    }
    edits
}

/// Replaces `crate` with `crate::shared` in an ordinary path:
///
///     use crate::kmp;
fn point_crate(code: &Code, index: usize) -> Option<Edit> {
    let is_path = code.has(index, "crate") && code.before(index, 1) != "extern";
    is_path.then(|| code.replace(index..index + 1, "crate::shared"))
}

/// `$crate` means the crate that defines the macro, so it must become `$crate::shared`:
///
///     #[macro_export] macro_rules! chmax { .. => { $crate::ext::larger(..) } }
fn point_dollar_crate(code: &Code, index: usize) -> Option<Edit> {
    point_crate(code, index).filter(|_| code.before(index, 1) == "$")
}

/// Replaces other names for the library's crate with `crate::shared`. There are two kinds. An
/// exported macro may use the name `shared`, as the solution does. The library may also declare an
/// alias for itself:
///
///     #[macro_export] macro_rules! read { () => { shared::input::one() } }
///     extern crate self as lib; mod inner { use lib::kmp; }
fn point_a_name_of_the_crate(code: &Code, index: usize, names: &[&str]) -> Option<Edit> {
    let is_path = names.contains(&code.text(index)) && code.has(index + 1, "::");
    let start = start_of_path(code, index).filter(|_| is_path)?;
    Some(code.replace(start, "crate::shared"))
}

/// Limits `pub(crate)` to the `shared` module. In a bundle, the library and the solution are one
/// crate, so `pub(crate)` would make an item visible to the solution. For example, the solution's
/// `point.min(other)` would then call the method below instead of `Ord::min`:
///
///     impl Point { pub(crate) fn min(self, other: Self) -> Self { .. } }
fn narrow_pub_crate(code: &Code, index: usize) -> Option<Edit> {
    let is_visibility = index >= 1 && code.has(index - 1, "( crate )");
    is_visibility.then(|| code.replace(index..index + 1, "in crate::shared"))
}

/// Rewrites `extern crate self as lib;` as `use crate::shared as lib;`. The original line would not
/// work in a bundle, because `self` would mean the solution's crate instead of the library.
fn turn_extern_crate_self_into_use(code: &Code, index: usize) -> Option<Edit> {
    code.has(index, "extern crate self")
        .then(|| code.replace(index..index + 3, "use crate::shared"))
}

/// Removes this attribute, which is allowed only at the root of a crate. The bundle still gets the
/// same macros from `std`:
///
///     #[macro_use] extern crate alloc;
fn drop_macro_use_of_a_crate(code: &Code, index: usize) -> Option<Edit> {
    let is_on_crate =
        code.has(index, "# [ macro_use") && code.has(code.keyword(index), "extern crate");
    is_on_crate.then(|| code.replace(index..code.after(index + 1), ""))
}
