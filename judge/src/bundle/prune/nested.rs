//! A *nested* impl stands in a function or in a macro's brackets, so it is not among our items.

use super::items::{Item, Kind};
use crate::bundle::code::{Code, Place};
use std::ops::Range;

/// In a macro's brackets every `impl` counts, as the macro may put it anywhere:
///
///     apply!(impl);
pub fn has_impl(code: &Code, item: &Item) -> bool {
    let is_in_macro = |at: usize| code.has(at, "impl") && code.place(at) != Place::Plain;
    item.own.clone().any(|at| is_in_macro(at) || is_nested_impl(code, item, at))
}

/// The item's words that can say which type an impl is for. That leaves out a macro's `$variables`,
/// and the body of each nested impl. Or else this would be taken to be for our own `Output`:
///
///     macro_rules! add { () => { impl Add for Mint { type Output = Mint; .. } } }
pub fn identifiers_outside_impl_bodies(code: &Code, item: &Item) -> impl Iterator<Item = usize> {
    let impls = item.own.clone().filter(|&at| is_nested_impl(code, item, at));
    let mut bodies: Vec<Range<usize>> = impls.filter_map(|at| body_of_impl(code, at)).collect();
    // A body does count if it holds an impl in its turn, which may be for an alias made there:
    //     fn add(..) { type Same = Guard; impl Drop for Same { .. } }
    bodies.retain(|body| !body.clone().any(|at| is_nested_impl(code, item, at)));
    let identifiers =
        item.own.clone().filter(|&at| code.is_identifier(at) && code.before(at, 1) != "$");
    let outside = identifiers.filter(|at| !bodies.iter().any(|body| body.contains(at)));
    outside.collect::<Vec<_>>().into_iter()
}

/// An impl starts where a statement may. In `fn all() -> impl Iterator`, the word starts a type.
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
