//! Tests how a fast solution behaves as a process. They all use `shared::run`, so testing one is
//! enough.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Output, Stdio};
use std::sync::mpsc::{channel, Receiver};
use std::time::Duration;

/// A program that is silent for this long is considered to hang.
const HANG: Duration = Duration::from_secs(30);

fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_poj-3461"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Reads in another thread, so that a test can stop waiting for a line that never comes.
fn lines_of(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, lines) = channel();
    std::thread::spawn(move || {
        BufReader::new(stream).lines().try_for_each(|it| sender.send(it.unwrap()))
    });
    lines
}

fn feed(command: &mut Command, input: &str) -> Output {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn assert_ends(output: Output, status: i32, stdout: &str, stderr_start: &str) {
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{stderr}");
    assert_eq!(String::from_utf8(output.stdout).unwrap(), stdout);
    assert!(stderr.starts_with(stderr_start), "{stderr}");
    assert_eq!(stderr.lines().count(), stderr_start.lines().count(), "{stderr}");
}

#[test]
fn bad_input_gets_one_line_after_the_finished_answers() {
    let refused = |input, answers, message| {
        assert_ends(feed(&mut command(), input), 1, answers, &format!("error: {message}"));
    };
    refused("", "", "expected the case count, found the end of the input");
    refused(
        "5\nA AA\nB A\nC",
        "2\n0\n",
        "case 3 of 5, expected the text, found the end of the input",
    );
    refused(
        "18446744073709551615 A A",
        "1\n",
        "case 2 of 18446744073709551615, expected the pattern",
    );
    refused("-1\n", "", "expected the case count, found \"-1\", which is negative");
    refused("2\nA A\nA A\0A\n", "1\n", "case 2 of 2, expected the text, found a NUL byte");
}

#[test]
fn words_left_over_get_a_warning() {
    assert_ends(feed(&mut command(), "1\nl hello world\n"), 0, "2\n", "warning: ");
    assert_ends(feed(&mut command(), "1\nl hello \r\n\u{a0}\n\x1a"), 0, "2\n", "");

    // In a file, the program looks further than the block that it has already read.
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/left over.in");
    for (end, warning) in [("", ""), ("b", "warning: ")] {
        std::fs::write(path, format!("1 A A{}{end}", "\n".repeat(200_000))).unwrap();
        let file = std::fs::File::open(path).unwrap();
        assert_ends(command().stdin(file).output().unwrap(), 0, "1\n", warning);
    }
}

#[test]
fn an_argument_gets_a_note_before_any_input() {
    let mut child = command().arg("sample.in").spawn().unwrap();
    let note = lines_of(child.stderr.take().unwrap()).recv_timeout(HANG).unwrap();
    assert!(note.contains("reads stdin"), "{note}");
    child.stdin.take().unwrap().write_all(b"1 A AA").unwrap();
    assert_ends(child.wait_with_output().unwrap(), 0, "2\n", "");
}

#[test]
fn each_answer_comes_while_the_input_is_still_open() {
    let mut child = command().spawn().unwrap();
    let mut keyboard = child.stdin.take().unwrap();
    let answers = lines_of(child.stdout.take().unwrap());
    keyboard.write_all(b"3\nA\nAA\n").unwrap();
    assert_eq!(answers.recv_timeout(HANG).unwrap(), "2");
    keyboard.write_all("A\nAAAA\u{3000}\u{a0}\n".as_bytes()).unwrap();
    assert_eq!(answers.recv_timeout(HANG).unwrap(), "4");
    keyboard.write_all(b"A\nAAA\n").unwrap();
    assert_eq!(answers.recv_timeout(HANG).unwrap(), "3");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command().spawn().unwrap();
    drop(child.stdout.take());
    let mut keyboard = child.stdin.take().unwrap();
    keyboard.write_all(b"99999999999\n").unwrap();
    while keyboard.write_all(b"A A\n").is_ok() {}
    assert_ends(child.wait_with_output().unwrap(), 0, "", "");
}

#[test]
#[cfg(target_os = "linux")]
fn devices_that_fail() {
    use std::fs::File;
    let from = |path| command().stdin(File::open(path).unwrap()).output().unwrap();
    assert_ends(from("/dev/zero"), 1, "", "error: expected the case count, found a NUL byte");
    assert_ends(from("/"), 1, "", "error: expected the case count, found a read error");
    let full_disk = File::options().write(true).open("/dev/full").unwrap();
    assert_ends(
        feed(command().stdout(full_disk), "1 A A"),
        1,
        "",
        "error: cannot write the output",
    );
}
