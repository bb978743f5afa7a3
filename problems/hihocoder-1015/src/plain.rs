//! hihoCoder 1015, KMP: counts the matches in each case, including those that overlap.

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    // Skip the byte order mark that Windows may add to the start of a file.
    let input = input.trim_start_matches('\u{feff}');
    let mut words = input.split_ascii_whitespace();
    let mut output = BufWriter::new(io::stdout().lock());

    let cases: Option<u64> = words.next().and_then(|word| word.parse().ok());
    for _ in 0..cases.expect("the case count is missing") {
        let pattern = words.next().expect("the pattern is missing").as_bytes();
        let text = words.next().expect("the text is missing").as_bytes();
        writeln!(output, "{}", kmp::count(text, pattern))?;
    }
    output.flush()
}
