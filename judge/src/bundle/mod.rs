//! Source text in, one file out.
//!
//! | Step | Files |
//! |---|---|
//! | find one's way in Rust's text | `tokens.rs`, `code.rs`, `imports.rs`, `conditions.rs` |
//! | change that text | `edit.rs`, `seams.rs` |
//! | gather each crate into one text | `manifests.rs`, `form.rs`, `modules/` |
//! | cut the library down | `prune/` |
//! | make two crates one file | `paths/`, `macros.rs`, `shrink.rs`, joined by `paste.rs` |
//! | check the file | `at_home.rs`, `for_judge.rs`, `cautions.rs` |

mod at_home;
mod causes;
mod cautions;
mod code;
mod conditions;
mod edit;
mod for_judge;
mod form;
mod imports;
#[cfg(test)]
mod layouts;
mod macros;
mod manifests;
mod modules;
mod paste;
mod paths;
mod prune;
mod seams;
mod shrink;
mod tokens;

pub use at_home::{Bundler, Check};
pub use cautions::warn;
pub use for_judge::{executable, file, plain_executable};
pub use form::{cpp_port, lacks_plain, Form};
pub use modules::files_of_crate;
pub use paste::Paste;
