//! {name}: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    // Skip the byte order mark that Windows may add to the start of a file.
    let input = input.trim_start_matches('\u{feff}');
    let mut words = input.split_ascii_whitespace();
    let mut output = BufWriter::new(io::stdout().lock());

    // To read a number instead of a word, write:
    //     let n: usize = words.next().expect("n is missing").parse().expect("n is not a number");
    let text = words.next().expect("the text is missing").as_bytes();
    let pattern = words.next().expect("the pattern is missing").as_bytes();
    let count = kmp::count(text, pattern);
    // `writeln!` prints any value. On a `BufWriter` it returns a `Result`, so it needs `?`.
    writeln!(output, "{count}")?;
    output.flush()
}
