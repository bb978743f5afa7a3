//! Only at a crate's root does `extern crate` give a name to every module. The library's root is a
//! module now, so the paste's root has to say it again:
//!
//!     extern crate alloc;
//!     pub mod heap { use alloc::collections::BinaryHeap; }

use super::start_of_path;
use crate::bundle::code::Code;
use crate::bundle::{conditions, imports};

/// The declarations that the paste's root needs, each on a line.
pub fn for_the_root(library: &Code, solution: &Code) -> String {
    let mut lines = String::new();
    for index in library.outermost(library.all()).filter(|&at| library.has(at, "extern crate")) {
        let tokens = index..library.item_end(index);
        let name = library.before(tokens.end, 2);
        // Every crate has `std` already.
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

/// The root may not have a name twice, and the solution may have this very declaration.
fn has_at_root(solution: &Code, name: &str) -> bool {
    solution.outermost(solution.all()).any(|at| {
        let imports = imports::within(solution, at..at + 1);
        imports.iter().any(|import| import.name == name) || solution.has(at, &format!("mod {name}"))
    })
}
