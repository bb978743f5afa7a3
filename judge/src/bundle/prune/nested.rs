//! Finds *nested* impls, which are inside a function or a macro. `items.rs` does not parse those
//! places, so such an impl is not an item in the tree.

use super::items::{Item, Kind};
use crate::bundle::code::{Code, Place};
use std::ops::Range;

/// Whether the item contains a nested impl. Inside a macro, every `impl` keyword counts, because
/// the macro may move it anywhere:
///
///     apply!(impl);
pub fn has_impl(code: &Code, item: &Item) -> bool {
    let is_in_macro = |at: usize| code.has(at, "impl") && code.place(at) != Place::Plain;
    item.own.clone().any(|at| is_in_macro(at) || is_nested_impl(code, item, at))
}

/// Returns the identifiers in `item` that may say which types its nested impls are for. Two kinds
/// of identifier are left out:
///
/// - Macro variables, such as `$t`.
/// - Identifiers in the body of an impl. For example, the body below mentions `Output`, but the
///   impl has nothing to do with our library's `Output` type.
///
/// ```text
/// macro_rules! add { () => { impl Add for Mint { type Output = Mint; .. } } }
/// ```
pub fn identifiers_outside_impl_bodies(code: &Code, item: &Item) -> impl Iterator<Item = usize> {
    let impls = item.own.clone().filter(|&at| is_nested_impl(code, item, at));
    let mut bodies: Vec<Range<usize>> = impls.filter_map(|at| body_of_impl(code, at)).collect();
    // Normally only the header of an impl says which type it is for, so we skip the body. But we
    // must read a body that contains a second impl. In this example, the inner impl implements
    // `Drop` for `Guard` through an alias. The bundle needs it if `Guard` is kept, but only the
    // body mentions `Guard`:
    //
    //     impl Add for Mint { fn add(..) { type Same = Guard; impl Drop for Same { .. } } }
    bodies.retain(|body| !body.clone().any(|at| is_nested_impl(code, item, at)));
    let identifiers =
        item.own.clone().filter(|&at| code.is_identifier(at) && code.before(at, 1) != "$");
    let outside = identifiers.filter(|at| !bodies.iter().any(|body| body.contains(at)));
    outside.collect::<Vec<_>>().into_iter()
}

/// Whether the `impl` keyword at `at` starts a nested impl. It must be where a statement can start.
/// In `fn all() -> impl Iterator`, for example, it starts a type instead.
fn is_nested_impl(code: &Code, item: &Item, at: usize) -> bool {
    let is_the_items_own = matches!(item.kind, Kind::Impl(_) | Kind::TraitImpl(_));
    let starts_statement = matches!(code.before(at, 1), "{" | "}" | "(" | ";" | "]" | "unsafe");
    code.has(at, "impl") && starts_statement && !is_the_items_own
}

fn body_of_impl(code: &Code, keyword: usize) -> Option<Range<usize>> {
    let end = code.item_end(keyword);
    let open = code.outermost(keyword..end).last().filter(|&last| code.has(last, "{"))?;
    Some(open..end)
}
