//! Tests the defaults and the rules for POJ and HDU, and problems that have only `main.cpp`.
#![cfg(unix)]

use crate::common::{available, has_cpp, Checkout};

const PORT: &str = "problems/poj-1/main.cpp";

/// Cargo needs at least one package in `problems/`, so this checkout has one, whose case passes.
fn small_checkout() -> Checkout {
    Checkout::with_only_solution("fn main() {}", "")
}

#[test]
fn every_command_works_on_a_problem_that_has_only_a_port() {
    if !has_cpp() {
        return;
    }
    let checkout = small_checkout();
    for (name, option) in [("poj-1", ""), ("HDU1711", ""), ("other", "--lang cpp")] {
        assert_eq!(checkout.judge_line(&format!("new {name} {option}")).expect(0, &[]).stderr, "");
        assert_eq!(checkout.shell(&format!("ls problems/{name}")).stdout, "main.cpp\n");
        let port = checkout.read(&format!("problems/{name}/main.cpp"));
        assert_eq!(checkout.judge_line(&format!("bundle {name}")).expect(0, &[]).stdout, port);
    }
    assert_eq!(checkout.judge_line("test").expect(0, &["4 passed, 0 failed"]).stderr, "");
    assert_eq!(checkout.judge_line("run testdata/poj-1/sample.in").expect(0, &[]).stdout, "2\n");
    checkout.judge_line("test poj-1 --lang rust").expect(2, &["has no Rust solution"]);
    checkout.judge_line("new poj-1 --lang rust").expect(1, &["already exists"]);

    // Cargo does not allow this name for a package.
    checkout.shell("mv problems/poj-1 'problems/1 poj'; mv testdata/poj-1 'testdata/1 poj'");
    checkout.judge_line("stress '1 poj' --init").expect(0, &["created problems/1 poj/Cargo.toml"]);
    checkout.judge_line("stress '1 poj' --runs 30").expect(0, &["main.cpp", "no disagreement"]);
    checkout.judge_line("checker HDU1711").expect(0, &[]);
    checkout.judge_line("test").expect(0, &["checked by src/bin/checker.rs", "4 passed, 0 failed"]);
    checkout.shell("cargo check -q --workspace --exclude judge").expect(0, &[]);
}

#[test]
fn a_port_is_the_default_beside_a_leftover_rust_example() {
    if !has_cpp() {
        return;
    }
    let checkout = small_checkout();
    let note = "note: POJ does not accept Rust";
    checkout.judge_line("new poj-1 --lang rust").expect(0, &["src/main.rs", note]);
    checkout.judge_line("test poj-1").expect(0, &["src/main.rs\n  AC ", note]);
    assert_eq!(checkout.judge_line("bundle poj-1").expect(2, &["add --lang rust"]).stdout, "");

    checkout.write(PORT, "#include <cstdio>\nint main() { std::puts(\"7\"); }\n");
    checkout.write("testdata/poj-1/sample.out", "7\n");
    checkout.judge_line("test").expect(0, &["2 passed, 0 failed"]);
    for line in ["test poj-1", "run poj-1", "stress poj-1 --gen echo --brute 'echo 7'"] {
        let ran = checkout.judge_line(line).expect(0, &[", main.cpp"]);
        assert!(!ran.stdout.contains("main.rs") && !ran.stderr.contains("Rust"), "{line}");
    }
    assert_eq!(checkout.judge_line("bundle poj-1").expect(0, &[]).stdout, checkout.read(PORT));
    for rust in ["poj-1 --lang rust", "poj-1 --plain", "problems/poj-1/src/main.rs"] {
        checkout.judge_line(&format!("test {rust}")).expect(1, &["src/main.rs\n  WA "]);
        checkout.judge_line(&format!("bundle {rust}")).expect(0, &["fn main"]);
    }
    checkout.judge_line("test poj-1 --bundles").expect(1, &["1 passed, 1 failed"]);

    // Every version of one of our own problems is judged, and so is its binary.
    checkout.write("Cargo.toml", checkout.read("Cargo.toml").replace("poj-3461", "poj-1"));
    checkout.judge_line("test").expect(1, &["cargo's binary\n  WA ", "2 passed, 2 failed"]);
    assert_eq!(checkout.shell("echo aaa aa | 'moved target/release/poj-1'").stdout, "2\n");
}

#[test]
fn code_that_behaves_differently_on_poj_is_refused_only_there() {
    if !has_cpp() {
        return;
    }
    let checkout = small_checkout();
    let header = checkout.0.join("own.h");
    checkout.write("own.h", "#define ANSWER 2\n");
    let source =
        |line: &str| format!("#include <cstdio>\n{line}\nint main() {{ std::puts(\"2\"); }}\n");
    checkout.judge_line("new poj-1").expect(0, &[]);
    checkout.judge_line("new other --lang cpp").expect(0, &[]);
    for (line, fault) in [
        ("#  include <bits/stdc++.h>", "may not have <bits/stdc++.h>"),
        (&format!("#include {header:?}"), "the judge does not have this file"),
        ("void show(long long n) { std::printf(\"n=%5I64d\", n); }", "use `%lld`"),
    ] {
        checkout.write(PORT, source(line));
        checkout.judge_line("test poj-1").expect(1, &["problems/poj-1/main.cpp:2: error", fault]);
        assert_eq!(checkout.judge_line("bundle poj-1").expect(1, &[fault]).stdout, "");
        checkout.write("problems/other/main.cpp", source(line));
        checkout.judge_line("test other").expect(0, &["1 passed"]);
    }
    let harmless =
        "// #include <bits/stdc++.h> \"%I64d\"\n#include <cerrno>\n#ifndef ONLINE_JUDGE\n\
        #include \"/debug.h\"\n#endif\nvoid show(int n) { std::printf(\"%%I64d %ld\", n); }";
    checkout.write(PORT, source(harmless));
    checkout.judge_line("test poj-1").expect(0, &["warning: format", "1 passed"]);

    // The cache cannot tell whether such a header has changed, so it must not keep this build.
    let prints_it = "int main() { std::printf(\"%d\", ANSWER); }";
    checkout.write(
        "problems/other/main.cpp",
        format!("#include <cstdio>\n#include {header:?}\n{prints_it}"),
    );
    checkout.judge_line("test other").expect(0, &[]);
    checkout.write("own.h", "#define ANSWER 3\n");
    checkout.judge_line("test other").expect(1, &["got: \"3\""]);
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn long_has_32_bits_if_the_compiler_can_link_that() {
    let checkout = small_checkout();
    let probe = "echo 'int main() {}' | g++ -m32 -x c++ - && ./a.out";
    if !available("g++ -m32", checkout.command("sh").args(["-c", probe])) {
        return;
    }
    checkout.judge_line("new poj-1").expect(0, &[]);
    checkout
        .write(PORT, "#include <cstdio>\nint main() { std::printf(\"%d\", int(sizeof(long))); }");
    checkout.judge_line("test poj-1").expect(1, &["main.cpp, built with -m32\n", "got: \"4\""]);
    checkout.script("bin/g++", "case $* in *-m32*) exit 1;; --version) exec echo 1;; esac; PATH=${PATH#*:} exec g++ \"$@\"");
    let ran = checkout.shell("PATH=\"$PWD/bin:$PATH\" \"$JUDGE\" test poj-1");
    ran.expect(1, &["main.cpp\n", "got: \"8\""]);
}
