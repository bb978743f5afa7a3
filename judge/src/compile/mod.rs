//! Compiles a bundle without cargo, in the way that its judge will. `judges.rs` lists the judges,
//! `choice.rs` chooses a compiler, and `compiler.rs` runs it.

mod choice;
mod compiler;
pub mod judges;

pub use choice::Compilers;
pub use compiler::Compiler;
