//! The entry points of a fast solution. `run` and `run_cases` connect an `Input` to stdin and an
//! `Output` to stdout, and report input errors.

use crate::error::{quit, say, Result};
use crate::input::Input;
use crate::output::Output;

/// Calls `solve` once, with stdin and stdout. If `solve` returns an error, the output so far is
/// written, the error is printed on stderr, and the program exits with status 1.
#[track_caller]
pub fn run(solve: impl FnOnce(&mut Input, &mut Output) -> Result<()>) {
    crate::stdio::claim_streams();
    if std::env::args_os().len() > 1 {
        say(format_args!(
            "note: this program reads stdin and ignores its arguments; to read a file, use `< FILE`"
        ));
    }
    let (mut input, mut output) = standard_streams();
    let result = solve(&mut input, &mut output);
    output.flush();
    if let Err(error) = result {
        quit(format_args!("{error}"));
    }
    if input.has_unread_word() {
        say(format_args!(
            "warning: extra words at the end of the input were ignored; check its format"
        ));
    }
}

/// Like `run`, but it first reads the number of cases, and then calls `solve` once for each case.
#[track_caller]
pub fn run_cases(mut solve: impl FnMut(&mut Input, &mut Output) -> Result<()>) {
    run(|input, output| {
        let count = input.number("the case count")?;
        for case in 1..=count {
            if let Err(error) = solve(input, output) {
                output.flush();
                quit(format_args!("case {case} of {count}, {error}"));
            }
            // If the next case has not arrived, the user may be waiting to see this answer before
            // typing it.
            if !input.word_has_arrived() {
                output.flush();
            }
        }
        Ok(())
    })
}

/// Opens stdin and stdout as plain files. This lets us go back to an earlier part of stdin, as
/// `Deferred` does. It also avoids the line buffering of `std::io::stdout`, which would split our
/// blocks at newlines.
#[cfg(unix)]
fn standard_streams() -> (Input, Output) {
    use std::{fs::File, os::unix::io::FromRawFd};
    // SAFETY: File descriptors 0 and 1 are open when a Rust program starts. The `File` values are
    // leaked, so they never close these descriptors.
    let file = |fd| &*Box::leak(Box::new(unsafe { File::from_raw_fd(fd) }));
    (Input::with_file(file(0)), Output::new(file(1)))
}

#[cfg(not(unix))]
fn standard_streams() -> (Input, Output) {
    (Input::new(std::io::stdin()), Output::new(std::io::stdout()))
}
