//! Judges a solution, for the `test`, `run`, `stress` and `bench` commands.
//!
//! | Step | Files |
//! |---|---|
//! | Find the cases and the limits | `cases.rs`, `names.rs`, `answer.rs`, `encoding.rs`, `limits/` |
//! | Run the solution and decide the verdict | `verdict.rs`, `compare.rs`, `checker.rs` |
//! | Format the result | `report.rs`, `quotes.rs`, `excerpt.rs`, `escape.rs` |

pub mod answer;
pub mod cases;
pub mod checker;
pub mod compare;
pub mod encoding;
pub mod escape;
pub mod excerpt;
pub mod limits;
pub mod names;
mod quotes;
pub mod report;
pub mod verdict;
