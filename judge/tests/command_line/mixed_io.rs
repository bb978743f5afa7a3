//! Tests that a solution is refused if it mixes our input or output with that of `std`, and only then.
#![cfg(unix)]

use crate::common::{Checkout, Ran};

const PLAIN: &str = "let (mut input, mut output) = shared::stdio::open(); BODY";
const FAST: &str = "shared::run(|input, output| { BODY; Ok(()) })";

/// Writes a solution whose `body` is on line 3, and runs the command on it. The sample expects 2.
fn judge(checkout: &Checkout, command: &str, api: &str, body: &str) -> Ran {
    let imports =
        "#![allow(warnings)] use std::{io::{self, Write}, process::{self, exit as leave}};";
    let main = api.replace("BODY", &format!("let never = std::env::args().count() > 9;\n{body}"));
    checkout.write("problems/cf1/src/main.rs", format!("{imports}\nfn main() {{ {main} }}"));
    checkout.judge_line(&format!("{command} cf1"))
}

fn with_problem() -> Checkout {
    let checkout = Checkout::new("mixed");
    checkout.add_to_library("own", "\n\npub fn no() { println!(\"NO\") }");
    checkout.judge(&["new", "cf1"]).expect(0, &[]);
    checkout
}

#[test]
fn a_mistake_is_refused_even_if_no_case_reaches_it() {
    let checkout = with_problem();
    for (body, advice) in [
        (
            "match never { false => output.line(2), true => println!(\"-1\") }",
            "`writeln!(output, ..)`",
        ),
        (
            "writeln!(output, \"2\"); if never { writeln!(io::stdout(), \"-1\"); }",
            "`stdout` can print",
        ),
        ("let alias = &mut output; alias.row([2]); std::print!(\"\");", "`print!`"),
        ("output.line(2); if cfg!(ONLINE_JUDGE) { print!(\"\") }", "`print!`"),
        ("output.flush(); let kept = io::stdout(); output.line(2);", "`stdout`"),
        ("output.line(2); if never { process::exit(0) }", "`output.flush();` directly before"),
        ("output.line(2); io::stderr().flush(); leave(0);", "`leave` loses"),
        ("output.flush(); output.line(2); process::exit(0);", "`exit` loses"),
        ("input.word(); io::stdin().read_line(&mut String::new());", "`input.line`"),
    ] {
        judge(&checkout, "test", PLAIN, body).expect(1, &["problems/cf1/src/main.rs:3:", advice]);
    }
    judge(&checkout, "test", PLAIN, "output.line(2); shared::own::no();")
        .expect(1, &["own.rs:3:15"]);
    for command in ["test --debug", "run", "bundle", "stress --gen echo --brute 'echo 2'"] {
        let ran = judge(&checkout, command, PLAIN, "output.line(2); print!(\"\");");
        assert_eq!(
            ran.expect(1, &["main.rs:3:17: `print!`"]).stdout.replace("0 passed, 1 failed\n", ""),
            ""
        );
    }
    let all = "input.word(\"\")?; output.line(2); if never { io::stdin(); print!(\"\"); leave(0) }";
    judge(&checkout, "test", FAST, all).expect(1, &["`stdin`", "`print!`", "`leave`"]);
}

#[test]
fn a_correct_program_passes() {
    let checkout = with_problem();
    for body in [
        "input.word(); println!(\"2\"); process::exit(0);",
        "let mut output = io::stdout(); writeln!(output, \"2\");",
        "io::stdin().read_line(&mut String::new()); output.line(2);",
        "if never { shared::stdio::Reader::from_file(\"a\").word(); } io::stdin(); output.line(2);",
        "output.text(\"\"); output.flush(); print!(\"2\"); println!(); std::process::exit(0);",
        "output.line(2); drop(output); process::exit(0);",
        "#[cfg(not(ONLINE_JUDGE))] println!(\"debugging\"); output.line(2);",
        "if !cfg!(ONLINE_JUDGE) { println!(\"debugging\") } output.line(2);",
        "macro_rules! unused { () => { println!() } } fn exit() {} exit(); output.line(2);",
        "output.line(2); eprintln!(\"println!()\");",
    ] {
        assert_eq!(
            judge(&checkout, "test", PLAIN, body).expect(0, &["1 passed"]).stderr,
            "",
            "{body}"
        );
    }
    for body in [
        "input.word(\"\")?; println!(\"2\")",
        "output.flush(); print!(\"2\"); output.text(\"\\n\")",
    ] {
        judge(&checkout, "test", FAST, body).expect(0, &["1 passed"]);
    }
}

#[test]
fn the_generator_and_the_brute_force_are_checked_too() {
    let checkout = with_problem();
    checkout.judge(&["stress", "cf1", "--init"]).expect(0, &[]);
    let mixed =
        "fn main() { let mut output = shared::stdio::open().1; output.line(1);\nprint!(\"\") }";
    for helper in ["brute", "gen"] {
        checkout.write(&format!("problems/cf1/src/bin/{helper}.rs"), mixed);
        checkout.judge(&["stress", "cf1"]).expect(1, &[&format!("{helper}.rs:2:1: `print!`")]);
    }
}

#[test]
fn a_second_open_panics() {
    let checkout = with_problem();
    for api in [PLAIN, FAST] {
        judge(&checkout, "test", api, "shared::stdio::open();")
            .expect(1, &["  RE ", "only once", "main.rs:3:1"]);
    }
}
