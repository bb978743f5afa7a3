//! Tests that the commands treat a C++ port like the other versions of a solution.
#![cfg(unix)]

use crate::common::{has_cpp, Checkout, OWN};

const OWN_PORT: &str = "problems/own/main.cpp";

/// The only problem is `own`. Its case expects 2, and its Rust version prints that.
fn with_port(body: &str) -> Checkout {
    let checkout = Checkout::with_only_solution("fn main() { print!(\"2\") }", "2");
    let includes = "#include <cstdio>\n#include <vector>\n";
    checkout.write(OWN_PORT, format!("{includes}int main() {{ {body} }}\n"));
    checkout
}

#[test]
fn every_command_uses_the_port_without_building_the_rust_version() {
    if !has_cpp() {
        return;
    }
    let checkout = with_port("std::printf(\"%d\", 998 + ONLINE_JUDGE);");
    checkout.write(OWN, "//! Limits: 3 s, 64 MB\nthis does not compile");
    let wrong = ["own (3s, 64 MiB), main.cpp\n", "got: \"999\""];
    for port in ["own --lang cpp", OWN_PORT] {
        checkout.judge_line(&format!("test {port}")).expect(1, &wrong);
        let ran = checkout.judge_line(&format!("run {port}")).expect(0, &[" MiB, main.cpp\n"]);
        assert_eq!(ran.stdout, "999");
    }
    checkout.judge_line("stress own --lang cpp --gen echo --brute 'echo 2'").expect(1, &wrong);
    checkout.script("is-999", "grep -q 999 \"$2\"");
    checkout.judge_line("test own --lang cpp --checker ./is-999").expect(0, &[", 0 failed"]);
    checkout.write(OWN_PORT, "int main() { for (int i : \"a\") return i; }");
    checkout.judge_line("run own --lang cpp").expect(1, &["-std=c++98", "does not build"]);
}

#[test]
fn a_run_without_a_name_judges_the_port_once() {
    if !has_cpp() {
        return;
    }
    let checkout = with_port("std::puts(\"999\");");
    checkout.judge_line("test").expect(1, &["), main.cpp\n  WA ", "\n1 passed, 1 failed"]);
    checkout.judge_line("test --lang rust").expect(0, &["\n1 passed, 0 failed"]);
    checkout.judge_line("test --lang cpp").expect(1, &["\n0 passed, 1 failed"]);
    checkout.judge_line("test own --bundles").expect(1, &["\n1 passed, 1 failed"]);
    checkout.judge_line("test own --lang cpp --bundles").expect(1, &["\n0 passed, 1 failed"]);

    // The mock keeps `--all` from running `cargo test`. The port fails from a file and from a pipe.
    checkout.script("cargo", "[ \"$1\" = test ] || exec cargo \"$@\"");
    let ran = checkout.shell("CARGO=\"$PWD/cargo\" \"$JUDGE\" test --all");
    ran.expect(1, &["  FAIL own, main.cpp, from a pipe\n", " passed, 2 failed\n"]);
}

#[test]
fn a_missing_compiler_is_an_error_only_if_the_user_asks_for_the_port() {
    let checkout = with_port("std::puts(\"999\");");
    checkout.script("bin/g++", "exit 127");
    let judge = |line| checkout.shell(&format!("PATH=\"$PWD/bin:$PATH\" \"$JUDGE\" {line}"));
    let skipped = ["SKIP own, main.cpp: g++ is not installed\n", "\n1 passed, 0 failed"];
    judge("test").expect(0, &skipped);
    for line in [
        "test --lang cpp",
        "test own --lang cpp",
        "run own --lang cpp",
        "stress own --lang cpp --gen echo --brute echo",
    ] {
        judge(line).expect(1, &["the C++ port needs g++"]);
    }
}

#[test]
fn options_that_cannot_select_a_port_are_usage_errors() {
    let checkout = with_port("");
    checkout.judge_line("test own --lang cpp --program any").expect(2, &["only one"]);
    std::fs::remove_file(checkout.0.join(OWN_PORT)).unwrap();
    for command in ["test", "run", "stress", "bundle"] {
        for (options, fault) in [
            ("--lang cpp --plain", "--plain asks for Rust, but --lang cpp"),
            ("--lang cpp", "own has no C++ port"),
            ("--lang java", "must be rust or cpp"),
        ] {
            checkout.judge_line(&format!("{command} own {options}")).expect(2, &[fault]);
        }
    }
    checkout.judge_line("test --lang cpp").expect(2, &["no problem has a C++ port"]);
}

#[test]
fn debug_finds_an_overflow_and_an_index_out_of_range() {
    if !has_cpp() {
        return;
    }
    for bug in [
        "volatile int big = 2147483647; big = big + 1;",
        "std::vector<char> few(2); volatile int index = 2; few[index] = 0;",
    ] {
        let checkout = with_port(&format!("{bug} std::puts(\"2\");"));
        checkout.judge_line("test own --lang cpp").expect(0, &["1 passed"]);
        checkout.judge_line("test own --lang cpp --debug").expect(1, &["  RE "]);
    }
}
