//! The checker for `cargo judge test` and `cargo judge stress`. Adapt it to your problem.
//! To accept the solution's output, return from `main`. To reject it, panic, as `assert!` does.
//!
//! This example compares the lines, so it accepts only the expected output.

use shared::stdio::Reader;

fn main() {
    let paths: Vec<String> = std::env::args().collect();
    // Each reader has the same calls as in a solution: `word`, `read`, `vec`, `line` and `at_end`.
    #[allow(unused)] // This example does not need the case's input.
    let mut input = Reader::from_file(&paths[1]);
    let mut output = Reader::from_file(&paths[2]); // The solution's output.
    let mut answer = Reader::from_file(&paths[3]); // The expected output.

    while !answer.at_end() {
        let found = String::from_utf8(output.line()).unwrap();
        let expected = String::from_utf8(answer.line()).unwrap();
        assert_eq!(found.trim_end_matches(' '), expected.trim_end_matches(' '), "a line is wrong");
    }
    assert!(output.at_end(), "the output is too long");
}
