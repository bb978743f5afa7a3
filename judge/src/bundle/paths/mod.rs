//! Rewrites paths for a bundle, in which `shared` is a module instead of a crate. Each path must
//! still refer to the same item. `library.rs` rewrites the library, and `solution.rs` the solution.

mod extern_crates;
mod library;
mod solution;

pub use extern_crates::for_the_root;
pub use library::move_into_module;
pub use solution::{point_into_bundle, uses_shared};

use super::code::Code;
use std::ops::Range;

/// If the identifier at `index` starts a path, returns its token range, including any leading `::`.
/// Otherwise returns `None`. For `shared`:
///
///     shared::run(..)      ::shared::run(..)      but not: other::shared::run(..)
fn start_of_path(code: &Code, index: usize) -> Option<Range<usize>> {
    // A `::` after an identifier usually continues a path. After one of these keywords, as in
    // `use ::shared`, it starts a new path.
    const KEYWORDS: [&str; 12] =
        ["use", "as", "in", "if", "match", "return", "while", "impl", "for", "dyn", "mut", "let"];
    if code.before(index, 1) != "::" {
        return Some(index..index + 1);
    }
    let goes_on =
        index >= 2 && code.is_identifier(index - 2) && !KEYWORDS.contains(&code.text(index - 2));
    (!goes_on).then(|| index - 1..index + 1)
}
