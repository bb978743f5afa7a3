//! `cargo judge` builds in the folders that cargo's settings name.
#![cfg(unix)]

use crate::common::{run, tool, Checkout};

#[test]
fn the_target_folder_is_the_one_that_cargo_reports() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    std::fs::create_dir_all(checkout.0.join("here/empty")).unwrap();
    let mut judge = checkout.command(tool());
    judge.env_remove("CARGO_TARGET_DIR").env("CARGO_BUILD_TARGET_DIR", "empty");
    run(judge.current_dir(checkout.0.join("here")).args(["test", "own"])).expect(0, &[]);
    assert!(checkout.0.join("here/empty/built/own").exists());
    assert!(!checkout.0.join("target").exists());
}

#[test]
fn a_path_may_contain_braces() {
    let checkout = Checkout::small("a {b}");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    assert_eq!(checkout.judge(&["test", "own", "--debug"]).expect(0, &["1 passed"]).stderr, "");
}
