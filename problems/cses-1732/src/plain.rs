//! CSES 1732, Finding Borders: prints the lengths of all non-empty borders, in ascending order.

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    // Skip the byte order mark that Windows may add to the start of a file.
    let input = input.trim_start_matches('\u{feff}');
    let mut words = input.split_ascii_whitespace().map(str::as_bytes);
    let mut output = BufWriter::new(io::stdout().lock());

    let string = words.next().expect("the string is missing");
    let fail = kmp::fail(string);
    let mut borders: Vec<usize> = kmp::borders(&fail, string.len()).collect();
    while let Some(shortest) = borders.pop() {
        write!(output, "{shortest}{}", if borders.is_empty() { "" } else { " " })?;
    }
    writeln!(output)?;
    output.flush()
}
