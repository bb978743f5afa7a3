//! Reads the expected output of a case. In file names and in this code, it is also called the
//! *answer*.

use super::cases::Case;
use super::compare::{self, Comparison};
use super::encoding::decode;
use crate::failure::{Failure, Result};
use crate::files;

/// Returns the case's expected output, or `None` if it has none. A case may have two such files,
/// for example `1.out` and `1.ans`. If they differ, this fails, because one of them is probably a
/// solution's output that another tool has saved.
pub fn of(case: &Case, comparison: Comparison) -> Result<Option<Vec<u8>>> {
    let (first, others) = match case.answers.split_first() {
        Some(files) => files,
        None => return Ok(None),
    };
    let answer = decode(files::read(first)?);
    for other in others {
        if compare::difference(&answer, &decode(files::read(other)?), comparison).is_some() {
            let [first, other] =
                [first, other].map(|file| file.file_name().unwrap_or_default().to_string_lossy());
            return Err(Failure::Error(format!(
                "{first} and {other} differ; remove the file that is not the expected output"
            )));
        }
    }
    Ok(Some(answer))
}
