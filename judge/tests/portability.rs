//! Builds our bundles with the oldest edition and compiler that a judge may have, and runs them on
//! a CPU without AVX. This takes minutes, so it runs only from `.ci/run` or with
//! `cargo test -p judge --test portability`.
#![cfg(unix)]

#[path = "command_line/common.rs"]
mod common;

use common::{available, repository, run, Checkout, Ran};
use std::process::Command;

/// Debian 12's `rustc` package.
const OLD_RUSTC: &str = "/usr/bin/rustc";

fn judge(args: &[&str]) -> Ran {
    run(Command::new(env!("CARGO_BIN_EXE_judge")).args(args).current_dir(repository()))
}

/// Commands that turn `main.rs` into `main`.
fn builds() -> Vec<String> {
    // This is how a self-hosted Hydro judge compiles. `.ci/run` covers the compilers of the other
    // known judges.
    let mut builds = vec!["rustc -O".to_string()];
    let is_old = format!("{OLD_RUSTC} --version | grep -F 'rustc 1.63.'");
    if available("rustc 1.63", Command::new("sh").args(["-c", &is_old])) {
        builds.extend([format!("{OLD_RUSTC} -O"), format!("{OLD_RUSTC} --edition 2021")]);
    }
    builds
}

fn compile(scratch: &Checkout, build: &str) {
    let ran = run(scratch.command("sh").args(["-c", &format!("cd alone && {build} main.rs")]));
    assert_eq!(ran.expect(0, &[]).stderr, "", "{build}");
}

/// Writes the script `without-avx`, which runs `alone/main` on an emulated CPU without AVX. Returns
/// whether the emulator is available.
fn can_run_without_avx(scratch: &Checkout) -> bool {
    scratch.script("without-avx", r#"exec qemu-x86_64 -cpu Nehalem "${0%/*}/alone/main""#);
    cfg!(target_arch = "x86_64")
        && available("qemu-x86_64", Command::new("qemu-x86_64").arg("--version"))
}

fn check(problem: &str) {
    let scratch = Checkout::new(problem);
    let fast = judge(&["bundle", problem, "--lang", "rust"])
        .expect(0, &["x86_64", "cfg(unix)", "cfg(not(unix))"]);
    let is_usual_note = |line: &str| {
        line.contains(" has rustc ")
            || line.starts_with("note: the bundle is checked under edition")
    };
    assert!(fast.stderr.lines().all(is_usual_note), "{}", fast.stderr);
    check_bundle(&scratch, problem, &fast.stdout);

    let plain = judge(&["bundle", problem, "--plain"])
        .expect(0, &["is the length of the longest border"])
        .stdout;
    check_bundle(&scratch, problem, &plain);
}

fn check_bundle(scratch: &Checkout, problem: &str, bundled: &str) {
    scratch.write("alone/main.rs", bundled);
    // Use only small cases, so that an unoptimised program under emulation stays far below the time
    // limit.
    for file in std::fs::read_dir(repository().join("testdata").join(problem)).unwrap().flatten() {
        let name = file.file_name().into_string().unwrap();
        if !name.ends_with(".in") || file.metadata().unwrap().len() < 4096 {
            scratch.write(&format!("cases/{name}"), std::fs::read(file.path()).unwrap_or_default());
        }
    }
    let path = |file| scratch.0.join(file).into_os_string().into_string().unwrap();
    let test =
        |file| judge(&["test", problem, "--program", &path(file), "--cases", &path("cases")]);
    let without_avx = can_run_without_avx(scratch);
    for build in builds() {
        compile(scratch, &build);
        test("alone/main").expect(0, &[" passed, 0 failed"]);
        if without_avx {
            test("without-avx").expect(0, &[" passed, 0 failed"]);
        }
    }
}

#[test]
fn every_problem() {
    common::PROBLEMS.into_iter().for_each(check);
}

#[test]
fn the_compact_automaton_works_in_a_bundle() {
    let main = r#"fn main() { print!("{:?}", shared::views::compact_automaton(b"aab", b"ab")) }"#;
    let scratch = Checkout::new("compact automaton");
    scratch.write(common::MAIN, main);
    scratch.write("alone/main.rs", scratch.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout);
    for build in builds() {
        compile(&scratch, &build);
        let printed = run(&mut Command::new(scratch.0.join("alone/main"))).stdout;
        assert_eq!(printed, "[[1, 0], [2, 0], [2, 3], [1, 0]]");
    }
}
