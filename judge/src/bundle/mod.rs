//! Source text in, one file out.

mod cautions;
mod checked;
mod code;
mod form;
mod imports;
mod macros;
mod modules;
mod paste;
mod paths;
mod prune;
mod shrink;
mod tokens;

pub use cautions::warn;
pub use checked::compile_rust;
pub use form::Form;
pub use modules::files_of_crate;
pub use paste::{sent_len, LIMIT_BYTES};
