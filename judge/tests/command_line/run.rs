//! Tests `cargo judge run`.
#![cfg(unix)]

use crate::common::{files_under, Checkout, Ran};
use std::path::PathBuf;

/// Copies its input to stdout, and then obeys the input if it is a known order.
const SOLUTION: &str = r#"//! Limits: 500 ms, 32 MB
use std::io::{stdin, stdout, Read, Write};
fn main() {
    let mut input = Vec::new();
    stdin().read_to_end(&mut input).unwrap();
    stdout().write_all(&input).and_then(|()| stdout().flush()).unwrap();
    match &input[..] {
        b"spin" => loop { std::thread::yield_now() },
        b"hoard" => eprint!("{:p}", vec![1u8; 100 << 20].leak()),
        b"panic" => panic!("on purpose"),
        b"mutter" => eprint!("a clue"),
        b"overflow" => print!(" {}", input.len() as u8 * 32),
        _ => {}
    }
}"#;

fn run(checkout: &Checkout, input: &str, arguments: &str) -> Ran {
    checkout.shell(&format!("printf '{input}' | \"$JUDGE\" run {arguments}"))
}

/// Checks that `line` is `TIME ms, MEMORY MiB, FILE`.
#[track_caller]
fn check_summary(line: &str, file: &str) {
    let (millis, rest) = line.split_once(" ms, ").unwrap();
    let (mib, rest) = rest.split_once(" MiB, ").unwrap();
    assert!(millis.parse::<f64>().is_ok() && mib.parse::<f64>().is_ok(), "{line}");
    assert_eq!(rest, format!("{file}\n"));
}

fn stored_files(checkout: &Checkout) -> Vec<PathBuf> {
    let mut files = files_under(&checkout.0);
    files.retain(|it| {
        !it.starts_with(checkout.0.join("moved target")) && !it.ends_with("Cargo.lock")
    });
    files.sort();
    files
}

#[test]
fn the_streams_are_the_solutions_own() {
    let checkout = Checkout::with_solution(SOLUTION, "");
    let before = stored_files(&checkout);
    let ran = run(&checkout, "mutter", "own").expect(0, &[]);
    assert_eq!(ran.stdout, "mutter");
    check_summary(ran.stderr.strip_prefix("a clue\n").unwrap(), "src/main.rs");
    assert_eq!(stored_files(&checkout), before);

    let bytes = [&b"\xff\0\x1b \r\n"[..], &[b'a'; 1 << 20]].concat();
    checkout.write("input", &bytes);
    let ran = checkout.shell("\"$JUDGE\" run own < input > output").expect(0, &[]);
    check_summary(&ran.stderr, "src/main.rs");
    assert!(std::fs::read(checkout.0.join("output")).unwrap() == bytes);
    let ran = checkout.shell("(\"$JUDGE\" run own < input; echo $? > status) | true");
    check_summary(&ran.stderr, "src/main.rs");
    assert_eq!(checkout.read("status"), "0\n");
    if cfg!(target_os = "linux") {
        run(&checkout, "lost", "own > /dev/full").expect(1, &["cannot write the output"]);
    }
}

