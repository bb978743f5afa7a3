//! A `main` for input that starts with a case count.

use super::error::{quit, Result};
use super::input::Input;
use super::output::Output;
use super::program::run;

/// Like `run`, once for each case. An error names its case.
pub fn run_cases(mut solve: impl FnMut(&mut Input, &mut Output) -> Result<()>) {
    run(|input, output| {
        let count = input.number("the case count")?;
        for case in 1..=count {
            if let Err(error) = solve(input, output) {
                output.flush();
                quit(format_args!("case {case} of {count}, {error}"));
            }
            // The next read may wait for someone who waits for this answer.
            if !input.source.arrived().iter().any(u8::is_ascii_graphic) {
                output.flush();
            }
        }
        Ok(())
    })
}
