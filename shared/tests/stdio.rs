//! Tests the I/O snippet. It uses the real stdin and stdout, so each test runs it in a child
//! process.

mod common;

use common::reader::{Answer, Call, Model};
use common::{child, Random};
use shared::stdio;
use std::fs::{self, File};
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
    parse(child.wait_with_output().unwrap())
}

fn parse(Output { status, stdout, stderr }: Output) -> Ran {
    let stdout = String::from_utf8_lossy(&stdout).split_once(START).unwrap().1.into();
    Ran { succeeded: status.success(), stdout, stderr: String::from_utf8(stderr).unwrap() }
}

/// The mode is a string of digits, and each digit selects one of these calls.
const CALLS: [Call; 5] = [Call::Word, Call::Line, Call::AtEnd, Call::Signed, Call::Stream];

fn calls(mode: &str) -> impl Iterator<Item = Call> + '_ {
    mode.bytes().map(|digit| CALLS[(digit - b'0') as usize])
}

/// The parts of a random input. The parts in each row are equally likely.
const PIECES: [&[&[u8]]; 5] = [
    &[b"a", b"-7", b"12", "中".as_bytes()],
    &[b"\n", b"\r\n", b"\r"],
    &[b" ", b"\t", b"\x0b", b"\x0c", "\u{a0}".as_bytes(), "\u{3000}".as_bytes()],
    &[b"\x1a", "\u{feff}".as_bytes()],
    // None of these is whitespace: two Unicode spaces, a control character, GBK, the first bytes
    // of longer characters, and the byte order mark of UTF-16.
    &[b"\xe2\x80\x83", b"\xc2\x85", b"\x1f", b"\xd6\xd0", b"\xc2", b"\xe3\x80", b"\n\xff\xfe"],
];

fn random_input(random: &mut Random) -> Vec<u8> {
    let mut pieces = Vec::new();
    for _ in 0..random.below(30) {
        let row = random.pick(&PIECES);
        pieces.push(if random.below(200) == 0 { b"\0" } else { random.pick(row) });
    }
    pieces.concat()
}

#[test]
fn random_calls_follow_the_rules() {
    be_the_solution(|mode, mut input, mut output| {
        for call in calls(mode) {
            let value: Vec<u8> = match call {
                Call::Word => input.word(),
                Call::Line => input.line(),
                Call::AtEnd => input.at_end().to_string().into(),
                Call::Stream => {
                    let mut word = Vec::new();
                    input.stream(|piece| word.extend(piece));
                    word
                }
                _ => input.read::<i64>().to_string().into(),
            };
            writeln!(output, "{value:?}");
        }
    });
    let test = "random_calls_follow_the_rules";
    for seed in 0..400 {
        let mut random = Random::new(seed);
        let bytes = random_input(&mut random);
        let digits = random.pick(&[&b"012"[..], b"112", b"0041112223"]);
        let mode: String = (0..20).map(|_| random.pick(digits) as char).collect();
        let mut model = Model { rest: &bytes, after_word: false };
        let (mut expected, mut cause) = (String::new(), None);
        for call in calls(&mode) {
            match model.answer(call) {
                Answer::Value(value) => expected += &format!("{value:?}\n"),
                Answer::End => cause = Some("the end of the input"),
                Answer::Nul => cause = Some("NUL"),
                Answer::Refused => cause = Some("cannot parse"),
            }
            if cause.is_some() {
                break;
            }
        }
        let ran = run(test, &mode, &bytes);
        assert_eq!(ran.stdout, expected, "seed {seed}");
        assert_eq!(ran.succeeded, cause.is_none(), "seed {seed}");
        assert!(ran.stderr.contains(cause.unwrap_or("")), "seed {seed}: {}", ran.stderr);
    }
}

