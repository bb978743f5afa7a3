//! CSES 1732, Finding Borders: prints the lengths of all non-empty borders, in ascending order.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    let string = input.word();
    let longest_first: Vec<usize> = kmp::borders(&kmp::fail(&string), string.len()).collect();
    output.row(longest_first.iter().rev());
}
