//! Stores the input of `run` before the solution starts, so that waiting for the input does not
//! count as the solution's time.

use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::process::{os, MIB};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// This limit keeps an endless input from filling the disk.
const MAX_STORED_GIB: u64 = 1;

/// A Linux terminal drops the bytes of a line that come after this many.
const TERMINAL_LINE_BYTES: usize = 4095;

/// Returns a regular file that holds the whole input. The input is the `named` file, or stdin.
pub fn complete_file(named: Option<PathBuf>, scratch: &Scratch) -> Result<PathBuf> {
    let copy = scratch.0.join("input");
    match named {
        Some(path) if path.is_file() => return Ok(path),
        // This may be a pipe, such as the shell's `<(command)`.
        Some(path) => store(File::open(&path).about(path.display())?, &copy)?,
        None if os::is_terminal(&io::stdin()) => store_typed_input(&copy)?,
        None => store(io::stdin(), &copy)?,
    }
    Ok(copy)
}

fn store(source: impl Read, file: &Path) -> Result {
    let most = MAX_STORED_GIB * 1024 * MIB;
    let mut copy = File::create(file).about(file.display())?;
    if io::copy(&mut source.take(most + 1), &mut copy).about("cannot store the input")? > most {
        return Err(Failure::Error(format!(
            "the input exceeds the limit of {MAX_STORED_GIB} GiB; if a program prints the input, \
             check that it has no endless loop"
        )));
    }
    Ok(())
}

fn store_typed_input(file: &Path) -> Result {
    eprintln!("Type the input. To end it, press {} on a new line.", os::END_OF_INPUT_KEYS);
    store(io::stdin(), file)?;
    if files::read(file)?.split(|&byte| byte == b'\n').any(|it| it.len() >= TERMINAL_LINE_BYTES) {
        return Err(Failure::Error(format!(
            "the terminal may have cut a line at {TERMINAL_LINE_BYTES} bytes; save the \
             input in a file, and use `cargo judge run PROBLEM FILE`"
        )));
    }
    Ok(())
}
