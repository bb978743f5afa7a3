//! Reads a problem's limits from comments such as `//! Limits: 1 s, 256 MB`.
//!
//! `sentences.rs` finds the sentences in the comments, `pieces.rs` splits a sentence into labels
//! and values, and `header.rs` decides which limits it states. This file chooses among them.

mod header;
mod pieces;
mod sentences;

use super::escape::escape;
use crate::failure::{Failure, Result};
use crate::files;
use crate::process::{Limits, MIB};
use crate::workspace::{Problem, Version};
use header::Amount;
use pieces::{Piece, Resource};
pub use sentences::{PAGE_LINK, PAGE_TITLE};
use std::time::Duration;

const DEFAULT_SECONDS: f64 = 1.0;
const DEFAULT_MEMORY_BYTES: u64 = 256 * MIB;

pub struct Stated {
    pub run: Limits,
    /// The source size limit, if the comment gives one. Problems on the PTA judge have such a
    /// limit.
    pub source_bytes: Option<u64>,
    /// The places that state the time and the memory limit, such as `main.rs:3`. `None` means the
    /// default.
    pub time_place: Option<String>,
    pub memory_place: Option<String>,
}

struct Found {
    amount: Amount,
    place: String,
    comment: usize,
}

/// Any version's file may state limits. Fails if two files disagree, or if a header cannot be read.
pub fn of(problem: &Problem) -> Result<Stated> {
    let mut all: Vec<Found> = Vec::new();
    for version in Version::of(problem) {
        for found in in_file(problem, version)? {
            match all.iter().find(|it| it.amount.resource == found.amount.resource) {
                None => all.push(found),
                // Sizes in different units can differ by a rounding error.
                Some(first) if (first.amount.size / found.amount.size - 1.0).abs() < 1e-9 => {}
                Some(first) => {
                    return Err(Failure::Error(format!(
                        "{}: {} and {} state different values for the same limit; correct or \
                         delete one of them",
                        problem.name, first.place, found.place
                    )))
                }
            }
        }
    }
    let find = |resource| all.iter().find(|it| it.amount.resource == resource);
    let bytes = |resource| find(resource).map(|it| it.amount.size as u64);
    let seconds = find(Resource::Time).map_or(DEFAULT_SECONDS, |it| it.amount.size);
    let memory_bytes = bytes(Resource::Memory).unwrap_or(DEFAULT_MEMORY_BYTES);
    let mut run = Limits::new(Duration::from_secs_f64(seconds), memory_bytes);
    run.stack_bytes = bytes(Resource::Stack).unwrap_or(run.stack_bytes);
    run.output_bytes = bytes(Resource::Output).unwrap_or(run.output_bytes);
    Ok(Stated {
        run,
        source_bytes: bytes(Resource::Source),
        time_place: find(Resource::Time).map(|it| it.place.clone()),
        memory_place: find(Resource::Memory).map(|it| it.place.clone()),
    })
}

/// For each resource, returns the smallest value in the first comment that states its limit.
fn in_file(problem: &Problem, version: Version) -> Result<Vec<Found>> {
    // A file that is not UTF-8 stops only its own build, and not the other versions.
    let path = version.path(problem);
    let source = String::from_utf8_lossy(&files::read(&path)?).replace('\u{feff}', "");
    let (sentences, mut all) = (sentences::of(&source), Vec::<Found>::new());
    for (index, sentence) in sentences.iter().enumerate() {
        let mut pieces = pieces::cut(&sentence.text);
        // On some judges' pages, the value is on a line below its label.
        let next = sentences.get(index + 1).filter(|it| it.code_before == sentence.code_before);
        if let (Some([]), Some(next)) = (header::after_the_label(&pieces), next) {
            pieces.extend(pieces::cut(&next.text));
        }
        if !matches!(header::after_the_label(&pieces), Some([Piece::Value { .. }, ..])) {
            continue;
        }
        let amounts = header::amounts(&pieces);
        if amounts.is_none() && sentence.code_before == 0 {
            return Err(Failure::Error(format!(
                "{}:{}: cannot read the limits in `{}`; write them like `// Limits: 2 s, 64 MB`, \
                 and put any remark in parentheses",
                files::relative(&path).display(),
                sentence.line,
                escape(source.lines().nth(sentence.line - 1).unwrap_or_default().trim().as_bytes())
            )));
        }
        for amount in amounts.unwrap_or_default() {
            let place = format!("{}:{}", version.file_name(), sentence.line);
            let found = Found { amount, place, comment: sentence.comment };
            match all.iter_mut().find(|it| it.amount.resource == amount.resource) {
                None => all.push(found),
                Some(old) if old.comment == found.comment && amount.size < old.amount.size => {
                    *old = found
                }
                Some(_) => {}
            }
        }
    }
    Ok(all)
}
