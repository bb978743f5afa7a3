//! The benchmark's I/O baseline, which does no searching. It reads stdin in 64 KiB blocks, and then
//! writes N bytes to stdout, where N is its command-line argument.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut left: usize = std::env::args().nth(1).and_then(|arg| arg.parse().ok()).unwrap_or(0);
    let mut block = vec![0; 1 << 16];
    while io::stdin().read(&mut block)? > 0 {}
    while left > 0 {
        let len = left.min(block.len());
        // Rust buffers stdout by lines. If the block ends with a newline, it is written in one
        // system call.
        block[len - 1] = b'\n';
        io::stdout().write_all(&block[..len])?;
        left -= len;
    }
    Ok(())
}