#[test]
fn words_are_split_as_the_manual_says() {
    be_the_solution(|_, mut input, mut output| {
        while !input.at_end() {
            output.line(input.word().escape_ascii());
        }
    });
    let words = |input: &[u8]| run("words_are_split_as_the_manual_says", "any", input).stdout;
    assert_eq!(words(b"ABABA\r\nABA\x1a"), "ABABA\nABA\n");
    assert_eq!(words(b"\xd6\xd0 \xce\xc4\n"), "\\xd6\\xd0\n\\xce\\xc4\n");
    assert_eq!(words("a\u{2003}b\u{3000}c".as_bytes()), "a\\xe2\\x80\\x83b\nc\n");
    assert_eq!(words("\u{feff}\u{feff}ababa\naba\n".as_bytes()), "ababa\naba\n");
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
        output.text_line(b"a ");
        output.text_line("");
    });
    let ran = run("each_way_to_print", "any", b"3\n1.5 -2\n\n3 end");
    assert_eq!(ran.stdout, "1.5 -2 3\n\n a\n中\nend 1\na \n\n");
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
    for input in [&b"7\0\n\0"[..], b"\x007\0\n", b"\xff\xfe7\0", b"\xfe\xff\x007"] {
        let ran = run(test, "0", input);
        assert!(!ran.succeeded && ran.stderr.contains("UTF-16"), "{}", ran.stderr);
    }
}

#[test]
fn a_word_that_is_not_utf8_is_not_parsed() {
    be_the_solution(|_, mut input, mut output| output.line(input.read::<String>()));
    let ran = run("a_word_that_is_not_utf8_is_not_parsed", "any", b"a\xd6");
    assert!(!ran.succeeded && ran.stdout.is_empty());
    assert!(ran.stderr.contains("cannot parse `a\u{fffd}` as "), "{}", ran.stderr);
}

#[test]
#[cfg(unix)]
fn a_failed_read_is_not_blamed_on_the_encoding() {
    be_the_solution(|_, mut input, _| drop(input.word()));
    let mut child = child::command("a_failed_read_is_not_blamed_on_the_encoding", "any");
    let ran = parse(child.stdin(File::open("/").unwrap()).output().unwrap());
    assert!(!ran.succeeded && ran.stderr.contains("a read error"), "{}", ran.stderr);
    assert!(!ran.stderr.contains("UTF"), "{}", ran.stderr);
}

/// A file that grows behaves like a terminal: a read after the end of the input finds more input.
#[test]
fn stdin_is_not_read_again_after_its_end() {
    be_the_solution(|path, mut input, mut output| {
        input.word();
        input.at_end();
        File::options().append(true).open(path).unwrap().write_all(b"\nmore\n").unwrap();
        output.line(input.at_end());
        output.text(input.line());
    });
    let path = std::env::temp_dir().join(format!("kmp-growing-{}", std::process::id()));
    for content in ["a", "a\n"] {
        fs::write(&path, content).unwrap();
        let test = "stdin_is_not_read_again_after_its_end";
        let mut child = child::command(test, path.to_str().unwrap());
        let ran = parse(child.stdin(File::open(&path).unwrap()).output().unwrap());
        assert!(!ran.succeeded && ran.stdout == "true\n", "{content:?}: {}", ran.stdout);
    }
    fs::remove_file(path).unwrap();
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

#[test]
fn a_reader_of_a_file_never_reads_stdin() {
    be_the_solution(|path, _, mut output| {
        let mut file = stdio::Reader::from_file(path);
        output.text_line(file.word());
        output.row(file.vec::<i8>(2));
        output.text_line(file.line());
        output.line(file.at_end());
        file.word();
    });
    let test = "a_reader_of_a_file_never_reads_stdin";
    let path = std::env::temp_dir().join(format!("kmp-from-file-{}", std::process::id()));
    fs::write(&path, "\u{feff}a\r\n1\n\n-2\r\n b c\n").unwrap();
    let ran = run(test, path.to_str().unwrap(), b"stdin");
    assert_eq!(ran.stdout, "a\n1 -2\n b c\ntrue\n");
    assert!(!ran.succeeded && ran.stderr.contains("expected a word"), "{}", ran.stderr);
    fs::remove_file(&path).unwrap();
    let ran = run(test, path.to_str().unwrap(), b"");
    assert!(ran.stderr.contains(&format!("cannot read {}", path.display())), "{}", ran.stderr);
}

#[test]
fn only_a_stored_word_has_a_limit() {
    be_the_solution(|_, mut input, mut output| {
        output.line(input.word().len());
        let mut len = 0;
        input.stream(|piece| len += piece.len());
        output.line(len);
        input.word();
    });
    let word = "a".repeat(100_000_000);
    let ran =
        run("only_a_stored_word_has_a_limit", "any", format!("{word} {word}a {word}a").as_bytes());
    assert_eq!(ran.stdout, "100000000\n100000001\n");
    assert!(!ran.succeeded && ran.stderr.contains("longer than the limit"), "{}", ran.stderr);
}