#[test]
fn a_failed_run_names_its_verdict_on_the_last_line() {
    let checkout = Checkout::with_solution(SOLUTION, "");
    for (order, verdict, cause) in [
        ("spin", "TLE ", "500ms, which is set at main.rs:1"),
        ("hoard", "MLE ", "32 MiB"),
        ("panic", "RE ", "101"),
    ] {
        let ran = run(&checkout, order, "own").expect(1, &[]);
        let last = ran.stderr.lines().last().unwrap();
        assert!(
            last.starts_with(verdict) && last.contains(" ms, ") && last.contains(cause),
            "{last}"
        );
        assert_eq!(ran.stdout, order);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_blocked_solution_is_started_only_once() {
    let main = r#"//! Limits: 300 ms
        use std::io::Write;
        fn main() {
            let log = std::fs::File::options().append(true).open(std::env::var("LOG").unwrap());
            log.unwrap().write_all(b"started").unwrap();
            loop { std::thread::park() }
        }"#;
    let checkout = Checkout::with_solution(main, "");
    checkout.write("log", "");
    let blocked = ["TLE ", "wall-clock time, because it was blocked"];
    checkout.shell("LOG=\"$PWD/log\" \"$JUDGE\" test own").expect(1, &blocked);
    assert_eq!(checkout.read("log"), "started");
}

#[test]
fn the_options_and_the_path_choose_the_build() {
    let checkout = Checkout::with_solution(SOLUTION, "");
    assert_eq!(run(&checkout, "overflow", "own").expect(0, &[]).stdout, "overflow 0");
    run(&checkout, "overflow", "own --debug").expect(1, &["multiply with overflow", "\nRE "]);
    checkout.write("problems/own/src/plain.rs", "fn main() { print!(\"plain\") }");
    for arguments in ["own --plain", "problems/own/src/plain.rs"] {
        let ran = run(&checkout, "", arguments).expect(0, &[]);
        assert_eq!(ran.stdout, "plain");
        check_summary(&ran.stderr, "src/plain.rs");
    }
    assert_eq!(checkout.shell("cd problems/own; echo a | \"$JUDGE\" run").stdout, "a\n");
    for arguments in ["", "absent", "own --pipe", "own --lang cpp"] {
        assert_eq!(run(&checkout, "", arguments).expect(2, &["error: "]).stdout, "");
    }
}

#[test]
fn an_input_file_is_read_instead_of_stdin() {
    let checkout = Checkout::with_solution(SOLUTION, "");
    for file in ["max.in", "own", "testdata/own/big", "problems/own/near.in", "docs/far.in"] {
        checkout.write(file, file);
    }
    for (folder, arguments, input) in [
        (".", "own max.in", "max.in"),
        (".", "OWN max.in", "max.in"),
        (".", "own own", "own"),
        (".", "problems/own/src/main.rs max.in", "max.in"),
        (".", "testdata/own/big", "testdata/own/big"),
        ("problems/own", "near.in", "problems/own/near.in"),
        ("problems/own", "../../docs/far.in", "docs/far.in"),
        ("problems/oj-3461", "../own/near.in", "problems/own/near.in"),
        ("shared", "testdata/own/big", "testdata/own/big"),
        // These arguments only name the problem, or name a pipe.
        (".", "own", "stdin"),
        (".", "testdata/own", "stdin"),
        ("problems/own", "Cargo.toml", "stdin"),
        ("problems/own", "src/main.rs", "stdin"),
        (".", "own /dev/stdin", "stdin"),
    ] {
        let ran =
            checkout.shell(&format!("cd {folder}; printf stdin | \"$JUDGE\" run {arguments}"));
        assert_eq!(ran.expect(0, &[]).stdout, input, "{arguments}");
    }
    for (arguments, fault) in [
        ("own absent.in", "there is no input file absent.in"),
        ("own testdata", "there is no input file testdata"),
        ("max.in", "expected one problem"),
        ("testdata/own/big max.in", "at most one input file"),
        ("own max.in max.in", "at most one input file"),
    ] {
        assert_eq!(run(&checkout, "stdin", arguments).expect(2, &[fault]).stdout, "");
    }
}

#[test]
fn an_endless_input_is_refused() {
    let checkout = Checkout::with_solution(SOLUTION, "");
    checkout.shell("yes | \"$JUDGE\" run own").expect(1, &["exceeds the limit of 1 GiB"]);
}

/// `Checkout` sets `RUST_BACKTRACE`.
#[test]
fn a_panic_names_its_file_and_gives_no_advice_about_backtraces() {
    let checkout = Checkout::with_solution("\nfn main() { panic!() }", "");
    checkout.write("problems/own/src/plain.rs", "\n\nfn main() { panic!() }");
    for (command, place, other_file) in [
        ("run own", "src/main.rs:2:13", "plain.rs"),
        ("run own --plain", "src/plain.rs:3:13", "main.rs"),
        ("test own --plain", "src/plain.rs:3:13", "main.rs"),
    ] {
        let printed =
            checkout.shell(&format!("\"$JUDGE\" {command} 2>&1")).expect(1, &[place]).stdout;
        assert!(!printed.contains(other_file) && !printed.contains("BACKTRACE"), "{printed}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_line_that_the_terminal_may_have_cut_is_refused() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    for (len, is_cut) in [(4094, false), (5000, true)] {
        let typed = "a".repeat(len) + "\na\n\x04";
        if let Some(ran) = crate::common::on_terminal(&checkout, "\"$JUDGE\" run own", &typed) {
            assert_eq!(
                ran.expect(is_cut as i32, &[]).stdout.contains("cut a line at 4095 bytes"),
                is_cut
            );
        }
    }
    checkout.write("long.in", "a".repeat(5000));
    checkout.shell("\"$JUDGE\" run own < long.in").expect(0, &[]);
}

#[test]
fn the_solution_starts_only_when_the_input_is_complete() {
    // Only a file can be complete in advance. The length of a pipe is always 0.
    let main = r#"fn main() { print!("{}", std::fs::metadata("/dev/stdin").unwrap().len()) }"#;
    let checkout = Checkout::with_solution(main, "");
    let ran = checkout.shell("(printf a; sleep 2; printf bc) | \"$JUDGE\" run own");
    assert_eq!(ran.expect(0, &[]).stdout, "3");
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_is_told_how_to_end_the_input() {
    let checkout = Checkout::with_solution("fn main() { print!(\"no newline\") }", "");
    if let Some(ran) = crate::common::on_terminal(&checkout, "\"$JUDGE\" run own", "a\n\x04") {
        ran.expect(0, &["press Ctrl-D", "no newline\r\n", " MiB, src/main.rs"]);
    }
}

#[test]
fn test_suggests_run_for_an_input_without_an_expected_output() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    checkout.write("testdata/own/input2.txt", "");
    checkout.judge(&["test", "own"]).expect(1, &["cargo judge run"]);
    checkout.write("max.in", "");
    checkout.judge(&["test", "own", "--cases", "max.in"]).expect(1, &["FAIL", "cargo judge run"]);
}
