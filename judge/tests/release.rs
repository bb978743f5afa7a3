//! What users stored or wrote with the release at d7f8779 (format 1).

mod common;

use common::{repository, Checkout};

/// The two files that `cargo judge new stored` wrote.
const MANIFEST: &str = r#"[package]
name = "stored"
description = "A solution to stored"
version = "0.1.0"
edition = "2021"
license = "MIT-0"

[dependencies]
kmp-shared = { path = "../../shared", version = "0.1.0" }
"#;
const MAIN: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        output.line(shared::kmp::count(&text, &pattern) as u64);
        Ok(())
    })
}
"#;

fn stored(name: &str) -> Checkout {
    let checkout = Checkout::new(name);
    checkout.write("problems/stored/Cargo.toml", MANIFEST);
    checkout.write("problems/stored/src/main.rs", MAIN);
    checkout.write("testdata/stored/sample.in", "ababa\naba\n");
    checkout.write("testdata/stored/sample.out", "2\n");
    checkout
}

#[test]
fn a_stored_problem_builds_is_judged_and_bundles() {
    let checkout = stored("stored problem");
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
    let ran = checkout.judge(&["bundle", "stored"]).expect(0, &[MAIN]);
    assert_eq!(ran.stderr, "");
}

/// The library's own test of its old names, as a solution.
#[test]
fn every_released_name_bundles() {
    let tests = std::fs::read_to_string(repository().join("shared/tests/release.rs")).unwrap();
    let names = tests.lines().filter_map(|line| line.strip_prefix("fn ")?.strip_suffix(" {"));
    let calls: String = names.flat_map(|call| [call, ";"]).collect();
    let main = tests.replace("#[test]", "") + &format!("fn main() {{ {calls} println!(\"2\") }}");
    let checkout = stored("released names");
    checkout.write("problems/stored/src/main.rs", main);
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
}
