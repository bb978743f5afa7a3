//! {name}: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    // A word is read as bytes. To read a number instead, write:
    //     let n: usize = input.read();
    let (text, pattern) = (input.word(), input.word());
    let count = kmp::count(&text, &pattern);
    // `line` prints a number or a string. To print a word, write `output.text_line(&text)`.
    output.line(count);
}
