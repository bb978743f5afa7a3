//! Aizu ALDS1_14_B, String Search: prints the position of each match, counted from 0.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    let (text, pattern) = (input.word(), input.word());
    for start in kmp::starts(&text, &pattern) {
        output.line(start - 1);
    }
}
