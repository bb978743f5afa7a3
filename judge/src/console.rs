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
    os::stdout_is_terminal() && std::env::var_os("NO_COLOR").unwrap_or_default().is_empty()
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
