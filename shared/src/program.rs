//! A solution's `main`.

use crate::error::{quit, say, Result};
use crate::input::Input;
use crate::output::Output;

/// Runs `solve` on stdin and stdout. An error is one line on stderr and status 1.
pub fn run(solve: impl FnOnce(&mut Input, &mut Output) -> Result<()>) {
    if std::env::args_os().len() > 1 {
        say(format_args!(
            "note: this program reads stdin, not its arguments; for a file, use `< FILE`"
        ));
    }
    let (mut input, mut output) = standard_streams();
    let result = solve(&mut input, &mut output);
    output.flush();
    if let Err(error) = result {
        quit(format_args!("{error}"));
    }
    if input.word_has_arrived() {
        say(format_args!("warning: ignored words left over after the last expected one"));
    }
}

/// Like `run`, once for each case of an input that starts with their count.
pub fn run_cases(mut solve: impl FnMut(&mut Input, &mut Output) -> Result<()>) {
    run(|input, output| {
        let count = input.number("the case count")?;
        for case in 1..=count {
            if let Err(error) = solve(input, output) {
                output.flush();
                quit(format_args!("case {case} of {count}, {error}"));
            }
            // The next read may wait for someone who waits for this answer.
            if !input.arrived().iter().any(u8::is_ascii_graphic) {
                output.flush();
            }
        }
        Ok(())
    })
}

/// Bare files: stdin can then seek, and stdout does not split blocks at newlines.
#[cfg(unix)]
fn standard_streams() -> (Input, Output) {
    use std::{fs::File, os::unix::io::FromRawFd};
    // SAFETY: 0 and 1 are open while a Rust program runs; leaked, they are never closed.
    let open = |fd| &*Box::leak(Box::new(unsafe { File::from_raw_fd(fd) }));
    (Input::from_file(open(0)), Output::new(open(1)))
}

#[cfg(not(unix))]
fn standard_streams() -> (Input, Output) {
    (Input::new(std::io::stdin()), Output::new(std::io::stdout()))
}
