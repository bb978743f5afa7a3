//! Tests the I/O snippet. It uses the real stdin and stdout, so each test runs it in a child
//! process.

mod common;

use common::reader::{Answer, Call, Model};
use common::{child, Random};
use shared::stdio;
use std::io::{BufRead, BufReader, Write};
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::process::{Output, Stdio};

/// The child prints this line first, to separate its own output from that of the test harness.
const START: &str = "the solution starts\n";

/// In a child process, runs `solve` and exits before the test harness can print anything more.
fn be_the_solution(solve: impl FnOnce(&str, stdio::Reader, stdio::Writer)) {
    if let Some(mode) = child::mode() {
        print!("\n{START}");
        let (input, output) = stdio::open();
        let result = catch_unwind(AssertUnwindSafe(|| solve(&mode, input, output)));
        std::process::exit(if result.is_ok() { 0 } else { 101 });
    }
}

struct Ran {
    succeeded: bool,
    stdout: String,
    stderr: String,
}

fn run(test: &str, mode: &str, input: &[u8]) -> Ran {
    let mut child = child::command(test, mode).stdin(Stdio::piped()).spawn().unwrap();
    // The write fails if the child ends without reading all its input.
    let _ = child.stdin.take().unwrap().write_all(input);
    let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
    let stdout = String::from_utf8_lossy(&stdout).split_once(START).unwrap().1.into();
    Ran { succeeded: status.success(), stdout, stderr: String::from_utf8(stderr).unwrap() }
}

/// The mode is a string of digits, and each digit selects one of these calls.
const CALLS: [Call; 4] = [Call::Word, Call::Line, Call::AtEnd, Call::Signed];

fn calls(mode: &str) -> impl Iterator<Item = Call> + '_ {
    mode.bytes().map(|digit| CALLS[(digit - b'0') as usize])
}

#[test]
fn random_calls_agree_with_the_model_of_the_fast_reader() {
    be_the_solution(|mode, mut input, mut output| {
        for call in calls(mode) {
            let value: Vec<u8> = match call {
                Call::Word => input.word(),
                Call::Line => input.line(),
                Call::AtEnd => input.at_end().to_string().into(),
                _ => input.read::<i64>().to_string().into(),
            };
            writeln!(output, "{value:?}");
        }
    });
    let long = "x".repeat(31);
    let pieces = ["a", "-7", "中", &long, &long, " ", "\t", "\n", "\n", "\r\n", "\r", "\u{a0}"];
    for seed in 0..200 {
        let mut random = Random::new(seed);
        let mut text = String::from(random.pick(&["", "\u{feff}"]));
        text.extend((0..random.below(40)).map(|_| random.pick(&pieces)));
        let mode: String = (0..20).map(|_| random.pick(b"0000111112222223") as char).collect();
        let mut model = Model { rest: text.as_bytes(), after_word: false };
        let answers = calls(&mode).map_while(|call| match model.answer(call) {
            Answer::Value(value) => Some(format!("{value:?}\n")),
            _ => None,
        });
        let expected: Vec<String> = answers.collect();
        let test = "random_calls_agree_with_the_model_of_the_fast_reader";
        let ran = run(test, &mode, text.as_bytes());
        assert_eq!(ran.stdout, expected.concat(), "{mode} {text:?}");
        assert_eq!(ran.succeeded, expected.len() == mode.len(), "{mode} {text:?}");
    }
}

#[test]
fn each_way_to_print() {
    be_the_solution(|_, mut input, mut output| {
        let n = input.read();
        output.row(input.vec::<f64>(n));
        output.row(input.vec::<char>(0));
        output.row(["", "a"]);
        output.line("中");
        output.text(input.word());
        output.text(" ");
        let () = write!(output, "{}", 1);
        let () = writeln!(output);
    });
    let ran = run("each_way_to_print", "any", b"3\n1.5 -2\n\n3 end");
    assert_eq!(ran.stdout, "1.5 -2 3\n\n a\n中\nend 1\n");
}

#[test]
fn a_panic_names_its_cause_and_the_line_that_asked() {
    const FIRST_CALL: u32 = line!() + 4;
    be_the_solution(|mode, mut input, mut output| {
        output.line(input.read::<u8>());
        match mode {
            "0" => drop(input.word()),
            "1" => drop(input.line()),
            "2" => output.line(input.read::<u8>()),
            _ => drop(input.vec::<u8>(2)),
        }
    });
    let test = "a_panic_names_its_cause_and_the_line_that_asked";
    for (call, input, cause) in [
        (0, "7\n\n", "the end of the input"),
        (1, "7\n", "the end of the input"),
        (2, "7", "the end of the input"),
        (2, "7 256", "`256` as u8"),
        (3, "7 1", "the end of the input"),
        (3, "7 1 x", "`x` as u8"),
    ] {
        let ran = run(test, &call.to_string(), input.as_bytes());
        let place = format!("{}:{}:", file!(), FIRST_CALL + call);
        assert!(
            ran.stderr.contains(cause) && ran.stderr.contains(&place),
            "{place} {}",
            ran.stderr
        );
        assert!(!ran.succeeded && ran.stdout == "7\n");
    }
    for input in [&b"\xff\xfe7\0\n\0"[..], b"7\0\n\0", b"\x007\0\n", b"7 \xd6\xd0"] {
        let ran = run(test, "0", input);
        assert!(!ran.succeeded && ran.stderr.contains("UTF-8"), "{}", ran.stderr);
    }
}

#[test]
fn it_answers_before_the_input_ends_and_fails_on_a_closed_pipe() {
    let test = "it_answers_before_the_input_ends_and_fails_on_a_closed_pipe";
    // The pipe is created in a process of its own. Here, a child that another test is starting
    // would briefly hold a copy of the pipe, and so keep it open.
    if child::mode().as_deref() == Some("user") {
        return talk_to_the_solution(test);
    }
    be_the_solution(|_, mut input, mut output| {
        output.line(2 * input.read::<u8>());
        output.flush();
        // Only dropping `output` writes this word.
        output.text(input.word());
    });
    let ran = child::run(test, "user");
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
}

fn talk_to_the_solution(test: &str) {
    let mut child = child::command(test, "any").stdin(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"21\n").unwrap();
    // This statement also closes the pipe.
    assert!(BufReader::new(child.stdout.take().unwrap()).lines().any(|it| it.unwrap() == "42"));
    stdin.write_all(b"lost\n").unwrap();
    let ran = child.wait_with_output().unwrap();
    assert!(!ran.status.success());
    assert!(String::from_utf8(ran.stderr).unwrap().contains("cannot write the output"));
}
