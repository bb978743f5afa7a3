//! Tests which comments set a limit, and what the tool says about the limits.
#![cfg(unix)]

use crate::common::{Checkout, Ran, OWN};

const DEFAULTS: &str = "1s, 256 MiB";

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

/// Checks that the case runs with these limits, and returns the warnings.
#[track_caller]
fn warnings(checkout: &Checkout, comment: &str, limits: &str) -> String {
    let ran = test(checkout, comment).expect(0, &["1 passed"]);
    assert!(ran.stdout.starts_with(&format!("own ({limits})")), "{comment}\n{}", ran.stdout);
    ran.stderr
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
        "// Time: 15 ms, Memory: 4 MB",
        "// Watch the time limit: use fast input.",
        "const SECONDS: u8 = 2; // time limit\nconst DELAY: u8 = 5; // 5 ms",
        "// Time limit of 100 ms would be too tight.",
        "const TEXT: &str = \"\n// Limits: 2 s, 64 MB\n\";",
    ] {
        assert_eq!(warnings(&checkout, comment, DEFAULTS), "", "{comment}");
    }
}

#[test]
fn pasted_headers_are_obeyed() {
    let checkout = with_script("echo 2");
    for (comment, limits) in [
        ("// Memory Limit: 512\n// Time Limit: 2000", "2s, 512 MiB"),
        ("// Time limit: 2 Memory limit: 65536", "2s, 64 MiB"),
        ("//! Limits: 2 s", "2s, 256 MiB"),
        ("// Memory limit is 64 MB", "1s, 64 MiB"),
        ("// Memory limit is 64 MB, so a table of 4 MB fits.", "1s, 64 MiB"),
        ("//! Limits: 2 s, 128 MB, up to 1 million letters", "2s, 128 MiB"),
        ("//! Limits: 2 s, 128 MB, 1M letters, n <= 2M", "2s, 128 MiB"),
        ("//! Limits: 2 s, 128 MB (we need 15 ms, 4 MB). 4 MB is little.", "2s, 128 MiB"),
        ("//! Limits: 2 s and 64 MB on POJ, 15 ms is our time", "2s, 64 MiB"),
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
        ("// Memory limit: 64 MB, 15 ms is enough", "1s, 64 MiB"),
        ("//! Limits: 2 s\n// The time limit is 2 s, so we need KMP.", "2s, 256 MiB"),
        ("// Source:\n// Time limit: 2 s", "2s, 256 MiB"),
        ("// Time Limit: 20000MS\n// Case Time Limit: 2000MS", "2s, 256 MiB"),
        ("// **Time limit: 2** Memory limit: **64**", "2s, 64 MiB"),
        ("/* Time limit: 2 */", "2s, 256 MiB"),
        ("// 总时间限制: 2000ms 内存限制: 65536kB", "2s, 64 MiB"),
        ("const QUOTE: char = '\"'; /* Time limit = 2 s */", "2s, 256 MiB"),
    ] {
        assert_eq!(warnings(&checkout, comment, limits), "", "{comment}");
    }
}

#[test]
fn a_header_above_either_template_decides_the_limits() {
    let checkout = with_script("echo 2");
    for template in ["plain", "fast"] {
        checkout.judge(&["new", template, &format!("--{template}")]).expect(0, &[]);
        let main = checkout.read(&format!("problems/{template}/src/main.rs"));
        let pasted = format!("// Memory Limit: 512 MB\n// Time Limit: 3000 ms\n{main}");
        assert_eq!(warnings(&checkout, &pasted, "3s, 512 MiB"), "");
    }
}

#[test]
fn a_header_that_is_not_obeyed_is_reported_with_its_line() {
    let checkout = with_script("echo 2");
    for (header, limits) in [
        ("// Memory Limit: 0 MB", DEFAULTS),
        ("// Time Limit: unknown", DEFAULTS),
        ("// Time Limit: -1", DEFAULTS),
        ("// Time limit: 2 minutes", DEFAULTS),
        ("// Time limit: 2M", DEFAULTS),
        ("// Memory limit: 2 * 10^7 ints", DEFAULTS),
        ("// Memory limit: 64*1024 KB", DEFAULTS),
        ("// Memory limit: 2 ** 20", DEFAULTS),
        ("// Memory limit: 4 * (n + 1)", DEFAULTS),
        ("// Memory limit: 4 * length", DEFAULTS),
        ("// Memory limit: 2 × 10^7", DEFAULTS),
        ("// Memory limit: 1 << 20", DEFAULTS),
        ("// Time Limit: 2 s Memory Limit: none", "2s, 256 MiB"),
        ("// Limits: n <= 1M, 2 s, 64 MB", DEFAULTS),
        ("// The time limit is 2 seconds.", DEFAULTS),
        ("// Time limit: 2 s. Memory: 64 MB.", "2s, 256 MiB"),
        ("// Time limit   Memory limit", DEFAULTS),
        ("// Oulipo Time Limit: 2000MS", DEFAULTS),
        ("// POJ 3461 Limits: 2 s, 64 MB", DEFAULTS),
    ] {
        let printed = warnings(&checkout, &format!("// A title\n\n{header}"), limits);
        assert!(printed.starts_with("warning: ") && printed.lines().count() == 1, "{header}");
        assert!(printed.contains("main.rs:3: ") && printed.contains(header), "{printed}");
    }
}

#[test]
fn a_limit_in_another_version_is_reported_unless_main_has_it_too() {
    let checkout = with_script("echo 2");
    for file in ["src/plain.rs", "main.cpp"] {
        checkout.write(&format!("problems/own/{file}"), "\n//! Limits: 3 s\n");
        let printed = warnings(&checkout, "", DEFAULTS);
        assert!(printed.contains(&format!("{file}:2: ")), "{printed}");
        assert!(printed.contains("only from main.rs"), "{printed}");
        assert_eq!(warnings(&checkout, "// Time limit: 3000 ms", "3s, 256 MiB"), "");
    }
}

#[test]
fn a_source_limit_may_be_in_bytes() {
    let checkout = Checkout::small("source limit").unchecked();
    checkout.judge(&["new", "cses-1"]).expect(0, &[]);
    let main = format!("// Source limit: 50000B\nfn main() {{{}}}", " ".repeat(50_000));
    checkout.write("problems/cses-1/src/main.rs", main);
    checkout.judge(&["bundle", "cses-1"]).expect(0, &["a limit of 50000 bytes"]);
}

#[test]
fn tle_and_mle_say_where_the_limit_came_from() {
    let checkout = with_script("while :; do :; done");
    test(&checkout, "// Time limit: 1 s\n\n// Time limit: 50 ms")
        .expect(1, &["TLE", "time limit of 50ms, which is set at main.rs:3"]);
    let doubling = "s = \"a\"; for (i = 0; i < 29; i++) s = s s";
    checkout.script("solution", &format!("exec awk 'BEGIN {{ {doubling} }}'"));
    test(&checkout, "/*\n * Limits: 20 s, 16 MB */")
        .expect(1, &["MLE", "memory limit of 16 MiB, which is set at main.rs:2"]);
    test(&checkout, "// Time limit: 20 s").expect(1, &["of 256 MiB, which is the default"]);
}
