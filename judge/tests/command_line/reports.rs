//! What `cargo judge test` shows about a case, and the options that choose what it runs.
#![cfg(unix)]

use crate::common::{run, tool, Checkout, Ran, OWN};

/// A checkout in which the shell `script` stands for the solution.
fn with_script(script: &str) -> Checkout {
    let checkout = Checkout::small("reports");
    checkout.script("solution", script);
    checkout
}

fn add_case(checkout: &Checkout, name: &str, input: impl AsRef<[u8]>, expected: impl AsRef<[u8]>) {
    checkout.write(&format!("cases/{name}.in"), input);
    checkout.write(&format!("cases/{name}.out"), expected);
}

fn test(checkout: &Checkout, cases: &str, options: &[&str]) -> Ran {
    let args = ["test", "oj-3461", "--program", "solution", "--cases", cases];
    checkout.judge(&[&args, options].concat())
}

#[test]
fn a_failed_case_shows_its_input_and_both_outputs() {
    let texts = "       input (cases/1.in):
         1 | in1
         2 | in2
       output:
       > 1 | g1
         2 | g2
         3 | g3
       expected output:
       > 1 | e1
         2 | e2
         3 | e3
";
    for (ending, cause) in [("exit 0", "line 1, column 1"), ("exit 3", "exit status: 3")] {
        let checkout = with_script(&format!("printf 'g1\\ng2\\ng3\\n'; {ending}"));
        add_case(&checkout, "1", "in1\nin2", "e1\ne2\ne3\n");
        test(&checkout, "cases", &[]).expect(1, &[cause, texts, "0 passed, 1 failed"]);
    }
}

#[test]
fn the_first_wrong_line_is_quoted_below_the_expected_line() {
    let checkout = with_script("cat");
    let end = "the end of the output";
    for (expected, output, expected_quote, output_quote) in [
        ("1\n2 3\n", "1\n2 4\n", "\"2 3\"", "\"2 4\""),
        ("1\n2\n", "1\n", "\"2\"", end),
        ("1\n", "1\n2\n", end, "\"2\""),
    ] {
        add_case(&checkout, "1", output, expected);
        let quotes = format!("expected: {expected_quote}\n            got: {output_quote}\n");
        test(&checkout, "cases", &[]).expect(1, &[&quotes]);
    }
}

