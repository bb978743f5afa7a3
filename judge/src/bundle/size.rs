//! Measures a bundle as its judge does, and says what takes the space if the bundle is too large.

use super::code::Code;
use crate::compile::judges::Judge;
use crate::failure::{Failure, Result};
use std::cmp::Reverse;

const LISTED_MODULES: usize = 5;

/// The size of a file when it is submitted. Each line ending counts as two bytes, because browsers
/// submit CRLF.
pub fn submitted_len(text: &str) -> usize {
    text.len() + text.matches('\n').count()
}

/// Checks the bundle's size against the judge's limit. It also checks the limit that the solution's
/// comments have `stated`, if there is one.
pub fn check(judge: Option<&Judge>, stated: Option<u64>, source: &str) -> Result {
    let sent = submitted_len(source);
    let excess = |limit: String| {
        Err(Failure::Error(format!(
            "the bundle has {sent} bytes when submitted with CRLF line endings, but {limit}; \
             shorten the solution, or submit a plain version{}",
            largest_modules(source)
        )))
    };
    if let Some(Judge { name, source_limit: Some(limit), .. }) = judge {
        if sent > limit.bytes {
            return excess(format!("{name}'s limit is {}", limit.stated));
        }
    }
    match stated {
        Some(limit) if sent as u64 > limit => {
            excess(format!("the solution's comment states a limit of {limit} bytes"))
        }
        _ => Ok(()),
    }
}

/// A line that lists the largest top-level modules of the library, or nothing if there are none.
fn largest_modules(bundle: &str) -> String {
    let code = Code::new(bundle);
    let library = code.outermost(code.all()).filter(|&at| code.has(at, "mod shared {"));
    let inside = library.flat_map(|at| code.outermost(at + 3..code.after(at + 2)));
    let mut modules: Vec<usize> = inside.filter(|&at| code.has(at, "mod")).collect();
    let size = |at: usize| submitted_len(&bundle[code.span(at..code.item_end(at))]);
    modules.sort_by_key(|&at| Reverse(size(at)));
    let describe = |&at: &usize| format!("`{}` ({} bytes)", code.text(at + 1), size(at));
    let listed: Vec<String> = modules.iter().take(LISTED_MODULES).map(describe).collect();
    if listed.is_empty() {
        return String::new();
    }
    format!("\n  the largest library modules in it are {}", listed.join(", "))
}
