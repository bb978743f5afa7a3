//! Cuts the library down to the items that a solution can reach.
//!
//! It goes by the text alone and evaluates no `#[cfg]`, so the result is the same on every
//! machine and with every compiler.

mod imports;
mod items;
mod mentions;
mod print;
mod reach;
mod resolve;
mod variables;

use super::code::Code;
pub use print::Part;

pub fn needed<'a>(library: &'a Code<'a>, solution: &'a Code<'a>) -> Vec<Part> {
    let tree = items::Tree::new(library, solution);
    let kept = reach::reached(&tree, solution);
    print::Printer { tree: &tree, kept: &kept }.parts(items::ROOT)
}
