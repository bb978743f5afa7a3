//! Tests which comments set a limit, and what the tool says about the limits.
#![cfg(unix)]

use crate::common::{Checkout, Ran, OWN};

const DEFAULTS: &str = "1s, 256 MiB, the default limits";

fn with_script(script: &str) -> Checkout {
    let checkout = Checkout::small("limits");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    checkout.script("solution", script);
    checkout
}

fn test(checkout: &Checkout, comment: &str) -> Ran {
    checkout.write(OWN, format!("{comment}\nfn main() {{}}"));
    checkout.judge(&["test", "own", "--program", "solution"])
}

/// Checks that the case runs with these limits, and that there is no warning.
#[track_caller]
fn check(checkout: &Checkout, comment: &str, limits: &str) {
    let ran = test(checkout, comment).expect(0, &["1 passed"]);
    assert!(ran.stdout.starts_with(&format!("own ({limits})")), "{comment}\n{}", ran.stdout);
    assert_eq!(ran.stderr, "");
}

#[test]
fn prose_changes_nothing_and_causes_no_warning() {
    let checkout = with_script("echo 2");
    for comment in [
        "// Limits: n <= 1M",
        "// limit the search to 5 million states",
        "// limited to 2M nodes",
        "// limited to 0s and 1s",
        "// Memory limit exceeded with u64, so use u32 (4 MB)",
        "// Well within the limits: 15 ms, 4 MB",
        "// 限制：字符串长度不超过 1M",
        "// 限制：只包含小写字母",
        "// Limits: 1 <= n <= 1M",
        "// Limit: 2M nodes",
        "// 限制：2M 个结点",
        "// limit 4 MB per block",
        "// limit 5 seconds of work",
        "// limit = 2M",
        "// Limit: 1M",
        "// limit the size: 4 MB",
        "// 限制长度为 1MB",
        "// limit the time: 5 ms",
        "// Limit: 5 segments, 3 mismatches, 2 gaps",
        "// The limit is 5 ms.",
        "// memory limit: 1M entries",
        "// Time limit 1s was too tight for the map version",
        "// Memory limit: 4 * (n + 1)",
        "// Time: 15 ms, Memory: 4 MB",
        "// Watch the time limit: use fast input.",
        "const SECONDS: u8 = 2; // time limit\nconst DELAY: u8 = 5; // 5 ms",
        "// Time limit of 100 ms would be too tight.",
        "const TEXT: &str = \"\n// Limits: 2 s, 64 MB\n\";",
    ] {
        check(&checkout, &format!("use std::io;\n{comment}"), DEFAULTS);
    }
}

#[test]
fn pasted_headers_are_obeyed() {
    let checkout = with_script("echo 2");
    for (comment, limits) in [
        ("// Memory Limit: 512\n// Time Limit: 2000", "2s, 512 MiB"),
        ("// Time limit: 2 Memory limit: 65536", "2s, 64 MiB"),
        ("//! Limits: 2 s", "2s, 256 MiB"),
        ("// Time limit: 2000ms for each test", "2s, 256 MiB"),
        ("// Memory limit is 64 MB", "1s, 64 MiB"),
        ("// 実行時間制限: 5 sec / メモリ制限: 1024 MiB", "5s, 1024 MiB"),
        ("// 时间限制:10000ms 单点时限:2000ms 内存限制:64MB", "2s, 64 MiB"),
        ("// 时间限制：C/C++/Rust/Pascal 2秒，其他语言4秒\n// 空间限制：C/C++ 64 M，其他语言128 M", "2s, 64 MiB"),
        ("// time limit per test2 secondsmemory limit per test64 megabytesinputstandard input", "2s, 64 MiB"),
        ("// Time Limit : 2 sec , Memory Limit : 65536 KB", "2s, 64 MiB"),
        ("// 内存限制：64 MiB 时间限制：2000 ms 标准输入输出", "2s, 64 MiB"),
        ("//! Limits: 1 <= n <= 1M\n//! POJ 1000. Limits: 2.5s, 1 GiB.", "2.5s, 1024 MiB"),
        ("// Limits: Time: 1-2 sec / Memory: 1,024 MiB", "1s, 1024 MiB"),
        ("/*!\n * **LIMITS** 2.00s ~ 2.20s；６４Ｍ\n */", "2s, 64 MiB"),
        ("//! Limits: 2 s\n\n// Time limit: 1 s\n// Memory limit: 64 MB", "2s, 64 MiB"),
        ("//! Limits: 2 s\nuse std::io; // Limits: 1 s", "2s, 256 MiB"),
        ("//! Limits: 2 s, 128 MB (we need 15 ms, 4 MB). 4 MB is little.", "2s, 128 MiB"),
        ("//! Limits: 3 s, 2 s, 64 MB", "2s, 64 MiB"),
        ("// Time Limit: 2000MSMemory Limit: 65536KTotal Submissions: 9", "2s, 64 MiB"),
        ("// Time Limit: 4000/2000 MS (Java/Others) Memory Limit: 65536/32768 K", "2s, 32 MiB"),
        ("// Time Limit: 2 sec / Memory Limit: 1024 MiB", "2s, 1024 MiB"),
        (
            "/*\ntime limit per test\n2 seconds\nmemory limit per test\n64 megabytes */",
            "2s, 64 MiB",
        ),
        (
            "// 时间限制：C/C++ 2秒，其他语言4秒 空间限制：C/C++ 32768K，其他语言65536K",
            "2s, 32 MiB",
        ),
        ("// 时/空限制：2s / 64MB", "2s, 64 MiB"),
        ("// 时间限制\n//\n// 2.00s\n//\n// 内存限制\n//\n// 125.00MB", "2s, 125 MiB"),
        ("//! Limits: 2 s\n// The time limit is 2 s, so we need KMP.", "2s, 256 MiB"),
        ("// Source:\n// Time limit: 2 s", "2s, 256 MiB"),
        ("// Time Limit: 20000MS\n// Case Time Limit: 2000MS", "2s, 256 MiB"),
        ("// **Time limit: 2** Memory limit: **64**", "2s, 64 MiB"),
        ("/* Time limit: 2 */", "2s, 256 MiB"),
        ("// 总时间限制: 2000ms 内存限制: 65536kB", "2s, 64 MiB"),
        ("const QUOTE: char = '\"'; /* Time limit = 2 s */", "2s, 256 MiB"),
    ] {
        check(&checkout, comment, limits);
    }
}

