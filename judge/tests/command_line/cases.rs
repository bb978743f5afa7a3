//! Tests that cases are paired under each naming scheme, and that no file is skipped in a run
//! that passes.
#![cfg(unix)]

use crate::common::{Checkout, Ran};

/// Judges the program `cat` on these files. Each file is given as `PATH` or `PATH=CONTENT`.
fn test(files: &str) -> Ran {
    let checkout = Checkout::new("cases");
    checkout.script("echo", "cat");
    for file in files.split(' ') {
        let (path, content) = file.split_once('=').unwrap_or((file, "same"));
        checkout.write(&format!("cases/{path}"), content);
    }
    checkout.judge(&["test", "oj-3461", "--program", "echo", "--cases", "cases"])
}

#[test]
fn every_layout_is_paired() {
    for layout in [
        "#.in #.out",
        "#.IN #.Ans",
        "secret/group/#.in secret/group/#.ans",
        "in/#.txt out/#.txt",
        "in/# out/#",
        "in/case#.tst out/case#.tst",
        "inputs/#.in outputs/#.out",
        "input/input0#.txt output/output0#.txt",
        "input#.txt output#.txt",
        "SampleInput#.txt SampleOutput#.txt",
        "in#.txt ans#.txt",
        "in#.txt out#.txt",
        "input.# output.#",
        "0# 0#.a",
        "task/task.in.#a task/task.out.#a",
        "task.dummy.in.# task.dummy.out.#",
        "#.in #.in.a",
        "task.in# task.out#",
        "input#.txt expected#.txt",
        "#.txt #.out",
        "样例输入#.txt 样例输出#.txt",
        "test#.txt test#_expected.txt",
    ] {
        let (input, answer) = layout.split_once(' ').unwrap();
        let case = |n: &str, content| format!("{input}={n} {answer}={content}").replace('#', n);
        let ran = test(&[case("1", "1"), case("2", "2"), case("3", "wrong")].join(" "));
        assert!(!ran.expect(1, &["2 passed, 1 failed"]).stdout.contains("not run"), "{layout}");
    }
}

#[test]
fn names_that_are_alike_keep_their_own_answers() {
    let stems =
        ["no-input", "no-answer", "no", "in", "out", "1-2", "1_2", "12", "a", "a.in.1", "a.1"];
    let files = stems.map(|stem| format!("{stem}.in={stem} {stem}.out={stem}")).join(" ");
    test(&files).expect(0, &["11 passed, 0 failed"]);
    test("in-range.in out-range.in out-range.out").expect(1, &["in-range.out or", "1 passed, 1 f"]);
}

#[test]
fn half_a_case_is_a_failure() {
    for (half, line) in [
        ("2.out", "2.out was not run: it looks like an expected output"),
        ("input2.txt", "input2.txt was not run: it looks like an input"),
        ("more/02", "more/02 was not run"),
        ("out/1.out=mine", "out/1.out was not run"),
        ("case2.q case2.r", "case2.q was not run"),
        ("big.txt big_result.txt", "big_result.txt was not run: it may be part of a case"),
        ("big_test.txt", "big_test.txt was not run"),
        ("more.zip", "more.zip was not run: it is an archive; unpack it"),
    ] {
        test(&format!("1.in 1.out {half}")).expect(1, &[line, "  AC   1 "]);
    }
    test("1.in 1.out deep/2.IN").expect(1, &["deep/2.out or", "1 passed, 1 failed"]);
    let ran = test("1.in 1.out README.md ._1.in __MACOSX/._1.in .git/1.in in/.DS_Store");
    ran.expect(0, &["1 passed, 0 failed"]);
    test("1.in 1.out gen_input.py notes2.txt links.txt source.txt p1000.pdf")
        .expect(0, &["1 passed, 0 failed"]);
}

#[test]
fn leftovers_are_not_cases() {
    let leftovers =
        "1.in~ 1.out~=old 1.in.~2~ #1.in# .#1.in .1.in.swp .1.in.un~ 1.in.bak 1.out.orig \
        ~$1.in .~lock.1.in# 1.in___jb_tmp___ 1.in:Zone.Identifier PaxHeaders.7/1.in __MACOSX/1.in \
        in/Thumbs.db in/desktop.ini copy~/2.in";
    let ran = test(&format!("1.in 1.out #2.in #2.out .3.in .3.out {leftovers}"));
    ran.expect(0, &["3 passed, 0 failed"]);

    let checkout = Checkout::new("dangling");
    checkout.script("one", "printf '1\\n3\\n0\\n'");
    let test_with_link = |name| {
        let link = checkout.0.join("testdata/oj-3461").join(name);
        std::os::unix::fs::symlink("nowhere", link).unwrap();
        checkout.judge(&["test", "oj-3461", "--program", "one"])
    };
    test_with_link(".#sample.in").expect(0, &["1 passed, 0 failed"]);
    test_with_link("lost.in").expect(1, &["1 passed, 1 failed"]);
}

#[test]
fn two_answers_must_agree() {
    test("1.in 1.out 1.ans=same\r\n").expect(0, &["1 passed, 0 failed"]);
    test("1.in 1.out 1.ans=other").expect(1, &["1.out", "1.ans", "differ", "0 passed, 1 failed"]);
}

#[test]
fn an_archive_is_to_be_unpacked_and_a_link_is_followed_once() {
    let checkout = Checkout::new("archive");
    checkout.script("echo", "cat");
    let test = |cases| checkout.judge(&["test", "oj-3461", "--program", "echo", "--cases", cases]);
    checkout.write("data.ZIP", "");
    test("data.ZIP").expect(2, &["unpack it"]);
    checkout.write("cases/1.in", "");
    checkout.write("cases/1.out", "");
    std::os::unix::fs::symlink(checkout.0.join("cases"), checkout.0.join("cases/again")).unwrap();
    test("cases").expect(0, &["1 passed, 0 failed"]);
}

#[test]
fn every_version_passes_a_case_in_utf16() {
    let checkout = Checkout::new("utf16");
    let text = "\u{feff}1\r\nAZA\r\nAZAZAZA\r\n";
    for (name, bytes) in
        [("sample", u16::to_le_bytes as fn(u16) -> [u8; 2]), ("big", u16::to_be_bytes)]
    {
        let input: Vec<u8> = text.encode_utf16().flat_map(bytes).collect();
        checkout.write(&format!("testdata/oj-3461/{name}.in"), input);
        checkout.write(&format!("testdata/oj-3461/{name}.out"), "3");
    }
    checkout.judge(&["test"]).expect(0, &["src/plain.rs\n  AC   big", " 0 failed"]);
    checkout.judge(&["test", "oj-3461", "--pipe"]).expect(0, &["2 passed"]);
    assert_eq!(checkout.judge(&["run", "testdata/oj-3461/big.in"]).stdout, "3\n");
    let stress = ["stress", "oj-3461", "--runs=1", "--gen", "echo 1 1", "--brute", "echo 1"];
    checkout.judge(&stress).expect(0, &["no disagreement"]);
}
