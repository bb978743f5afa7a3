//! What both cargo's builds and the pastes need to know about rustc.

mod dep_info;

pub use dep_info::DepInfo;

use crate::files;
use std::path::PathBuf;

/// The compiler that `RUSTC` names. As for cargo, a bare name is looked for on the `PATH`.
pub fn named_by_variable() -> Option<PathBuf> {
    let named = PathBuf::from(std::env::var_os("RUSTC").filter(|name| !name.is_empty())?);
    Some(if named.components().count() > 1 { files::absolute(named) } else { named })
}
