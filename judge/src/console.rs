//! Prints to the stdout of `cargo judge`, and decides whether to use colour.

use crate::files::Scratch;
use crate::process::os;
use std::io::{self, Write};

/// Like `println!`, but if stdout is a closed pipe, the program exits silently instead of
/// panicking.
macro_rules! say {
    ($($format:tt)*) => { $crate::console::print(&(format!($($format)*) + "\n")) };
}

/// Returns `text` in the colour that the escape sequence `colour` selects, if we use colours.
pub fn paint(colour: &str, text: &str) -> String {
    let is_wanted = std::env::var_os("NO_COLOR").unwrap_or_default().is_empty();
    if is_wanted && os::SUPPORTS_COLOUR && os::is_terminal(&io::stdout()) {
        format!("{colour}{text}\x1b[0m")
    } else {
        text.into()
    }
}

pub fn print(text: &str) {
    if let Err(error) = io::stdout().write_all(text.as_bytes()) {
        if error.kind() != io::ErrorKind::BrokenPipe {
            eprintln!("error: cannot write the output: {error}");
        }
        Scratch::remove_all();
        std::process::exit(1);
    }
}

/// A line on the terminal that is replaced in place, and erased when this value is dropped. If
/// stdout is not a terminal, nothing is printed.
pub struct ProgressLine {
    is_visible: bool,
    /// The length of the longest text so far. A shorter text is padded, so that it covers the rest.
    width: usize,
}

impl ProgressLine {
    pub fn new() -> Self {
        ProgressLine { is_visible: os::is_terminal(&io::stdout()), width: 0 }
    }

    pub fn show(&mut self, text: &str) {
        if self.is_visible {
            self.width = self.width.max(text.len());
            // A CR moves the cursor back to the start of the line.
            print(&format!("{text:width$}\r", width = self.width));
            let _ = io::stdout().flush();
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.show("");
    }
}
