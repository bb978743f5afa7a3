//! Runs the compilers. A file to submit is compiled by itself, in the way that its judge will.
//!
//! | Purpose | Files |
//! |---|---|
//! | Find the checkout and its packages | `project.rs`, `metadata.rs` |
//! | Choose a compiler and its settings | `judges.rs`, `choice.rs`, `rustc.rs`, `edition.rs` |
//! | Compile one file | `rust.rs`, `cpp.rs`, `poj_rules.rs`, `dep_info.rs`, `cache.rs` |
//! | Build a package's binary | `cargo.rs` |

mod cache;
pub mod cargo;
mod choice;
mod cpp;
mod dep_info;
mod edition;
pub mod judges;
mod metadata;
mod poj_rules;
mod project;
mod rust;
mod rustc;

pub use cache::{Build, Shelf};
pub use cargo::Profile;
pub use cpp::CppCompiler;
pub use edition::Edition;
pub use metadata::{CheckerSetting, Metadata, Package};
pub use project::Project;
pub use rust::RustCompiler;
