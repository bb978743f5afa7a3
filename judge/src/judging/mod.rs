//! From a folder of cases to a verdict for each.

pub mod cases;
pub mod compare;
pub mod limits;
pub mod verdict;
