//! The checker for `cargo judge test` and `cargo judge stress`. Adapt it to your problem.
//! To accept the solution's output, return from `main`. To reject it, panic, as `assert!` does.
//!
//! This example requires the same lines as the expected output. It ignores only line endings,
//! spaces (but not tabs) at the end of a line, blank lines at the end of the output, and byte order
//! marks.

fn main() {
    let paths: Vec<String> = std::env::args().collect();
    // Each reader has the same calls as in a solution: `word`, `read`, `vec`, `line` and `at_end`.
    #[allow(unused)] // This example does not need the case's input.
    let mut input = shared::stdio::Reader::from_file(&paths[1]);
    let mut output = shared::stdio::Reader::from_file(&paths[2]); // The solution's output.
    let mut answer = shared::stdio::Reader::from_file(&paths[3]); // The expected output.

    let mut number = 1;
    while !answer.at_end() {
        assert!(!output.at_end(), "line {} is missing", number);
        // `assert_eq!` would show a line's bytes as numbers, so `escape_ascii` turns them into text.
        let found = output.line().escape_ascii().to_string();
        let expected = answer.line().escape_ascii().to_string();
        assert_eq!(found.trim_end(), expected.trim_end(), "line {} is wrong", number);
        number += 1;
    }
    assert!(output.at_end(), "the output should end before line {}", number);
}
