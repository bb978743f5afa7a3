//! Tests `cargo judge` from the outside, as a user would run it. The tests form one program, so
//! that they can run in parallel on all cores.

mod bench;
mod bundle;
mod cases;
mod checker;
mod common;
mod equivalence;
mod explain;
mod freshness;
mod interrupt;
mod judges;
mod large;
mod layers;
mod limits;
mod listen;
mod manual;
mod messages;
mod mixed_io;
mod new;
mod overwriting;
mod poj;
mod poj_port;
mod ports;
mod pruning;
mod recipes;
mod reports;
mod run;
mod stored;
mod stress;
mod stress_checker;
mod target_folder;
mod unused;
mod usage;
mod verdicts;
mod versions;
