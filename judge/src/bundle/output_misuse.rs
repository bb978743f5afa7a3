//! Warns if a solution can lose or reorder the text in the buffer of its `output`. `test`, `run`,
//! `stress` and `bundle` print these warnings.

use super::code::Code;
use super::library_names::{OPEN, OUTPUT_NEW, RUNNERS, STDIO};
use super::{modules, paths};
use crate::workspace::{Problem, Version};

/// Prints nothing if the solution's files cannot be loaded, because cargo may still be able to
/// build them.
pub fn warn(problem: &Problem, version: Version) {
    if version == Version::Cpp {
        return;
    }
    let source = modules::load(&version.path(problem)).unwrap_or_default();
    let code = Code::new(&source);
    if !paths::uses_shared(&code) || !has_fast_output(&code) && !has_plain_output(&code) {
        return;
    }
    let warn_if_used = |signs: &[&str], text: &str| {
        let mut places = signs.iter().flat_map(|sign| code.each(sign));
        if places.any(|index| is_imported(&code, index) && !follows_flush(&code, index)) {
            eprintln!("warning: {}: {text}", problem.name);
        }
    };
    let out_of_order =
        "`println!` and `print!` can print before earlier text that is still in the \
        buffer of `output`; use `writeln!(output, ..)` and `write!(output, ..)`";
    warn_if_used(&["println !", "print !"], out_of_order);
    let lost = "`process::exit` and similar calls lose any text that is still in the buffer of \
        `output`; return instead, or call `output.flush()` first";
    warn_if_used(&["exit (", "quit (", "abort ("], lost);
}

/// Whether the solution may write to an `Output`. A solution can get an `Output` in two ways: by
/// calling `Output::new`, or as the second parameter of the closure that it passes to `run` or
/// `run_cases`. An ignored parameter, as in `|input, _|`, does not count.
fn has_fast_output(code: &Code) -> bool {
    let is_runner = |&index: &usize| {
        let is_call = RUNNERS.contains(&code.text(index)) && code.has(index + 1, "(");
        is_call && (code.before(index, 2) == "shared" || is_imported(code, index))
    };
    let ignores_output = |index| {
        let comma = code.find(index..code.after(index + 1), ",");
        comma.map_or(false, |at| code.text(at + 1).starts_with('_') && code.has(at + 2, "|"))
    };
    code.contains(OUTPUT_NEW) || code.all().filter(is_runner).any(|index| !ignores_output(index))
}

/// Whether the solution may write to the output that `stdio::open` returns. An ignored output, as
/// in `let (mut input, _) = stdio::open()`, does not count.
fn has_plain_output(code: &Code) -> bool {
    let ignores_output = |call: usize| {
        let equals = path_start(code, call).saturating_sub(1);
        code.before(equals, 1) == ")" && code.before(equals, 2).starts_with('_')
    };
    code.contains(STDIO) && code.each(&format!("{OPEN} ( )")).any(|call| !ignores_output(call))
}

/// Whether the identifier comes from outside the solution. Returns false for a method name, and for
/// the name of a function that the solution defines.
fn is_imported(code: &Code, index: usize) -> bool {
    let is_own = code.contains(&format!("fn {}", code.text(index))) && !code.has(index + 1, "!");
    !code.is_after_dot(index) && (!is_own || code.before(index, 2) == "process")
}

fn follows_flush(code: &Code, index: usize) -> bool {
    let start = path_start(code, index);
    start >= 4 && code.has(start - 4, "flush ( ) ;")
}

/// The first token of the path that ends at `index`, such as `std` in `std::process::exit`.
fn path_start(code: &Code, mut index: usize) -> usize {
    while code.before(index, 1) == "::" {
        index = index.saturating_sub(2);
    }
    index
}
