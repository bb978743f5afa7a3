//! Copies a bundle to the clipboard for `bundle --copy`. It tries the common clipboard programs
//! until one works.

use crate::failure::{Failure, Result};
use std::io::{self, Write};
use std::process::{Command, Stdio};

const TOOLS: [&[&str]; 5] = [
    &["pbcopy"],
    &["wl-copy"],
    &["xclip", "-selection", "clipboard"],
    &["xsel", "--clipboard", "--input"],
    &["clip.exe"],
];

pub fn copy(text: &str) -> Result {
    let mut faults = Vec::new();
    for tool in TOOLS {
        match pipe_into(tool, text) {
            Ok(()) => return Ok(()),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => faults.push(format!("{} failed ({error})", tool[0])),
        }
    }
    if faults.is_empty() {
        faults.push(format!("none of {} is installed", TOOLS.map(|tool| tool[0]).join(", ")));
    }
    Err(Failure::Error(format!(
        "cannot copy to the clipboard: {}; use -o FILE instead",
        faults.join(", ")
    )))
}

fn pipe_into(tool: &[&str], text: &str) -> io::Result<()> {
    // Some of these programs keep running in the background. They get no stdout or stderr from us,
    // because a caller that reads our output would wait for them to end.
    let mut command = Command::new(tool[0]);
    command.args(&tool[1..]).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
    // `pbcopy` takes its encoding from the locale.
    command.envs((tool[0] == "pbcopy").then_some(("LC_ALL", "en_US.UTF-8")));
    // `clip.exe` assumes the console's code page, unless the text is UTF-16 with a byte order mark.
    // ASCII text is correct in every code page, so it needs no conversion.
    let bytes: Vec<u8> = match tool[0] {
        "clip.exe" if !text.is_ascii() => {
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
        }
        _ => text.into(),
    };
    let mut child = command.spawn()?;
    let written = child.stdin.take().map_or(Ok(()), |mut pipe| pipe.write_all(&bytes));
    match child.wait()? {
        status if status.success() => written,
        status => Err(io::Error::new(io::ErrorKind::Other, status.to_string())),
    }
}
