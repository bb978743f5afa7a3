//! Prints to the stdout of `cargo judge`, and decides whether to use colour.

use crate::files::Scratch;
use crate::process::os;
use std::io::{self, Write};

/// Like `println!`, but if stdout is a closed pipe, the program exits silently instead of
/// panicking.
macro_rules! say {
    ($($format:tt)*) => { $crate::console::print(&(format!($($format)*) + "\n")) };
}

pub fn has_colour() -> bool {
    let is_wanted = std::env::var_os("NO_COLOR").unwrap_or_default().is_empty();
    is_wanted && os::SUPPORTS_COLOUR && os::is_terminal(&io::stdout())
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
