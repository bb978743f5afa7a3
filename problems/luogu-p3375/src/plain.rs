//! Luogu P3375, KMP: prints the position of each match, and then the pattern's `fail` table.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    let (text, pattern) = (input.word(), input.word());
    for start in kmp::starts(&text, &pattern) {
        output.line(start);
    }
    output.row(&kmp::fail(&pattern)[1..]);
}