#[test]
fn a_header_above_either_template_decides_the_limits() {
    let checkout = with_script("echo 2");
    for template in ["plain", "fast"] {
        checkout.judge(&["new", template, &format!("--{template}")]).expect(0, &[]);
        let main = checkout.read(&format!("problems/{template}/src/main.rs"));
        let pasted = format!("// Memory Limit: 512 MB\n// Time Limit: 3000 ms\n{main}");
        check(&checkout, &pasted, "3s, 512 MiB");
    }
}

#[test]
fn a_header_that_cannot_be_read_is_an_error_before_the_code_and_prose_after_it() {
    let checkout = with_script("echo 2");
    for header in [
        "// Memory Limit: 0 MB",
        "// Time limit: 2 minutes",
        "// Time limit: 2M",
        "// Memory limit: 2 * 10^7 ints",
        "// Memory limit: 64*1024 KB",
        "// Memory limit: 2 ** 20",
        "// Memory limit: 4 * length",
        "// Memory limit: 2 × 10^7",
        "// Memory limit: 1 << 20",
        "// Time Limit: 2 s Memory Limit: none",
        "// Memory limit is 64 MB, so a table of 4 MB fits.",
        "//! Limits: 2 s, 128 MB, up to 1 million letters",
        "//! Limits: 1,5 s, 64 MB",
        "//! Limits: 1, 64",
    ] {
        let error = ["main.rs:3: cannot read", header, "like `// Limits: 2 s, 64 MB`"];
        test(&checkout, &format!("// A title\n\n{header}")).expect(1, &error);
        check(&checkout, &format!("use std::io;\n{header}"), DEFAULTS);
    }
}

#[test]
fn the_stack_and_the_source_have_limits_of_their_own() {
    let checkout = with_script("echo 2").unchecked();
    for header in [
        "代码长度限制 1 KB 时间限制 400 ms 内存限制 64 MB 栈限制 8192 KB",
        "Code Size Limit 1 KB Time Limit 400 ms Memory Limit 64 MB Stack size limit 8192 KB",
        "Limits: 400 ms, 64 MB (stack 8 MB), 1 KB of source",
        "Limits: 400 ms 64 MB memory 8 MB stack 1 KB source",
        "Limits: 400 ms, 8 MB (stack), 64 MB, 源代码 1K",
        "Limits: 400ms 64MB 栈空间8MB 代码1KB",
    ] {
        let padded = format!("// {header}\n{}", " ".repeat(1024));
        test(&checkout, &padded).expect(0, &["own (400ms, 64 MiB), stack 8192 KiB"]);
        checkout.judge(&["bundle", "own"]).expect(1, &["a limit of 1024 bytes"]);
    }
}

#[test]
fn any_version_may_state_a_limit_but_they_must_agree() {
    let checkout = with_script("echo 2");
    for (file, place) in [("src/plain.rs", "plain.rs:2"), ("main.cpp", "main.cpp:2")] {
        let path = format!("problems/own/{file}");
        checkout.write(&path, "\n// Limits: 0.7 s\n");
        check(&checkout, "// Memory limit: 64 MB", "700ms, 64 MiB");
        check(&checkout, "// Time limit: 700 ms", "700ms, 256 MiB");
        test(&checkout, "// Time limit: 2 s")
            .expect(1, &["main.rs:1 and", place, "different values"]);
        checkout.write(&path, "");
    }
}

#[test]
fn a_source_limit_may_be_in_bytes() {
    let checkout = Checkout::small("source limit").unchecked();
    checkout.judge(&["new", "cses-1"]).expect(0, &[]);
    let main = format!("// Source limit: 50000B\nfn main() {{{}}}", " ".repeat(50_000));
    checkout.write("problems/cses-1/src/main.rs", main);
    checkout.judge(&["bundle", "cses-1"]).expect(1, &["a limit of 50000 bytes"]);
}

#[test]
fn tle_and_mle_say_where_the_limit_came_from() {
    let checkout = with_script("while :; do :; done");
    test(&checkout, "// Time limit: 1 s\n//\n// Time limit: 50 ms")
        .expect(1, &["TLE", "time limit of 50ms, which is set at main.rs:3"]);
    let doubling = "s = \"a\"; for (i = 0; i < 29; i++) s = s s";
    checkout.script("solution", &format!("exec awk 'BEGIN {{ {doubling} }}'"));
    test(&checkout, "/*\n * Limits: 20 s, 16 MB */")
        .expect(1, &["MLE", "memory limit of 16 MiB, which is set at main.rs:2"]);
    test(&checkout, "// Time limit: 20 s").expect(1, &["of 256 MiB, which is the default"]);
}
