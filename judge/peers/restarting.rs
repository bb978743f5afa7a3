//! A benchmark peer that counts matches with `memchr`'s `memmem` or with StringZilla. Each search
//! finds only the next match, so this program starts a new search one byte after each match.

use std::io::{self, BufRead, BufReader, BufWriter, Write};

/// Reuses the buffer `line`, so that a case does not spend time on allocating new memory.
fn read_line(input: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<()> {
    line.clear();
    input.read_until(b'\n', line)?;
    line.pop();
    Ok(())
}

#[cfg(feature = "memchr")]
fn finder(pattern: &[u8]) -> impl Fn(&[u8]) -> Option<usize> + '_ {
    let finder = memchr::memmem::Finder::new(pattern);
    move |text| finder.find(text)
}

#[cfg(feature = "stringzilla")]
fn finder(pattern: &[u8]) -> impl Fn(&[u8]) -> Option<usize> + '_ {
    move |text| stringzilla::sz::find(text, pattern)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut input = BufReader::with_capacity(1 << 16, io::stdin().lock());
    let mut output = BufWriter::new(io::stdout().lock());
    let (mut pattern, mut text) = (Vec::new(), Vec::new());
    read_line(&mut input, &mut text)?;
    for _ in 0..std::str::from_utf8(&text)?.parse::<u64>()? {
        read_line(&mut input, &mut pattern)?;
        read_line(&mut input, &mut text)?;
        let find = finder(&pattern);
        let (mut count, mut from) = (0u64, 0);
        while let Some(offset) = find(&text[from..]) {
            count += 1;
            from += offset + 1;
        }
        writeln!(output, "{count}")?;
    }
    Ok(output.flush()?)
}
