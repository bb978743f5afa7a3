//! Tests that a solution is rebuilt whenever the contents of a source file change, even if the
//! file's modification time is old.
#![cfg(unix)]

use crate::common::{run, tool, Checkout, OWN};
use std::process::{Command, Stdio};

const PRINTS_THE_LIBRARYS: &str = r#"fn main() { print!("{}", shared::WORD) }"#;

fn printing(word: &str) -> String {
    format!("fn main() {{ print!({word:?}) }}")
}

#[test]
fn an_older_solution_is_built_and_not_touched() {
    let checkout = Checkout::with_solution(&printing("right"), "right");
    let stress = ["stress", "own", "--runs=1", "--gen", "echo", "--brute", "echo right"];
    for command in [&["test", "own"][..], &["test", "own", "--debug"], &stress] {
        checkout.write_old(OWN, printing("right"));
        checkout.judge(command).expect(0, &[]);
        checkout.write_old(OWN, printing("wrong"));
        let date = || checkout.0.join(OWN).metadata().unwrap().modified().unwrap();
        let before = date();
        checkout.judge(command).expect(1, &["got: \"wrong\""]);
        assert_eq!(date(), before);
    }
    let in_usual_place = checkout.0.join("moved target/release/own");
    assert_eq!(run(&mut Command::new(in_usual_place)).stdout, "wrong");
}

#[test]
fn so_is_any_file_that_the_library_reads_and_nothing_is_built_twice() {
    let checkout = Checkout::with_solution(PRINTS_THE_LIBRARYS, "right");
    checkout.script("rustc", r#"echo "$@" >> "${0%/*}/log"; exec rustc "$@""#);
    let builds = |name| checkout.read("log").matches(&format!("--crate-name {name} ")).count();
    let test = || checkout.judge(&["test", "own"]);
    checkout.write("shared/src/lib.rs", r#"pub const WORD: &str = include_str!("../../a word");"#);
    checkout.write("a word", "right");
    test().expect(0, &[]);
    test().expect(0, &[]);
    assert_eq!([builds("shared"), builds("own")], [1, 1]);
    checkout.write_old("a word", "wrong");
    test().expect(1, &["got: \"wrong\""]);
    checkout.write_old(OWN, printing("right"));
    test().expect(0, &[]);
    assert_eq!([builds("shared"), builds("own")], [2, 3]);
}

#[test]
fn the_users_own_builds_do_not_count() {
    let checkout = Checkout::with_solution(&printing("right"), "right");
    checkout.judge(&["test", "own"]).expect(0, &[]);
    checkout.write(OWN, printing("wrong"));
    let cargo_run = || run(checkout.command("cargo").args(["run", "-qr", "-p", "own"])).stdout;
    assert_eq!(cargo_run(), "wrong");
    checkout.write_old(OWN, printing("right"));
    checkout.judge(&["test", "own"]).expect(0, &[]);
}

#[test]
fn checkouts_may_share_a_target_folder_and_run_at_once() {
    let [right, wrong] =
        ["right", "wrong"].map(|it| Checkout::with_solution(&printing(it), "right"));
    let start = |checkout: &Checkout| {
        let mut judge = checkout.command(tool());
        judge.env("CARGO_TARGET_DIR", right.0.join("moved target")).env_remove("RUSTC");
        judge.args(["test", "own"]).stdout(Stdio::null()).spawn().unwrap()
    };
    let judges = [&right, &wrong, &right, &wrong].map(start);
    assert_eq!(judges.map(|mut it| it.wait().unwrap().success()), [true, false, true, false]);
}

#[test]
fn a_broken_library_stops_only_what_uses_it() {
    let checkout = Checkout::small("broken library");
    checkout.write("shared/src/kmp.rs", "pub const BROKEN: u8 = \"\";");
    let built = run(checkout.command("cargo").args(["tree", "-p", "judge", "--edges=no-dev"]));
    assert!(!built.expect(0, &["judge"]).stdout.contains("kmp-shared"));
    checkout.judge(&["new", "next"]).expect(0, &[]);
    checkout.judge(&["explain", "aaa", "aa"]).expect(0, &["Matches start at: 1, 2"]);
    checkout.judge(&["test", "next"]).expect(1, &["mismatched types"]);
}
