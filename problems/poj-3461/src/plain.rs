//! POJ 3461, Oulipo: counts the matches in each case, including those that overlap.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    for _ in 0..input.read::<u64>() {
        let (pattern, text) = (input.word(), input.word());
        output.line(kmp::count(&text, &pattern));
    }
}
