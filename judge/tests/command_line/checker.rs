//! Tests `cargo judge checker`, and `test` with a checker in Rust or as a shell command.
#![cfg(unix)]

use crate::common::{run, tool, Checkout, Ran, CHECKER, OWN};

const MANIFEST: &str = "problems/own/Cargo.toml";
const PRINTS_FOUR: &str = "fn main() { println!(\"4\") }";

/// Accepts any even number.
const EVEN: &str = r#"fn main() {
    let path = std::env::args().nth(2).unwrap();
    let number: u32 = shared::stdio::Reader::from_file(&path).read();
    assert!(number % 2 == 0, "{number} is odd");
}"#;

/// A checkout whose solution is the script `solution`. It prints 4, and its case expects 2.
fn with_script() -> Checkout {
    let checkout = Checkout::with_solution("", "2\n");
    checkout.script("solution", "echo 4");
    checkout
}

fn test_script(checkout: &Checkout, options: &[&str]) -> Ran {
    checkout.judge(&[&["test", "own", "--program", "solution"], options].concat())
}

/// Judges the script with a checker whose shell code is `body`.
fn check_with(checkout: &Checkout, body: &str) -> Ran {
    checkout.script("check", body);
    test_script(checkout, &["--checker", "./check"])
}

#[test]
fn the_way_that_a_checker_ends_decides_the_verdict() {
    let checkout = with_script();
    // Each of these checkers accepts the expected output.
    let ends_with = |end| check_with(&checkout, &format!("cmp -s \"$2\" \"$3\" || {end}"));
    ends_with("grep -q 4 \"$2\"").expect(0, &["checked by `./check`\n  AC "]);
    for end in ["exit 1", "exit 2", "exit 4", "exit 101", "exit 255"] {
        ends_with(end).expect(1, &["  WA ", "the checker rejects the output"]);
    }
    for end in ["exit 3", "kill -9 $$", "kill -SEGV $$"] {
        ends_with(end).expect(1, &["  FAIL ", "the checker could not judge", "0 passed, 1 failed"]);
    }
    // Here the signal ends the shell itself, and not the shell's child.
    test_script(&checkout, &["--checker", "kill -9 $$; :"]).expect(1, &["  FAIL ", "signal: 9"]);
}

#[test]
fn a_broken_checker_never_blames_the_solution() {
    let checkout = with_script();
    let blamed = ["  FAIL ", "the checker rejects the expected output"];
    check_with(&checkout, "echo \"bad $(cat \"$2\")\"; exit 1")
        .expect(1, &blamed)
        .expect(1, &["bad 2"]);
    check_with(&checkout, "if then").expect(1, &blamed);
    test_script(&checkout, &["--checker", "./absent"]).expect(1, &blamed).expect(1, &["absent: "]);
    check_with(&checkout, "cmp -s \"$2\" \"$3\" && exit 3; exit 1").expect(1, &["  FAIL "]);
}

#[test]
fn a_failed_checker_shows_both_messages_with_their_statuses() {
    let checkout = with_script();
    let like_kattis = "cmp -s \"$2\" \"$3\" && exit 42; echo 'not even close'; exit 43";
    let both = "checker's message for the output (exit status: 43):
         1 | not even close
       checker's message for the expected output (exit status: 42): (empty)\n";
    check_with(&checkout, like_kattis).expect(1, &["  FAIL ", both]);
}