#[test]
fn the_two_quotes_never_look_the_same() {
    let checkout = with_script("cat");
    let zeros = |count| vec!["0"; count].join(" ");
    for (expected, output, parts) in [
        (zeros(100), zeros(101), &["word 101"][..]),
        (zeros(101), zeros(100), &["word 101"]),
        ("0".repeat(100), "0".repeat(101), &["column 101\n"]),
        (r"a\tb".into(), "a\tb".into(), &[r#"expected: "a\\tb""#, r#"got: "a\tb""#]),
        ("ab".into(), "a\u{200c}b".into(), &[r#"got: "a\u{200c}b""#]),
        ("ab".into(), "a\u{200d}b".into(), &[r#"got: "a\u{200d}b""#]),
        ("中".into(), "中\u{fe0f}".into(), &[r#"got: "中\u{fe0f}""#]),
        ("a".into(), "a\u{3164}".into(), &[r#"got: "a\u{3164}""#]),
        ("a".into(), "\u{430}".into(), &["(differs at U+0430)"]),
        ("\u{391}".into(), "\u{410}".into(), &["U+0391", "U+0410"]),
    ] {
        add_case(&checkout, "1", output, expected);
        let stdout = test(&checkout, "cases", &[]).expect(1, parts).stdout;
        let quote = |label| stdout.split_once(label).unwrap().1.lines().next().unwrap();
        assert_ne!(quote("expected: "), quote("got: "));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn verbose_survives_a_solution_that_prints_forever() {
    for script in ["exec yes", "yes | head -c 5000000 >&2; exit 3"] {
        let checkout = with_script(script);
        let line = "ulimit -v 2097152; exec \"$JUDGE\" test oj-3461 --program solution --verbose";
        checkout.shell(line).expect(1, &["lines omitted]", "\n0 passed, 1 failed\n"]);
    }
}

#[test]
fn a_long_line_is_quoted_around_the_difference() {
    let checkout = with_script("cat");
    let half = "1 ".repeat(1_750_000);
    add_case(&checkout, "1", format!("{half}3 {half}"), format!("{half}2 {half}"));
    let stdout = test(&checkout, "cases", &[])
        .expect(1, &["line 1, column 3500001, in word 1750001\n"])
        .stdout;
    for (label, difference) in [("expected: ...", " 1 2 1 "), ("got: ...", " 1 3 1 ")] {
        let quote = stdout.lines().find(|line| line.contains(label)).unwrap();
        assert!(quote.contains(difference) && quote.len() < 100, "{quote}");
    }
}

#[test]
fn large_data_is_shortened_around_the_difference() {
    let checkout = with_script(r#"cat "${0%/*}/wrong"; cat "${0%/*}/wrong" >&2"#);
    let lines: String =
        (1..=300_000).flat_map(|number| [number.to_string(), "\n".into()]).collect();
    checkout.write("wrong", lines.replace("\n200001\n", "\n20oops\n"));
    add_case(&checkout, "big", format!("start{}", "a".repeat(999_995)), lines);
    let parts = [
        "line 200001, column 3",
        "input (cases/big.in):\n         1 | startaaa",
        "aaa[999880 bytes omitted]",
        "[199997 lines omitted]",
        "200000 | 200000\n       > 200001 | 20oops\n         200002 | 200002",
        "> 200001 | 200001",
        "[99996 lines omitted]",
    ];
    assert!(test(&checkout, "cases", &[]).expect(1, &parts).stdout.len() < 4000);

    // Escapes make a text up to four times as long.
    for (lines, len) in [(15, 8), (7, 18), (1000, 1000)] {
        let text = |byte: &str| (byte.repeat(len) + "\n").repeat(lines);
        checkout.write("wrong", text("\x1b"));
        add_case(&checkout, "big", text("\x01"), text("\x02"));
        assert!(test(&checkout, "cases", &[]).expect(1, &["stderr"]).stdout.len() < 4000);
    }
}

#[test]
fn only_the_first_failures_have_details_unless_verbose() {
    let checkout = with_script("cat");
    (1..=9).for_each(|number| add_case(&checkout, &number.to_string(), "got", "wanted"));
    let stdout =
        test(&checkout, "cases", &[]).expect(1, &["--verbose", "0 passed, 9 failed"]).stdout;
    assert_eq!(stdout.matches("expected output:").count(), 3);
    let one_line = |line: &&str| line.starts_with("  WA ") && line.ends_with("line 1, column 1");
    assert_eq!(stdout.lines().filter(one_line).count(), 6);
    let stdout = test(&checkout, "cases", &["--verbose"]).expect(1, &[]).stdout;
    assert_eq!(stdout.matches("expected output:").count(), 9);
}

#[test]
fn no_control_character_reaches_the_terminal() {
    let checkout = with_script("cat; printf '\\033]0;title\\007' >&2");
    add_case(&checkout, "\x1b[1m", "中文\x1b[2J\r\u{9b}", b"\x08\x9b");
    checkout.write("cases/\x1b[2m.out", "an expected output without an input");
    add_case(&checkout, "\x1b[3m", "", "one");
    checkout.write("cases/\x1b[3m.ans", "another");
    for options in [&[][..], &["--verbose"]] {
        let shown =
            [r"中文\x1b[2J\r\u{9b}", r"\x08\x9b", r"\x1b]0;title\x07", r"\x1b[2m", r"\x1b[3m"];
        let ran = test(&checkout, "cases", options).expect(1, &shown);
        assert!(!(ran.stdout + &ran.stderr).contains(|it: char| it.is_control() && it != '\n'));
    }
}

#[test]
fn an_accepted_case_takes_one_line_unless_verbose() {
    let checkout = with_script("wc -c | tr -d ' '; echo debug >&2");
    let input = "a".repeat(5000);
    add_case(&checkout, "1", &input, "5000");
    let ran =
        test(&checkout, "cases", &[]).expect(0, &["MiB  (wrote 6 bytes to stderr)\n1 passed"]);
    assert_eq!(ran.stdout.lines().count(), 3);
    test(&checkout, "cases", &["--verbose"]).expect(0, &[&input, "1 | 5000", "1 | debug"]);
}

#[test]
fn a_backtrace_is_shown_on_request_and_never_decides_the_verdict() {
    // The allocation stands for the memory that printing a backtrace takes.
    let main = r#"//! Limits: 5 s, 16 MB
        fn main() {
            if std::env::var("RUST_BACKTRACE").is_ok() { eprintln!("{:p}", vec![1u8; 40 << 20].leak()) }
            panic!("on purpose")
        }"#;
    let checkout = Checkout::with_solution(main, "");
    let has_backtrace = |value: &str, options: &[&str]| {
        let mut judge = checkout.command(tool());
        let ran = run(judge.env("RUST_BACKTRACE", value).args(["test", "own"]).args(options));
        ran.expect(1, &["  RE ", "on purpose"]).stdout.contains("stack backtrace:")
    };
    assert!(has_backtrace("1", &["--verbose"]));
    assert!(!has_backtrace("0", &["--verbose"]) && !has_backtrace("1", &[]));
}

#[test]
fn a_backtrace_of_the_debug_build_names_the_line_that_called_the_library() {
    let main = "fn main() {\nprint!(\"{}\", shared::kmp::borders(&[0], 5).count()) }";
    let checkout = Checkout::with_solution(main, "").optimised();
    let ran = checkout.judge(&["test", "own", "--debug", "--verbose"]);
    ran.expect(1, &["stack backtrace:", "problems/own/src/main.rs:2"]);
}

#[test]
fn one_input_file_is_one_case() {
    let checkout = with_script("cat");
    for (input, expected) in [
        ("a/1.in", "a/1.ans"),
        ("b/input1.txt", "b/output1.txt"),
        ("c/in/group/1.txt", "c/out/group/1.txt"),
        ("d/01", "d/01.a"),
        ("1.in", "1.out"),
    ] {
        for file in [input, expected] {
            checkout.write(file, input);
            checkout.write(&file.replace('1', "12"), file);
        }
        test(&checkout, input, &[]).expect(0, &["1 passed, 0 failed"]);
    }
    test(&checkout, "a/1.ans", &[]).expect(2, &["name the input file"]);
}

#[test]
fn a_case_without_expected_output_is_run_and_fails() {
    let checkout = with_script("tr a-z A-Z");
    checkout.write("cases/alone.in", "shout");
    for cases in ["cases", "cases/alone.in"] {
        test(&checkout, cases, &[])
            .expect(1, &["FAIL alone", "missing", "| SHOUT", "0 passed, 1 failed"]);
    }
}

#[test]
fn plain_judges_the_source_of_the_plain_bundle() {
    let checkout = Checkout::with_solution("fn main() { print!(\"right\") }", "right");
    checkout.judge(&["test", "own", "--plain"]).expect(0, &["), src/main.rs\n", "1 passed"]);
    checkout.write(&OWN.replace("main.rs", "plain.rs"), "fn main() { print!(\"0\") }");
    checkout.judge(&["test", "own"]).expect(0, &["), src/main.rs\n"]);
    checkout.judge(&["test", "own", "--plain"]).expect(1, &["), src/plain.rs\n", "got: \"0\""]);
    checkout.judge(&["test", "own", "--plain", "--program", "any"]).expect(2, &["only one"]);
}

#[test]
fn plain_skips_a_problem_without_that_version_unless_it_is_named() {
    let checkout = Checkout::new("no plain version");
    checkout.judge(&["new", "fast", "--fast"]).expect(0, &[]);
    checkout.judge(&["test", "--plain"]).expect(0, &["SKIP fast", "1 passed, 0 failed"]);
    checkout.judge(&["test", "fast", "--plain"]).expect(2, &["has no plain"]);
}
