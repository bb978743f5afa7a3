//! How `Output` and `run` end the process. Each test runs its program in a child process.

#[path = "common/child.rs"]
mod child;

use shared::output::Output;
use std::io::{self, ErrorKind, Write};

struct FailingWriter(ErrorKind);

impl Write for FailingWriter {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_panic_keeps_its_message_and_status_when_the_last_write_fails() {
    if let Some(mode) = child::mode() {
        let kind = if mode == "closed pipe" { ErrorKind::BrokenPipe } else { ErrorKind::Other };
        let mut output = Output::new(FailingWriter(kind));
        output.line(7);
        panic!("on purpose");
    }
    for mode in ["closed pipe", "full disk"] {
        let ran =
            child::run("a_panic_keeps_its_message_and_status_when_the_last_write_fails", mode);
        let stderr = String::from_utf8(ran.stderr).unwrap();
        assert_eq!(ran.status.code(), Some(101), "{mode}: {stderr}");
        assert!(stderr.contains("on purpose") && !stderr.contains("cannot write"), "{stderr}");
    }
}

#[test]
fn run_prints_the_earlier_answers_before_an_input_error() {
    if child::mode().is_some() {
        return shared::run(|input, output| {
            output.text("an earlier answer\n");
            input.word("the text").map(drop)
        });
    }
    let ran = child::run("run_prints_the_earlier_answers_before_an_input_error", "empty input");
    assert_eq!(ran.status.code(), Some(1));
    assert!(ran.stdout.ends_with(b"an earlier answer\n"));
    assert!(ran.stderr.ends_with(b"error: expected the text, found the end of the input\n"));
}
