//! The brute force for `cargo judge stress`: reads one input and prints the expected output.
//! Adapt it to your problem. It may be slow, so choose the method that is most obviously correct.
//!
//! This example counts the matches of a pattern by comparing it at every position of the text.

use std::io::{self, Read};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut words = input.split_ascii_whitespace();

    let text = words.next().expect("the text is missing").as_bytes();
    let pattern = words.next().expect("the pattern is missing").as_bytes();
    let count = text.windows(pattern.len()).filter(|&window| window == pattern).count();
    println!("{count}");
    Ok(())
}
