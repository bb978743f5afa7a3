//! Tests that problem folders and commands still work if they come from one of the releases
//! d7f8779, 85f52f0, 23ec2b0, bf5e1ed, 7e0c3fb, 76dbb5b and 6f7f381. They all use format 1, which
//! `docs/layout.md` defines.

use crate::common::{repository, run, Checkout};

/// `MANIFEST` and `MAIN` are the files that `cargo judge new stored` wrote at d7f8779 and 85f52f0.
const MANIFEST: &str = r#"[package]
name = "stored"
description = "A solution to stored"
version = "0.1.0"
edition = "2021"
license = "MIT-0"

[dependencies]
kmp-shared = { path = "../../shared", version = "0.1.0" }
"#;
const MAIN: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        output.line(shared::kmp::count(&text, &pattern) as u64);
        Ok(())
    })
}
"#;
/// The `main.rs` that `cargo judge new stored --plain` wrote at 85f52f0.
const PLAIN_MAIN: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut words = input.split_ascii_whitespace().map(str::as_bytes);
    let mut output = BufWriter::new(io::stdout().lock());

    let text = words.next().expect("the text is missing");
    let pattern = words.next().expect("the pattern is missing");
    writeln!(output, "{}", kmp::count(text, pattern))?;
    output.flush()
}
"#;
/// 23ec2b0 wrote the same `MAIN`, but this manifest and the plain solution below.
/// bf5e1ed wrote exactly the same files as 23ec2b0.
const MANIFEST_OF_23EC2B0: &str = r#"[package]
name = "stored"
description = "A solution to stored"
version = "0.1.0"
edition = "2021"
license = "MIT-0"
default-run = "stored"

[dependencies]
kmp-shared = { path = "../../shared", version = "0.1.0" }
"#;
const PLAIN_MAIN_OF_23EC2B0: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let input = input.trim_start_matches('\u{feff}'); // the byte order mark that Windows may add
    let mut words = input.split_ascii_whitespace().map(str::as_bytes);
    let mut output = BufWriter::new(io::stdout().lock());

    let text = words.next().expect("the text is missing");
    let pattern = words.next().expect("the pattern is missing");
    writeln!(output, "{}", kmp::count(text, pattern))?;
    output.flush()
}
"#;
/// 7e0c3fb wrote the same manifest as 23ec2b0, and one of these two solutions.
const MAIN_OF_7E0C3FB: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

fn main() {
    shared::run(|input, output| {
        // A word is read as bytes. To read a number instead, write:
        //     let n: usize = input.parse("n")?;
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        let count = shared::kmp::count(&text, &pattern);
        // `writeln!` prints any value. On this `output` it returns nothing, so do not add `?`.
        writeln!(output, "{count}");
        Ok(())
    })
}
"#;
const PLAIN_MAIN_OF_7E0C3FB: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

use shared::kmp;
use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    // Skip the byte order mark that Windows may add to the start of a file.
    let input = input.trim_start_matches('\u{feff}');
    let mut words = input.split_ascii_whitespace();
    let mut output = BufWriter::new(io::stdout().lock());

    // To read a number instead of a word, write:
    //     let n: usize = words.next().expect("n is missing").parse().expect("n is not a number");
    let text = words.next().expect("the text is missing").as_bytes();
    let pattern = words.next().expect("the pattern is missing").as_bytes();
    let count = kmp::count(text, pattern);
    // `writeln!` prints any value. On a `BufWriter` it returns a `Result`, so it needs `?`.
    writeln!(output, "{count}")?;
    output.flush()
}
"#;
/// 76dbb5b also wrote the manifest of 23ec2b0. It wrote the first solution below with `--fast`, and
/// otherwise the second.
const MAIN_OF_76DBB5B: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

fn main() {
    shared::run(|input, output| {
        // A word is read as bytes. To read a number instead, write:
        //     let n: usize = input.parse("n")?;
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        let count = shared::kmp::count(&text, &pattern);
        // `writeln!` prints any value. On this `output` it returns nothing, so do not add `?`.
        writeln!(output, "{count}");
        Ok(())
    })
}
"#;
const PLAIN_MAIN_OF_76DBB5B: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    // A word is read as bytes. To read a number instead, write:
    //     let n: usize = input.read();
    let (text, pattern) = (input.word(), input.word());
    let count = kmp::count(&text, &pattern);
    output.line(count);
}
"#;
/// 6f7f381 wrote the same manifest again, and one of these two solutions.
const MAIN_OF_6F7F381: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

