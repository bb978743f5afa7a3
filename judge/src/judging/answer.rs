//! Reads the expected output of a case. In file names and in this code, it is also called the
//! *answer*.

use super::cases::Case;
use super::compare::{self, Comparison};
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

/// Converts UTF-16 to UTF-8, and removes any byte order mark.
pub fn decode(bytes: Vec<u8>) -> Vec<u8> {
    let from_utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16_lossy(&units).into_bytes()
    };
    match &bytes[..] {
        [0xef, 0xbb, 0xbf, rest @ ..] => rest.to_vec(),
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => bytes,
    }
}
