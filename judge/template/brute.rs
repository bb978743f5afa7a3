//! The brute force for `cargo judge stress`: reads one input and prints the expected output.
//! Adapt it to your problem. It may be slow, so choose the method that is most obviously correct.
//!
//! This example counts the matches of a pattern by comparing it at every position of the text.

fn main() {
    let (mut input, mut output) = shared::stdio::open();
    let (text, pattern) = (input.word(), input.word());
    let count = text.windows(pattern.len()).filter(|&window| window == pattern).count();
    output.line(count);
}