fn main() {
    shared::run(|input, output| {
        // A word is read as bytes. To read a number instead, write:
        //     let n: usize = input.parse("n")?;
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        let count = shared::kmp::count(&text, &pattern);
        // `writeln!` prints any value. On this `output` it returns nothing, so do not add `?`.
        // To print a word, write `output.text_line(&text)`.
        writeln!(output, "{count}");
        Ok(())
    })
}
"#;
const PLAIN_MAIN_OF_6F7F381: &str = r#"//! stored: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

use shared::{kmp, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    // A word is read as bytes. To read a number instead, write:
    //     let n: usize = input.read();
    let (text, pattern) = (input.word(), input.word());
    let count = kmp::count(&text, &pattern);
    // `line` prints a number or a string. To print a word, write `output.text_line(&text)`.
    output.line(count);
}
"#;
/// With `--listen`, 6f7f381 wrote a comment of this form in place of the solution's first comment.
const PAGE_COMMENT_OF_6F7F381: &str = "//! Page title: Time limit 9 s
//! Page link: https://judge.example/1
//! Limits: 2500 ms, 64 MB
";

fn stored(name: &str) -> Checkout {
    let checkout = Checkout::new(name).cached();
    checkout.write("problems/stored/Cargo.toml", MANIFEST);
    checkout.write("problems/stored/src/main.rs", MAIN);
    checkout.write("testdata/stored/sample.in", "ababa\naba\n");
    checkout.write("testdata/stored/sample.out", "2\n");
    checkout
}

#[test]
fn a_stored_problem_builds_is_judged_and_bundles() {
    let checkout = stored("stored problem");
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
    let ran = checkout.judge(&["bundle", "stored"]).expect(0, &[MAIN]);
    assert_eq!(ran.stderr, "");

    // This manifest has no `default-run`, which `cargo run` needs as soon as there are helpers.
    checkout.judge(&["stress", "stored", "--init"]).expect(0, &[]);
    checkout.judge(&["stress", "stored", "--runs=5"]).expect(0, &["no disagreement"]);
    let sample = std::fs::File::open(checkout.0.join("testdata/stored/sample.in")).unwrap();
    let mut cargo = checkout.command("cargo");
    assert_eq!(run(cargo.args(["run", "-qr", "-p", "stored"]).stdin(sample)).stdout, "2\n");
}

/// Every command and flag up to 6f7f381. The options of a command are read before its problem is
/// looked up, so an error about the problem shows that all the options were accepted.
#[test]
fn every_released_flag_is_accepted() {
    let checkout = Checkout::small("released flags");
    let judge = |line: &str| checkout.judge(&line.split(' ').collect::<Vec<_>>());
    for line in [
        "bundle absent --plain -o a.rs --copy --lang rust --rustc rustc",
        "bundle absent --lang cpp",
        "test absent --cases testdata --pipe --debug --exact --bundles --all --rustc rustc",
        "test absent --program a",
        "test absent --plain --verbose",
        "stress absent --init",
        "stress absent --gen a --brute b --runs 1 --seed 1 --debug --plain",
        "bench absent --runs 1 --shape a --sweep 1 --scale 1 --chart a.svg --crates",
    ] {
        judge(line).expect(2, &["no problem `absent`"]);
    }
    for line in [
        "new a --plain",
        "new b --fast",
        "explain a a",
        "explain a",
        "help",
        "--help",
        "test -h",
        "--version",
        "-V",
    ] {
        judge(line).expect(0, &[]);
    }
    judge("new a --listen --port 0").expect(1, &["problems/a already exists"]);
}

#[test]
fn a_stored_plain_version_is_found_in_main_or_beside_it() {
    let checkout = stored("stored plain form");
    for file in ["src/main.rs", "src/plain.rs"] {
        checkout.write(&format!("problems/stored/{file}"), PLAIN_MAIN);
        let ran = checkout.judge(&["bundle", "stored", "--plain"]).expect(0, &[PLAIN_MAIN]);
        assert_eq!(ran.stderr, "");
    }
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["3 passed, 0 failed"]);
}

