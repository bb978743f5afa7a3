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
    assert!(checkout.0.join("here/empty/release/own").exists());
    assert!(!checkout.0.join("target").exists());
}

#[test]
fn a_path_may_contain_braces_and_the_users_build_folder_is_not_used() {
    let checkout = Checkout::small("a {b}");
    checkout.judge(&["new", "own", "--plain"]).expect(0, &[]);
    let mut judge = checkout.command(tool());
    let ran = run(judge.env("CARGO_BUILD_BUILD_DIR", "users").args(["test", "own"]));
    assert_eq!(ran.expect(0, &["1 passed"]).stderr, "");
    assert!(!checkout.0.join("users").exists());
}
