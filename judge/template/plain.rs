//! {name}: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    // A word is read as bytes. To read a number instead, write:
    //     let n: usize = input.read();
    let (text, pattern) = (input.word(), input.word());
    let count = kmp::count(&text, &pattern);
    output.line(count);
}
