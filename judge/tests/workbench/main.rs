//! Tests `cargo judge` from the outside, as a user would run it. The tests form one program, so
//! that they can run in parallel on all cores.

mod bundle;
mod cases;
mod commands;
mod common;
mod equivalence;
mod folders;
mod freshness;
mod imports;
mod interrupt;
mod judges;
mod large;
mod limits;
mod listen;
mod overwriting;
mod pruning;
mod readme;
mod recipes;
mod release;
mod reports;
mod stress;
mod unused;
mod verdicts;
mod versions;