#[test]
fn a_checker_that_cannot_reject_gives_fail() {
    let checkout = with_script();
    // These checkers reject an empty output and a nonsense one, as if they had crashed on it.
    let says = |message: &str| check_with(&checkout, &format!("grep -q 4 \"$2\" && {message}"));
    for message in ["echo WA", "echo; echo wa: 4", "echo WrongAnswer", "echo partially correct >&2"]
    {
        says(message).expect(1, &["  FAIL ", "its exit status is 0", "non-zero exit status"]);
    }
    says("printf '\\nwarning\\033\\r\\nwrong\\n'").expect(0, &[" MiB  checker: warning\\x1b\n"]);
    let ran = says("printf %0200d 0").expect(0, &["000...\n"]);
    assert!(ran.stdout.lines().all(|line| line.len() < 200));

    for answer in ["2\n", ""] {
        checkout.write("testdata/own/sample.out", answer);
        check_with(&checkout, "echo NO").expect(1, &["  FAIL ", "nonsense one", "non-zero exit"]);
        let ran = check_with(&checkout, "! grep -qv 4 \"$2\"").expect(0, &["  AC "]);
        assert!(ran.stderr.is_empty() && !ran.stdout.contains("checker:"), "{}", ran.stderr);
    }
}

#[test]
fn nearly_equal_decimals_point_to_the_recipe() {
    let checkout = with_script();
    checkout.write("testdata/own/sample.out", "0.3333333333\n");
    for (output, is_near) in [("0.33333333", true), ("0.25", false)] {
        checkout.script("solution", &format!("echo {output}"));
        let report = test_script(&checkout, &[]).expect(1, &["  WA "]).stdout;
        assert_eq!(report.contains("docs/recipes.md#decimal-answers\n"), is_near, "{report}");
    }
}

#[test]
fn a_checker_gets_three_files_whatever_their_paths() {
    let checkout = with_script();
    let odd = "it's \"$HOME\" `touch hit` $(touch hit); \\";
    checkout.write(&format!("{odd}/{odd}.in"), "the input\n");
    checkout.write(&format!("{odd}/{odd}.out"), b"\xff\xfe2\0\n\0");
    checkout.script(
        "check",
        "[ -e seen ] || echo $# $(cat \"$@\") > seen; echo changed > \"$1\"; grep -q 4 \"$2\"",
    );
    let mut judge = checkout.command(tool());
    judge.args(["test", "own", "--program", "solution", "--checker", "./check", "--cases", odd]);
    run(judge.env("TMPDIR", checkout.0.join(odd).join("tmp"))).expect(0, &["1 passed"]);
    assert_eq!(checkout.read("seen"), "3 the input 4 2\n");
    assert_eq!(checkout.read(&format!("{odd}/{odd}.in")), "the input\n");
    assert!(!checkout.0.join("hit").exists());
}

#[test]
fn a_checker_replaces_only_the_comparison() {
    let checkout = with_script();
    checkout.write(OWN, "//! Limits: 500 ms");
    check_with(&checkout, "grep -q 4 \"$2\" && sleep 0.6").expect(0, &["  AC "]);
    let ran = test_script(&checkout, &["--checker", "true", "--exact"]);
    let ran = ran.expect(1, &["  WA ", "first difference", "warning: --checker is not used"]);
    assert!(!ran.stdout.contains("checked by"));

    for (solution, verdict) in [("exit 1", "  RE "), ("while :; do :; done", "  TLE ")] {
        checkout.script("solution", solution);
        check_with(&checkout, "touch called").expect(1, &[verdict]);
    }
    checkout.script("solution", "echo 4");
    std::fs::remove_file(checkout.0.join("testdata/own/sample.out")).unwrap();
    check_with(&checkout, "touch called").expect(1, &["  FAIL ", "is missing"]);
    assert!(!checkout.0.join("called").exists());
}

