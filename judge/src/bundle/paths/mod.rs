//! In a paste, `shared` is a module and not a crate. These rules make each path lead where it led.

mod extern_crates;
mod library;
mod solution;

pub use extern_crates::for_the_root;
pub use library::move_into_module;
pub use solution::{point_into_bundle, uses_shared};

use super::code::Code;
use std::ops::Range;

/// If the word at `index` is the first of a path, its tokens with any `::` in front.
///
///     shared::run(..)      ::shared::run(..)      but not: other::shared::run(..)
pub fn start_of_path(code: &Code, index: usize) -> Option<Range<usize>> {
    // After one of these, as in `use ::shared`, a `::` starts a path and does not go on with one.
    const KEYWORDS: [&str; 12] =
        ["use", "as", "in", "if", "match", "return", "while", "impl", "for", "dyn", "mut", "let"];
    if code.before(index, 1) != "::" {
        return Some(index..index + 1);
    }
    let goes_on =
        index >= 2 && code.is_identifier(index - 2) && !KEYWORDS.contains(&code.text(index - 2));
    (!goes_on).then(|| index - 1..index + 1)
}
