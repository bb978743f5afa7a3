//! Compiles a paste as its judge will.

mod choice;
mod compiler;
pub mod judges;

pub use choice::Compilers;
pub use compiler::Compiler;
