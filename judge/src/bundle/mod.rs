//! The bundler, which combines a solution and the library into one file to submit.
//!
//! | Step | Files |
//! |---|---|
//! | Read Rust code | `library_names.rs`, `code.rs`, `imports.rs`, `conditions.rs` |
//! | Edit Rust code | `edit.rs`, `boundaries.rs` |
//! | Load each crate as one text | `manifests.rs`, `version.rs`, `modules/` |
//! | Remove unused library items | `prune/` |
//! | Combine the two crates | `assembly.rs`, with `paths/`, `macros.rs` and `minify.rs` |
//! | Check the result | `bundler.rs`, `for_judge.rs`, `size.rs`, `warnings.rs`, `causes.rs` |
//! | Check the solution's own code | `output_misuse.rs` |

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
pub mod library_names;
mod macros;
mod manifests;
mod minify;
mod modules;
pub mod output_misuse;
mod paths;
mod prune;
mod size;
mod version;
mod warnings;

pub use assembly::Bundle;
pub use bundler::{Bundler, Check};
pub use for_judge::{executable, file, plain_executable};
pub use manifests::Library;
pub use modules::files_of_crate;
pub use version::{cpp_port, lacks_plain};
