//! The I/O alone: reads stdin in 64 KiB blocks, then writes as many bytes as its argument says.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut left: usize = std::env::args().nth(1).and_then(|arg| arg.parse().ok()).unwrap_or(0);
    let mut block = vec![0; 1 << 16];
    while io::stdin().read(&mut block)? > 0 {}
    while left > 0 {
        let len = left.min(block.len());
        // A block that ends in a newline passes stdout's line buffer in one write.
        block[len - 1] = b'\n';
        io::stdout().write_all(&block[..len])?;
        left -= len;
    }
    Ok(())
}
