//! The bundler, which combines a solution and the library into one file to submit.
//!
//! | Step | Files |
//! |---|---|
//! | Read Rust code | `library_names.rs`, `code.rs`, `imports.rs`, `conditions.rs` |
//! | Edit Rust code | `boundaries.rs` |
//! | Load each crate as one text | `sources.rs`, `modules/` |
//! | Remove unused library items | `prune/` |
//! | Combine the two crates | `assembly.rs`, with `paths/`, `macros.rs` and `minify.rs` |
//! | Compile the result | `bundler.rs`, with `size.rs` and `causes.rs` |
//! | Check the solution's own code | `mixed_io.rs` |

mod assembly;
mod boundaries;
mod bundler;
mod causes;
mod code;
mod conditions;
mod imports;
#[cfg(test)]
mod layout_test;
pub mod library_names;
mod macros;
mod minify;
mod mixed_io;
mod modules;
mod paths;
mod prune;
pub mod size;
mod sources;

pub use assembly::Bundle;
pub use bundler::{Bundler, Submission};
pub use sources::Sources;