#[test]
fn a_rust_checker_is_used_for_every_version_and_is_rebuilt() {
    let checkout = Checkout::with_only_solution(PRINTS_FOUR, "2\n");
    checkout.write("problems/own/src/plain.rs", PRINTS_FOUR);
    checkout.judge(&["checker", "own"]).expect(0, &[CHECKER, "cargo judge test own"]);
    checkout.write(CHECKER, EVEN);
    let heading =
        "own (1s, 256 MiB, the default limits), src/main.rs, checked by src/bin/checker.rs\n";
    checkout.judge(&["test"]).expect(0, &[heading, "2 passed, 0 failed"]);
    let ran = checkout.judge(&["test", "own", "--bundles", "--pipe", "--cases", "testdata/own"]);
    assert_eq!(ran.expect(0, &["2 passed"]).stdout.matches("checked by src/bin").count(), 2);
    checkout.judge(&["test", "own", "--plain"]).expect(0, &["1 passed"]);
    checkout.judge(&["test", "own", "--exact"]).expect(1, &["first difference"]);
    checkout.judge(&["test", "own", "--checker", "false"]).expect(1, &["checked by `false`"]);
    let cargo_run = run(checkout.command("cargo").args(["run", "-qr", "-p", "own"]));
    assert_eq!(cargo_run.expect(0, &[]).stdout, "4\n");

    checkout.write(CHECKER, EVEN.replace("% 2 == 0", "< 3"));
    checkout.judge(&["test", "own"]).expect(1, &["  WA "]);
    checkout.write(CHECKER, "fn main() { unknown_name }");
    let errors = ["cannot find value `unknown_name`", "checker.rs does not build"];
    checkout.judge(&["test", "own"]).expect(1, &errors);
    assert_eq!(checkout.judge(&["bundle", "own"]).expect(0, &[]).stdout.trim(), PRINTS_FOUR);
    checkout.shell("\"$JUDGE\" run own").expect(0, &["4\n"]);
}

/// `Checkout` sets `RUST_BACKTRACE`.
#[test]
fn a_rejection_shows_the_message_first_and_claims_no_difference() {
    let checkout = with_script();
    checkout.script("solution", "echo 5");
    checkout.judge(&["checker", "own"]).expect(0, &[]);
    checkout.write(CHECKER, EVEN);
    let start = "the checker rejects the output\n       checker's message:\n         1 | thread ";
    let rest = "
       input (testdata/own/sample.in):
         1 | ababa
         2 | aba
       output:
         1 | 5
       expected output:
         1 | 2
0 passed, 1 failed";
    let stdout = test_script(&checkout, &[]).expect(1, &[start, "5 is odd", rest]).stdout;
    assert!(!stdout.contains("difference") && !stdout.contains("backtrace"), "{stdout}");
}

#[test]
fn the_example_accepts_only_the_expected_output() {
    let checkout = Checkout::with_solution("", "");
    checkout.script("solution", "cat");
    checkout.judge(&["checker", "own"]).expect(0, &[]);
    let wrong: [&[u8]; 10] = [
        b"1 2\t\n3",
        b"",
        b"1 2",
        b"1 2\n4",
        b"1 2 3",
        b"1\n2\n3",
        b"1 2\n3 4",
        b"1 2\n3\n4",
        b"\n1 2\n3",
        b"\xff",
    ];
    let right: [&[u8]; 2] = [b"1 2\n3", b"1 2 \r\n3\r\n\n"];
    for (folder, outputs) in [("wrong", &wrong[..]), ("right", &right)] {
        for (number, output) in outputs.iter().enumerate() {
            checkout.write(&format!("{folder}/{number}.in"), output);
            checkout.write(&format!("{folder}/{number}.out"), "1 2\n3\n");
        }
    }
    // These are two different characters in GBK, and neither is valid UTF-8.
    for (folder, output) in [("wrong", b"\xce\xc4"), ("right", b"\xd6\xd0")] {
        checkout.write(&format!("{folder}/gbk.in"), output);
        checkout.write(&format!("{folder}/gbk.out"), b"\xd6\xd0");
    }
    let ran = test_script(&checkout, &["--cases", "wrong"]).expect(1, &["0 passed"]);
    for (output, message) in [
        ("1 2\n4", "line 2 is wrong"),
        ("1 2\n", "line 2 is missing"),
        ("1 2\n3\n4", "should end before line 3"),
    ] {
        checkout.write("one.in", output);
        checkout.write("one.out", "1 2\n3\n");
        test_script(&checkout, &["--cases", "one.in"]).expect(1, &[message]);
    }
    assert_eq!(ran.stdout.matches("  WA ").count(), wrong.len() + 1);
    assert_eq!(test_script(&checkout, &["--cases", "right"]).expect(0, &["3 passed"]).stderr, "");
}

