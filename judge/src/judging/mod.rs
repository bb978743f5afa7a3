//! From a folder of cases to a verdict for each.

pub mod answer;
pub mod cases;
pub mod compare;
pub mod escape;
pub mod excerpt;
pub mod limits;
pub mod names;
pub mod report;
pub mod verdict;
