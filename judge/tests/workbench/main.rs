//! The workbench, tried as a user would try it. As one program, its tests keep every core busy.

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
mod overwriting;
mod pruning;
mod readme;
mod recipes;
mod release;
mod reports;
mod stress;
mod unused;
mod verdicts;
