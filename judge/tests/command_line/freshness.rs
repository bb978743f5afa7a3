//! Tests that a solution is rebuilt whenever the contents of a source file change, even if the
//! file's modification time is old, and that it is not rebuilt otherwise.
#![cfg(unix)]

use crate::common::{tool, Checkout, OWN};
use std::process::Stdio;

const PRINTS_THE_LIBRARYS: &str = r#"fn main() { print!("{}", shared::WORD) }"#;

fn printing(word: &str) -> String {
    format!("fn main() {{ print!({word:?}) }}")
}

#[test]
fn an_older_solution_is_built_and_not_touched() {
    let checkout = Checkout::with_solution(&printing("right"), "right");
    let stress = ["stress", "own", "--runs=1", "--gen", "echo", "--brute", "echo right"];
    for command in [&["test", "own"][..], &stress] {
        checkout.write_old(OWN, printing("right"));
        checkout.judge(command).expect(0, &[]);
        checkout.write_old(OWN, printing("wrong"));
        let date = || checkout.0.join(OWN).metadata().unwrap().modified().unwrap();
        let before = date();
        checkout.judge(command).expect(1, &["got: \"wrong\""]);
        assert_eq!(date(), before);
    }
}

#[test]
fn only_another_file_compiler_or_flag_causes_a_build() {
    let checkout = Checkout::with_solution(PRINTS_THE_LIBRARYS, "right");
    checkout.script("rustc", r#"echo "$@" >> "${0%/*}/log"; exec rustc "$@""#);
    let builds = || checkout.read("log").matches("--emit=dep-info,link").count();
    let set_word =
        |word| checkout.write_old("shared/src/lib.rs", format!("pub const WORD: &str = {word:?};"));
    set_word("right");
    for command in ["test", "run", "bundle", "test"] {
        checkout.judge(&[command, "own"]).expect(0, &[]);
    }
    assert_eq!(builds(), 1);
    set_word("wrong");
    checkout.judge(&["test", "own"]).expect(1, &["got: \"wrong\""]);
    let manifest = "problems/own/Cargo.toml";
    checkout.write(manifest, checkout.read(manifest).replace("2021", "2018"));
    checkout.judge(&["run", "own"]).expect(0, &[]);
    assert_eq!(builds(), 3);

    for minor in [70, 71] {
        let version = format!("[ $1 = --version ] && exec echo rustc 1.{minor}.0");
        checkout.script("other", &format!("{version}; exec \"${{0%/*}}/rustc\" \"$@\""));
        checkout.judge(&["test", "own", "--rustc", "./other"]).expect(1, &[]);
    }
    assert_eq!(builds(), 5);
    assert_eq!(checkout.shell("ls 'moved target/built/own/main.rs'").stdout.lines().count(), 4);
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
    let built = checkout.shell("cargo tree -p judge --edges=no-dev");
    assert!(!built.expect(0, &["judge"]).stdout.contains("kmp-shared"));
    checkout.judge(&["new", "next"]).expect(0, &[]);
    checkout.judge(&["explain", "aaa", "aa"]).expect(0, &["Matches start at: 1, 2"]);
    checkout.judge(&["test", "next"]).expect(1, &["mismatched types"]);
}
