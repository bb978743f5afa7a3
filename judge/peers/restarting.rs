//! Counts with the `memchr` crate's `memmem`, restarted one byte after each match.

use std::io::{self, BufRead, BufReader, BufWriter, Write};

/// Reuses `line`, so that no case pays for fresh memory.
fn read_line(input: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<()> {
    line.clear();
    input.read_until(b'\n', line)?;
    line.pop();
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut input = BufReader::with_capacity(1 << 16, io::stdin().lock());
    let mut output = BufWriter::new(io::stdout().lock());
    let (mut pattern, mut text) = (Vec::new(), Vec::new());
    read_line(&mut input, &mut text)?;
    for _ in 0..std::str::from_utf8(&text)?.parse::<u64>()? {
        read_line(&mut input, &mut pattern)?;
        read_line(&mut input, &mut text)?;
        let finder = memchr::memmem::Finder::new(&pattern);
        let (mut count, mut from) = (0u64, 0);
        while let Some(offset) = finder.find(&text[from..]) {
            count += 1;
            from += offset + 1;
        }
        writeln!(output, "{count}")?;
    }
    Ok(output.flush()?)
}
