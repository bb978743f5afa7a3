//! From a folder of cases to a verdict for each.

pub mod answer;
pub mod cases;
pub mod compare;
pub mod limits;
pub mod names;
pub mod verdict;
