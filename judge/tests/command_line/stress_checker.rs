//! Tests `cargo judge stress` with a checker.
#![cfg(unix)]

use crate::common::{files_under, Checkout, Ran, CHECKER};

/// Prints 4, except for the input 7.
const SOLUTION: &str = r#"fn main() {
    let (mut input, mut output) = shared::stdio::open();
    output.line(if input.word() == b"7" { 5 } else { 4 });
}"#;
/// Accepts any even digit.
const EVEN: &str = r#"grep -q '[02468]' "$2" || { echo odd >&2; exit 1; }"#;

/// The input is the seed, and the sample expects 2.
fn stress(checkout: &Checkout, brute: &str, checker: &str, runs: &str) -> Ran {
    checkout.script("check", checker);
    let helpers = ["--gen", "echo", "--brute", brute, "--checker", "./check"];
    checkout.judge(&[&["stress", "own", "--runs", runs], &helpers[..]].concat())
}

fn case_files(checkout: &Checkout) -> usize {
    files_under(&checkout.0.join("testdata/own")).len()
}

#[test]
fn the_two_programs_may_print_different_correct_answers() {
    let checkout = Checkout::with_solution(SOLUTION, "2\n");
    assert_eq!(
        stress(&checkout, "echo 6", EVEN, "6").expect(0, &[]).stdout,
        "own (1s, 256 MiB, the default limits), src/main.rs, checked by `./check`\n6 runs, no disagreement\n"
    );
    let saved = ["  WA   seed 7", "1 | odd", "saved testdata/own/stress-7.in"];
    assert!(!stress(&checkout, "echo 6", EVEN, "9").expect(1, &saved).stdout.contains("warning"));
    assert_eq!(checkout.read("testdata/own/stress-7.out"), "6\n");
    stress(&checkout, "echo 8", EVEN, "9").expect(1, &["already saved"]);
    assert_eq!(case_files(&checkout), 4);
}

#[test]
fn the_checker_judges_the_brute_force_on_the_samples() {
    let checkout = Checkout::with_solution(SOLUTION, "2\n");
    let wrong_on_the_sample = "grep -q aba && echo 1 || echo 6";
    stress(&checkout, wrong_on_the_sample, EVEN, "9")
        .expect(1, &["the brute force fails the sample", "1 | odd"]);
    let fails_on_the_sample = format!("grep -q aba \"$1\" && exit 3; {EVEN}");
    stress(&checkout, "echo 6", &fails_on_the_sample, "9")
        .expect(1, &["FAIL on a sample", "1 | ababa"]);
    assert_eq!(case_files(&checkout), 2);
    stress(&checkout, "echo 6", "cmp -s \"$2\" \"$3\"", "9")
        .expect(1, &["the brute force fails the sample"]);
}

#[test]
fn a_failed_checker_shows_the_input_and_saves_no_case() {
    let checkout = Checkout::with_solution(SOLUTION, "2\n");
    stress(&checkout, "echo 6", &format!("grep -q 3 \"$1\" && exit 3; {EVEN}"), "9")
        .expect(1, &["FAIL on seed 3", "could not judge", "own-3.in):\n         1 | 3\n"]);
    stress(&checkout, "echo 1", EVEN, "9")
        .expect(1, &["FAIL on seed 7", "from the brute force", "rejects the expected output"]);
    assert_eq!(case_files(&checkout), 2);
}

#[test]
fn after_a_crash_the_answer_is_saved_only_if_the_checker_accepts_it() {
    let checkout = Checkout::with_solution("fn main() { panic!() }", "2\n");
    let rejected = ["expected output (exit status: 1):\n         1 | odd", "No case was added"];
    stress(&checkout, "echo 1", EVEN, "9")
        .expect(1, &["  RE   seed 1", "own-1.in):\n         1 | 1\n"])
        .expect(1, &rejected);
    stress(&checkout, "echo 6", "exit 3", "9").expect(1, &["  RE   seed 1", "could not judge"]);
    assert_eq!(case_files(&checkout), 2);
    stress(&checkout, "echo 6", EVEN, "9").expect(1, &["  RE   seed 1", "saved testdata/own/"]);
    assert_eq!(checkout.read("testdata/own/stress-1.out"), "6\n");
}

#[test]
fn a_checker_that_cannot_reject_stops_the_test() {
    let checkout = Checkout::with_solution(SOLUTION, "2\n");
    stress(&checkout, "echo 6", "true", "9").expect(1, &["FAIL on seed 1", "non-zero exit status"]);
    let only_prints =
        "grep -qx '[0-9]' \"$2\" || exit 1; grep -q 4 \"$2\" && echo OK || echo WRONG";
    stress(&checkout, "echo 6", only_prints, "9")
        .expect(1, &["checker: OK\n", "FAIL on seed 7", "its exit status is 0"]);
    assert_eq!(case_files(&checkout), 2);
}

#[test]
fn the_problems_own_checker_is_used() {
    let checkout = Checkout::with_solution(SOLUTION, "2\n");
    checkout.judge(&["checker", "own"]).expect(0, &[]);
    let only_digits =
        "shared::stdio::Reader::from_file(&std::env::args().nth(2).unwrap()).read::<u8>();";
    checkout.write(CHECKER, format!("fn main() {{ {only_digits} }}"));
    checkout
        .judge(&["stress", "own", "--plain", "--gen", "echo", "--brute", "echo 6", "--runs=3"])
        .expect(0, &["checked by src/bin/checker.rs", "no disagreement"]);
}
