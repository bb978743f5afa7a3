//! Checks that the I/O snippet takes linear time, by counting the instructions that it executes.
//!
//! The snippet scans plain byte slices, so the counters of `linear.rs` cannot see its work. Valgrind
//! counts all of that work, including copying inside `std`, without any change to the snippet.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

#[path = "common/child.rs"]
#[allow(dead_code)]
mod child;

use std::fs::{self, File};
use std::io::Write;
use std::process::Command;

/// The larger input of each check is this many times as long as the smaller input.
const GROWTH: u64 = 8;
/// Linear work grows by `GROWTH`, and quadratic work by its square. This limit adds a quarter.
const MOST_WORK_GROWTH: u64 = GROWTH + GROWTH / 4;

#[derive(Clone, Copy, Debug)]
enum Input {
    LongWord,
    /// One line of many short words.
    LongLine,
    BlankLines,
}

impl Input {
    /// The input with `copies` copies of its repeated part. It always ends with a word.
    fn text(self, copies: u64) -> String {
        let part = match self {
            Input::LongWord => "a",
            Input::LongLine => "ab ",
            Input::BlankLines => " \r\n",
        };
        part.repeat(copies as usize) + "z\n"
    }
}

#[derive(Clone, Copy, Debug)]
enum Reading {
    Words,
    Lines,
}

/// The work of the child process: it reads all its input, and calls `at_end` before each read.
fn read_everything(mode: &str) {
    let (mut input, _) = shared::stdio::open();
    let reads_words = mode == format!("{:?}", Reading::Words);
    let mut last = Vec::new();
    while !input.at_end() {
        last = if reads_words { input.word() } else { input.line() };
    }
    assert_eq!(last.last(), Some(&b'z'));
}

/// The number of instructions that a child process executes to read `text`.
fn instructions(text: &str, reading: Reading) -> u64 {
    let file = std::env::temp_dir().join(format!("kmp-linear-{}", std::process::id()));
    fs::write(&file, text).unwrap();
    let reader = child::command("reading_takes_linear_work", &format!("{reading:?}"));
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/stdout"]);
    valgrind.arg(reader.get_program()).args(reader.get_args());
    valgrind.envs(reader.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let output = valgrind.stdin(File::open(&file).unwrap()).output().unwrap();
    fs::remove_file(file).unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let report = String::from_utf8_lossy(&output.stdout);
    report.lines().find_map(|line| line.strip_prefix("summary: ")).unwrap().parse().unwrap()
}

#[test]
fn reading_takes_linear_work() {
    if let Some(mode) = child::mode() {
        return read_everything(&mode);
    }
    if Command::new("valgrind").arg("--version").output().is_err() {
        // The test harness does not hide text that is written directly to stderr.
        return std::io::stderr().write_all(b"\nSKIP the checks that need valgrind\n").unwrap();
    }
    let start_up = instructions("z\n", Reading::Words);
    // The smaller sizes let a quadratic reader fail quickly. A long word needs more bytes, because
    // stdin arrives in blocks, and work that is repeated only for each block grows slowly.
    for (input, reading, copies) in [
        (Input::LongWord, Reading::Words, 500_000),
        (Input::LongLine, Reading::Lines, 200_000),
        (Input::LongLine, Reading::Words, 3000),
        (Input::BlankLines, Reading::Words, 2000),
        (Input::BlankLines, Reading::Lines, 2000),
    ] {
        let work = |copies| instructions(&input.text(copies), reading) - start_up;
        let (small, large) = (work(copies), work(GROWTH * copies));
        assert!(large <= MOST_WORK_GROWTH * small, "{input:?} as {reading:?}: {small}, {large}");
    }
}
