//! CodeVS 1204, Find the Substring: prints the position of the first match, or 0 if there is none.

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    // Skip the byte order mark that Windows may add to the start of a file.
    let input = input.trim_start_matches('\u{feff}');
    let mut words = input.split_ascii_whitespace().map(str::as_bytes);
    let mut output = BufWriter::new(io::stdout().lock());

    let text = words.next().expect("the text is missing");
    let pattern = words.next().expect("the pattern is missing");
    writeln!(output, "{}", kmp::find(text, pattern).unwrap_or(0))?;
    output.flush()
}
