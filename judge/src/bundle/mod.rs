//! Source text in, one file out.
//!
//! | Step | Files |
//! |---|---|
//! | find one's way in Rust's text | `tokens.rs`, `code.rs`, `imports.rs`, `conditions.rs` |
//! | change that text | `edit.rs`, `boundaries.rs` |
//! | gather each crate into one text | `manifests.rs`, `version.rs`, `modules/` |
//! | cut the library down | `prune/` |
//! | make two crates one file | `paths/`, `macros.rs`, `minify.rs`, joined by `bundle.rs` |
//! | check the file | `local.rs`, `for_judge.rs`, `warnings.rs` |

mod assembly;
mod boundaries;
mod bundler;
mod causes;
mod code;
mod conditions;
mod edit;
mod for_judge;
mod imports;
#[cfg(test)]
mod layout_test;
mod macros;
mod manifests;
mod minify;
mod modules;
mod paths;
mod prune;
mod tokens;
mod version;
mod warnings;

pub use assembly::Bundle;
pub use bundler::{Bundler, Check};
pub use for_judge::{executable, file, plain_executable};
pub use modules::files_of_crate;
pub use version::{cpp_port, lacks_plain, Version};
pub use warnings::warn;