#[test]
fn a_problem_stored_with_23ec2b0_or_bf5e1ed_opens_whole() {
    let checkout = stored("stored with 23ec2b0");
    checkout.write("problems/stored/Cargo.toml", MANIFEST_OF_23EC2B0);
    checkout.write("problems/stored/src/plain.rs", PLAIN_MAIN_OF_23EC2B0);
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["3 passed, 0 failed"]);
    let ran = checkout.judge(&["bundle", "stored", "--plain"]).expect(0, &[PLAIN_MAIN_OF_23EC2B0]);
    assert_eq!(ran.stderr, "");
}

#[test]
fn both_templates_of_7e0c3fb_open_whole() {
    check_both_templates(MAIN_OF_7E0C3FB, PLAIN_MAIN_OF_7E0C3FB);
}

#[test]
fn both_templates_of_76dbb5b_open_whole() {
    check_both_templates(MAIN_OF_76DBB5B, PLAIN_MAIN_OF_76DBB5B);
}

#[test]
fn both_templates_of_6f7f381_open_whole() {
    check_both_templates(MAIN_OF_6F7F381, PLAIN_MAIN_OF_6F7F381);
}

#[test]
fn a_problem_that_6f7f381_received_from_a_page_opens_whole() {
    let checkout = Checkout::small("stored page");
    let code = PLAIN_MAIN_OF_6F7F381.split_once("\n\n").unwrap().1;
    checkout.write("problems/stored/Cargo.toml", MANIFEST_OF_23EC2B0);
    checkout.write("problems/stored/src/main.rs", format!("{PAGE_COMMENT_OF_6F7F381}\n{code}"));
    checkout.write("testdata/stored/sample-1.in", "ababa\r\naba");
    checkout.write("testdata/stored/sample-1.out", "2");
    let ran = checkout.judge(&["test", "stored"]);
    assert_eq!(ran.expect(0, &["stored (2.5s, 64 MiB)", "1 passed, 0 failed"]).stderr, "");
}

/// `verdicts.rs` tests what `test --all` does, so a mock of cargo is enough here.
#[test]
#[cfg(unix)]
fn the_script_of_6f7f381_passes_all_to_the_tool() {
    let checkout = Checkout::small("released script");
    checkout.script("bin/cargo", "echo \"$@\"");
    let ran = checkout.shell("PATH=\"$PWD/bin:$PATH\" bash run_tests.sh --all").expect(0, &[]);
    assert!(ran.stdout.ends_with(" --package judge -- test --all\n"), "{}", ran.stdout);
}

#[test]
#[cfg(unix)]
fn the_plain_version_is_still_an_example_target() {
    let checkout = Checkout::small("released example");
    let line = "cargo run -q --release --example poj-3461-plain < testdata/poj-3461/sample.in";
    assert_eq!(checkout.shell(line).expect(0, &[]).stdout, "1\n3\n0\n");
}

fn check_both_templates(fast: &str, plain: &str) {
    let checkout = stored("stored templates");
    checkout.write("problems/stored/Cargo.toml", MANIFEST_OF_23EC2B0);
    for main in [fast, plain] {
        checkout.write("problems/stored/src/main.rs", main);
        checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
        assert_eq!(checkout.judge(&["bundle", "stored"]).expect(0, &[main]).stderr, "");
    }
    checkout.judge(&["test", "stored", "--plain"]).expect(0, &["1 passed, 0 failed"]);
    checkout.judge(&["bundle", "stored", "--plain"]).expect(0, &[plain]);
}

/// Turns the library's test of its released names into a solution, and bundles it.
#[test]
fn every_released_name_bundles() {
    let tests = std::fs::read_to_string(repository().join("shared/tests/release.rs")).unwrap();
    let names = tests.lines().filter_map(|line| line.strip_prefix("fn ")?.strip_suffix(" {"));
    let calls: String = names.flat_map(|call| [call, ";"]).collect();
    let main = tests.replace("#[test]", "") + &format!("fn main() {{ {calls} println!(\"2\") }}");
    let checkout = stored("released names");
    checkout.write("problems/stored/src/main.rs", main);
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
}
