//! Tests `cargo judge bench`.

use crate::common::{self, *};

#[test]
fn the_benchmark_refuses_a_wrong_answer() {
    let checkout = Checkout::new("bench");
    checkout.judge(&["new", "luogu-p3375", "--plain"]).expect(0, &[]);
    let args = ["bench", "luogu-p3375", "--runs", "1", "--shape", "ACGT", "--chart", "chart.svg"];
    checkout.judge(&args).expect(1, &["binary failed on random ACGT, 20"]);
    let solution = std::fs::read(common::repository().join("problems/luogu-p3375/src/main.rs"));
    checkout.write("problems/luogu-p3375/src/main.rs", solution.unwrap());
    checkout.judge(&args).expect(
        0,
        &[
            "| random ACGT, 20",
            "the baseline's time",
            if cfg!(unix) { "bundle: compiles in" } else { "bundle" },
        ],
    );
    assert!(checkout.read("chart.svg").contains("random ACGT, 20"));
    checkout
        .judge(&["bench", "luogu-p3375", "--runs=1", "--sweep=5"])
        .expect(0, &["baseline on #4 "]);
    checkout
        .optimised()
        .judge(&["bench", "jobs", "--runs=1", "--shape=small"])
        .expect(0, &["| automaton, small"]);
}

#[test]
#[cfg(unix)]
fn the_benchmark_asks_for_crates_only_with_its_flag() {
    let checkout = Checkout::small("crates").unchecked();
    // A wrong solution ends the benchmark as soon as all the programs have been built.
    checkout.write(MAIN, "fn main() {}");
    std::fs::remove_file(checkout.0.join("problems/oj-3461/main.cpp")).unwrap();
    checkout.shell("mv problems/oj-3461 problems/poj-3461").expect(0, &[]);
    // This cargo refuses any package with one of the crates, so the test downloads nothing.
    let refuse = "case $* in *-peer*) exit 1;; esac";
    checkout.script("cargo", &format!("{refuse}\nexec '{}' \"$@\"", env!("CARGO")));
    let bench = |options: &[&str]| {
        let mut judge = checkout.command(tool());
        judge.env("CARGO", checkout.0.join("cargo"));
        run(judge.args(["bench", "poj-3461", "--shape=10^5 cases of 1"]).args(options))
            .expect(1, &["binary failed on"])
    };
    let ran = bench(&[]).expect(1, &["Add --crates"]);
    assert!(!ran.stdout.contains("memmem"));
    let ran = bench(&["--crates"]).expect(1, &["SKIP memmem", "SKIP stringzilla"]);
    assert!(!ran.stdout.contains("Add --crates"));
}
