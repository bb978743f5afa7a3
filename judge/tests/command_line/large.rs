//! Tests our programs on inputs that are too large to store in `testdata/`.
#![cfg(target_os = "linux")]

#[path = "../../../shared/tests/common/mod.rs"]
mod oracles;

use crate::common::{available, repository, run, Checkout};
use oracles::{naive_starts, Random};
use std::path::Path;
use std::process::Command;

/// The input is long enough for matches, periodic parts and words to cross the port's block
/// boundaries.
#[test]
fn the_cpp_port_agrees_with_brute_force() {
    if !available("g++", Command::new("g++").arg("--version")) {
        return;
    }
    let (mut input, mut answer, cases) = (String::new(), String::new(), 1500);
    for seed in 0..cases {
        let mut random = Random::new(seed);
        let len = random.pick(&[400, 400, 400, 3000, 3000, 70_000]);
        let text: String =
            random.near_periodic(len).iter().map(|byte| (b'A' + byte % 26) as char).collect();
        let longest = random.pick(&[8, 40, 300]);
        let pattern = &text[random.below(100)..][..1 + random.below(longest)];
        input += &format!("{pattern}{}{text}\n", random.pick(&[" ", "\n", "\r\n"]));
        answer += &format!("{}\n", naive_starts(text.as_bytes(), pattern.as_bytes()).len());
    }
    let checkout = Checkout::new("port");
    checkout.write("input", format!("{cases}\n{input}"));
    let script = "g++ -O2 problems/poj-3461/main.cpp -o port && ./port < input";
    assert!(run(checkout.command("sh").args(["-c", script])).expect(0, &[]).stdout == answer);
    for utf16 in [&b"\xff\xfe0\0\n\0"[..], b"\xfe\xff\x000\0\n", b"0\0\n\0", b"\x000\0\n"] {
        checkout.write("input", utf16);
        run(checkout.command("sh").args(["-c", "./port < input"])).expect(1, &["is UTF-16"]);
    }
}

#[test]
fn words_at_the_size_limit_get_an_answer_or_one_line() {
    let checkout = Checkout::new("memory");
    let word = ["a".repeat(99_999_999), "b\n".into()].concat();
    checkout.write("word", word);
    let under = |kib: u32, problem: &str, input: &str| {
        let mut cargo = Command::new("cargo");
        cargo.args(["build", "--quiet", "--release", "-p", problem]).current_dir(repository());
        run(&mut cargo).expect(0, &[]);
        let binary = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("release").join(problem);
        let script = format!("ulimit -v {kib}; cat {input} | \"$0\"");
        run(checkout.command("sh").args(["-c", &script]).arg(binary))
    };
    let gib = 1 << 20;
    assert_eq!(under(gib, "cses-1732", "word").expect(0, &[]).stdout, "\n");
    assert_eq!(under(gib, "cses-1753", "word word").expect(0, &[]).stdout, "1\n");
    for refused in [
        under(gib / 2, "codevs-1204", "word word"),
        under(gib / 16, "cses-1732", "word"),
        under(gib / 5, "cses-1732", "word"),
    ] {
        assert_eq!(refused.expect(1, &["error: out of memory"]).stderr.lines().count(), 1);
    }
}
