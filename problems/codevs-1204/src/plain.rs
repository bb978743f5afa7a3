//! CodeVS 1204, Find the Substring: prints the position of the first match, or 0 if there is none.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    let (text, pattern) = (input.word(), input.word());
    output.line(kmp::find(&text, &pattern).unwrap_or(0));
}
