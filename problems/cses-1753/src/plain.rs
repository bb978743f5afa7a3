//! CSES 1753, String Matching: counts the matches of a pattern, including those that overlap.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    let (text, pattern) = (input.word(), input.word());
    output.line(kmp::count(&text, &pattern));
}
