//! Repeats the library's `extern crate` declarations at the root of the bundle.
//!
//! Such a declaration makes its name visible in every module only if it is at the crate's root. In
//! a bundle the library is a module, so the second line here would no longer compile:
//!
//!     extern crate alloc;
//!     pub mod heap { use alloc::collections::BinaryHeap; }

use super::start_of_path;
use crate::bundle::code::Code;
use crate::bundle::{conditions, imports};

/// Returns the declarations to add at the root of the bundle, one on each line.
pub fn for_the_root(library: &Code, solution: &Code) -> String {
    let mut lines = String::new();
    for index in library.outermost(library.all()).filter(|&at| library.has(at, "extern crate")) {
        let tokens = index..library.item_end(index);
        let name = library.before(tokens.end, 2);
        // `std` needs no declaration, because it is always available.
        if name != "std" && starts_a_path(library, name) && !has_at_root(solution, name) {
            lines += &conditions::at(library, index);
            lines += &library.source[library.span(tokens)];
            lines += "\n";
        }
    }
    lines
}

fn starts_a_path(code: &Code, name: &str) -> bool {
    let is_first = |at: usize| code.has(at + 1, "::") && start_of_path(code, at).is_some();
    code.each(name).any(|at| is_first(at) || code.before(at, 1) == "use")
}

/// Whether the solution already imports or declares `name` at its root. A second declaration of
/// that name would be an error.
fn has_at_root(solution: &Code, name: &str) -> bool {
    solution.outermost(solution.all()).any(|at| {
        let imports = imports::within(solution, at..at + 1);
        imports.iter().any(|import| import.name == name) || solution.has(at, &format!("mod {name}"))
    })
}