#[test]
fn a_problem_of_edition_2015_can_have_a_checker() {
    let checkout = Checkout::with_solution(PRINTS_FOUR, "4\n");
    checkout.write(MANIFEST, checkout.read(MANIFEST).replace("2021", "2015"));
    checkout.judge(&["checker", "own"]).expect(0, &[]);
    checkout.judge(&["test", "own"]).expect(0, &["checked by", "1 passed"]);
}

#[test]
fn the_command_overwrites_nothing_and_restores_a_deleted_checker() {
    let checkout = with_script();
    checkout.judge_in("problems/own", &["checker"]).expect(0, &["created"]);
    let manifest = checkout.read(MANIFEST);
    checkout.write(CHECKER, EVEN);
    checkout.judge(&["checker", "own"]).expect(0, &["already exists"]);
    assert_eq!(checkout.read(CHECKER), EVEN);

    std::fs::remove_file(checkout.0.join(CHECKER)).unwrap();
    test_script(&checkout, &[]).expect(1, &["checker.rs, is missing", "cargo judge checker own"]);
    checkout.judge(&["checker", "own"]).expect(0, &["created"]);
    assert_eq!(checkout.read(MANIFEST), manifest);
    checkout.write(MANIFEST, manifest.replace("checker = true", "checker = false"));
    test_script(&checkout, &[]).expect(1, &["first difference"]);
}

#[test]
fn a_stored_file_with_the_same_name_is_not_a_checker() {
    let checkout = with_script();
    checkout.write(CHECKER, "fn main() {}");
    let table = "[[bin]]\nname = \"own-checker\"\npath = \"src/bin/checker.rs\"\n";
    for manifest in [checkout.read(MANIFEST), checkout.read(MANIFEST) + table] {
        checkout.write(MANIFEST, &manifest);
        checkout.judge(&["checker", "own"]).expect(1, &["already exists, but is not used"]);
        assert_eq!([checkout.read(MANIFEST), checkout.read(CHECKER)], [&manifest, "fn main() {}"]);
        test_script(&checkout, &[]).expect(1, &["  WA ", "first difference"]);
    }
}

#[test]
fn the_advice_fits_a_manifest_that_already_has_metadata() {
    let checkout = with_script();
    let bare = checkout.read(MANIFEST);
    let create = || checkout.judge(&["checker", "own"]);
    let is_used =
        || test_script(&checkout, &[]).expect(1, &["checked by src/bin/checker.rs\n  WA "]);

    let with_notes = bare.clone() + "\n[package.metadata]\nnotes = 1\n";
    checkout.write(MANIFEST, &with_notes);
    create().expect(0, &["created"]);
    is_used();

    checkout.write(MANIFEST, checkout.read(MANIFEST).replace("= true", "= false"));
    create().expect(1, &["change the value of `checker` in that file to `true`"]);

    checkout.write(MANIFEST, &with_notes);
    create().expect(1, &["put `checker = true` in the table [package.metadata.judge]"]);
    checkout.write(MANIFEST, with_notes + "[package.metadata.judge]\nchecker = true\n");
    is_used();

    std::fs::remove_file(checkout.0.join(CHECKER)).unwrap();
    let with_table = bare + "\n[package.metadata.judge]\nnotes = 1\n";
    checkout.write(MANIFEST, &with_table);
    create().expect(1, &["existing table", "[package.metadata.judge]\nchecker = true\n"]);
    checkout.write(MANIFEST, with_table + "checker = true\n");
    create().expect(0, &["created"]);
    is_used();
}

#[test]
fn a_plain_bundle_has_no_code_for_checkers() {
    let checkout = Checkout::new("checker").unchecked();
    let bundle = checkout.judge(&["bundle", "oj-3461", "--plain"]).expect(0, &["impl Reader"]);
    assert!(!bundle.stdout.contains("from_file") && !bundle.stdout.contains("checker"));
}
