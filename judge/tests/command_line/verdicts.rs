//! Tests each verdict, with solutions that are wrong on purpose.
#![cfg(unix)]

use crate::common::{run, tool, Checkout, Ran, MAIN, OWN, PORT};

const BAD_SOLUTION: &str = r#"//! Limits: 1 s, 32 MB
fn main() {
    let mut order = String::new();
    std::io::stdin().read_line(&mut order).unwrap();
    match order.trim() {
        "spin" => { println!("so far"); loop { std::thread::yield_now() } }
        "babble" => loop { print!("{}", "1\n".repeat(1 << 16)) },
        "mutter" => loop { eprint!("{}", "1\n".repeat(1 << 16)) },
        "hoard" => print!("{:p}", vec![1u8; 100 << 20].leak()),
        "panic" => panic!("on purpose"),
        "abort" => std::process::abort(),
        words => words.split(' ').for_each(|word| println!("{word}")),
    }
}"#;

fn verdicts(ran: &Ran) -> Vec<String> {
    let cases = ran.stdout.lines().filter(|line| line.contains(" ms "));
    cases.map(|line| line.split_whitespace().take(2).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn each_verdict_in_natural_order() {
    let checkout = Checkout::small("verdicts");
    checkout.write("problems/oj-3461/src/main.rs", BAD_SOLUTION);
    let case = |name, input, answer: &[u8]| {
        checkout.write(&format!("cases/{name}.in"), input);
        checkout.write(&format!("cases/{name}.out"), answer);
    };
    case("1", "1 2", b"1 \r\n2\r\n\r\n");
    case("2", "1 3", b"1\n2\n");
    case("3", "spin", b"");
    case("4", "babble", b"");
    case("5", "hoard", b"");
    case("6", "mutter", b"");
    case("9", "panic", b"");
    case("10", "abort", b"");
    // `judge` holds this large expected output in memory. That must not count as the solution's
    // memory.
    case("11", "1", format!("1{}", " ".repeat(40 << 20)).as_bytes());
    let ran = checkout.judge(&["test", "oj-3461", "--cases", "cases"]);
    let ran = ran.expect(
        1,
        &[
            "line 2, column 1",
            "1 | so far",
            "too much output",
            "too much on stderr",
            "101",
            "signal: 6",
        ],
    );
    assert_eq!(
        verdicts(&ran),
        ["AC 1", "WA 2", "TLE 3", "WA 4", "MLE 5", "WA 6", "RE 9", "RE 10", "AC 11"]
    );
    assert!(ran.stdout.ends_with("\n2 passed, 7 failed\n") && !ran.stdout.contains('\x1b'));
}

#[test]
fn only_the_problems_own_binary_is_judged() {
    let checkout = Checkout::with_solution("fn main() { print!(\"wrong\") }", "right");
    let bin = |name| format!("problems/own/src/bin/{name}.rs");
    for name in ["brute", "zzz"] {
        checkout.write(&bin(name), "fn main() { print!(\"right\") }");
    }
    checkout.write(&bin("unfinished"), "fn main(");
    checkout.judge(&["test", "own"]).expect(1, &["got: \"wrong\""]);
    let default = run(checkout.command("cargo").args(["run", "-qr", "-p", "own"]));
    assert_eq!(default.expect(0, &[]).stdout, "wrong");
    let brute = "cargo run -q --release -p own --bin brute";
    checkout.judge(&["stress", "own", "--gen", "echo", "--brute", brute]).expect(1, &["WA"]);
    let manifest = checkout.read("problems/own/Cargo.toml");
    checkout.write("problems/own/Cargo.toml", manifest.replace("own", "renamed"));
    checkout.judge(&["test", "own"]).expect(1, &["got: \"wrong\""]);
}

#[test]
fn a_solution_runs_as_on_a_judge_and_its_helpers_where_the_user_is() {
    let main = r#"fn main() {
        let files = std::fs::read_dir(".").unwrap().count();
        std::fs::write("1.out", "overwritten").unwrap();
        print!("{files} {} {}", env!("ONLINE_JUDGE"), std::env::var("ONLINE_JUDGE").unwrap());
    }"#;
    let checkout = Checkout::with_solution(main, "");
    for name in ["1.in", "1.out", "2.in", "2.out"] {
        checkout.write(&format!("here/{name}"), "0 luogu luogu");
    }
    let from_here = |args: &[&str]| {
        let mut judge = checkout.command(tool());
        run(judge.current_dir(checkout.0.join("here")).env("TMPDIR", "../tmp").args(args))
    };
    from_here(&["test", "own", "--cases", "."]).expect(0, &["2 passed"]);
    checkout.write("testdata/own/sample.out", "0 luogu luogu");
    from_here(&["stress", "own", "--runs=2", "--gen", "cat 1.in; echo", "--brute", "cat 1.out"])
        .expect(0, &[]);
    assert_eq!(checkout.read("here/1.out"), "0 luogu luogu");
}

/// The system's temporary folder may be mounted `noexec`.
#[test]
fn programs_run_from_the_target_folder() {
    let main =
        r#"fn main() { print!("{}", std::env::args().any(|it| it.contains("moved target"))) }"#;
    Checkout::with_solution(main, "true").judge(&["test", "own"]).expect(0, &["1 passed"]);
}

#[test]
fn a_bundle_is_checked_by_the_compiler_that_rustc_names() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    checkout.script("bin/old", "case $* in *main.rs*-*emit=dep-info,link) echo too new >&2; exit 1;; esac; exec rustc \"$@\"");
    let mut judge = checkout.command(tool());
    run(judge.env("RUSTC", "bin/old").args(["bundle", "own"]))
        .expect(1, &["bin/old --edition", "too new"]);
}

/// A program that sleeps gets no CPU, like one that waits for its turn on a busy machine.
#[test]
fn only_the_cpu_time_counts() {
    let checkout = Checkout::with_solution("//! Limits: 500 ms, 64 MB", "7");
    checkout.script("waits", "sleep 0.7; echo 7");
    checkout.judge(&["test", "own", "--program", "waits"]).expect(0, &["AC"]);
    checkout.script("works in a child", "(while :; do :; done); echo 7");
    let ran = checkout.judge(&["test", "own", "--program", "works in a child"]).expect(1, &["TLE"]);
    assert!(
        cfg!(not(target_os = "linux")) || ran.stdout.contains("exceeded the time limit of 500ms")
    );
}

#[test]
fn a_pipe_is_another_test() {
    let checkout = Checkout::with_solution("", "file");
    checkout.script("tell", "if [ -p /dev/stdin ]; then echo pipe; else echo file; fi");
    checkout.judge(&["test", "own", "--program", "tell"]).expect(0, &[]);
    checkout.judge(&["test", "own", "--program", "tell", "--pipe"]).expect(1, &["\"pipe\""]);
}

#[test]
#[cfg(target_os = "linux")]
fn the_stack_may_take_all_the_memory_unless_it_has_a_limit() {
    let main = "fn depth(levels: u32) -> u32 {
            let frame = [1u8; 200];
            let below = if levels == 0 { return 0 } else { depth(levels - 1) };
            below + unsafe { std::ptr::read_volatile(&frame) }[0] as u32
        }
        fn main() { print!(\"{}\", depth(200_000)) }";
    let checkout = Checkout::with_solution(main, "200000");
    checkout.judge(&["test", "own"]).expect(0, &["1 passed"]);
    let small = "allows a stack of only 8192 KiB, but the problem allows 262144 KiB";
    checkout.shell("ulimit -s 8192; \"$JUDGE\" test own").expect(1, &["RE", small]);
    checkout.write(OWN, format!("// Limits：2 s 内存限制 256 MB 栈限制 8192 KB\n{main}"));
    checkout.judge(&["test", "own"]).expect(1, &["own (2s, 256 MiB), stack 8192 KiB", "RE"]);
}

#[test]
fn a_failure_shows_what_the_program_printed() {
    let main = "fn main() {
        eprintln!(\"a clue\");
        println!(\"so far\");
        println!(\"{}\", std::env::args().count() + 2 - 5);
    }";
    let checkout = Checkout::with_solution(main, "");
    checkout.judge(&["test", "own"]).expect(1, &["WA", "1 | a clue"]);
    checkout.write("problems/own/src/plain.rs", main);
    let ran = checkout.judge(&["test", "own", "--debug", "--bundles"]);
    let ran = ran.expect(1, &["RE", "1 | so far", "1 | a clue"]);
    assert_eq!(ran.stdout.matches("subtract with overflow").count(), 2);
}

#[test]
fn the_full_run_shows_the_samples_first_and_details_only_for_failures() {
    let checkout = Checkout::small("full run");
    std::fs::remove_file(checkout.0.join(PORT)).unwrap();
    checkout.write(MAIN, checkout.read("problems/oj-3461/src/plain.rs"));
    for tests in ["judge/tests", "shared/tests", "problems/oj-3461/tests"] {
        std::fs::remove_dir_all(checkout.0.join(tests)).unwrap();
    }
    checkout.write("judge/src/main.rs", "fn main() {}");
    checkout.write("judge/tests/command_line.rs", "");
    checkout.write("judge/tests/portability.rs", "");
    checkout.write("shared/tests/own.rs", "#[test] fn fails() { panic!(\"on purpose\") }");
    checkout.write("problems/oj-3461/src/plain.rs", "fn main() {}");
    let lines = [
        "  ok   oj-3461, src/main.rs, from a pipe\n  FAIL oj-3461, src/plain.rs, from a pipe\n",
        "  FAIL cargo test -p kmp-shared\n",
        "on purpose",
        "The cases so far: 1 passed, 1 failed\n\nThe slower checks start now.",
        "Compiling the tests...\nRunning `cargo test -p kmp-shared`...\n  FAIL",
        "--exclude judge\nRunning `cargo test -p judge`...\n  ok   cargo test -p judge\n",
    ];
    // A compiler cache that starts during the run keeps using the `TMPDIR` that it was given.
    let log_temp_folder = r#"echo "${TMPDIR:-/}" >> "${0%/*}/temp folders""#;
    checkout.script("rustc", &format!("{log_temp_folder}\n{}", checkout.read("rustc")));
    let ran = checkout.judge(&["test", "--all"]).expect(1, &lines);
    assert!(checkout
        .read("temp folders")
        .lines()
        .all(|folder| std::path::Path::new(folder).is_dir()));
    assert!(
        ran.stdout
            .starts_with("oj-3461 (1s, 256 MiB, the default limits), src/main.rs\n  AC   sample "),
        "{}",
        ran.stdout
    );
    assert!(ran.stdout.ends_with(" passed, 3 failed\n") && !ran.stdout.contains("Add --all"));
}

#[test]
fn answer_files() {
    let checkout = Checkout::new("answers");
    checkout.script("seven", "echo 7");
    let test = |more: &[&str]| {
        checkout
            .judge(&[&["test", "oj-3461", "--program", "seven", "--cases", "cases"], more].concat())
    };
    test(&[]).expect(2, &["cases is not a folder"]);
    checkout.write("cases/notes.txt", "");
    test(&[]).expect(1, &["no cases", "0 passed, 1 failed"]);
    let answers = [&b"\xef\xbb\xbf7\n"[..], b"\xff\xfe7\0\r\0\n\0", b"\xfe\xff\x007\0\n"];
    for (index, answer) in answers.iter().enumerate() {
        checkout.write(&format!("cases/v1.{index}.in"), "");
        checkout.write(&format!("cases/v1.{index}.ans"), answer);
    }
    test(&[]).expect(0, &["3 passed, 0 failed"]);
    test(&["--exact"]).expect(1, &["only whitespace differs", "2 passed, 1 failed"]);
    checkout.write("cases/alone.in", "");
    test(&[]).expect(1, &["alone.out or alone.ans, is missing", "3 passed, 1 failed"]);
}

#[test]
fn the_script_and_the_alias_work_from_another_folder() {
    let checkout = Checkout::small("script");
    std::fs::remove_file(checkout.0.join(PORT)).unwrap();
    checkout.write(MAIN, checkout.read("problems/oj-3461/src/plain.rs"));
    checkout.write("docs/my cases/a.in", "1 A AA");
    checkout.write("docs/my cases/a.out", "2");
    let from_docs = |program, args: &[&str]| {
        run(checkout.command(program).args(args).current_dir(checkout.0.join("docs")))
    };
    from_docs("bash", &["../run_tests.sh", "oj-3461", "--cases", "my cases"])
        .expect(0, &["1 passed"]);
    from_docs("bash", &["../run_tests.sh", "absent"]).expect(2, &["oj-3461"]);
    from_docs("cargo", &["judge", "test"]).expect(0, &["sample"]);
    let ran = from_docs("bash", &["../run_tests.sh"]).expect(0, &["Building", "Add --all"]);
    assert!(ran.stdout.ends_with("\n2 passed, 0 failed\n"), "{}", ran.stdout);
    checkout.write("problems/oj-3461/src/main.rs", "broken");
    from_docs("bash", &["../run_tests.sh", "oj-3461"])
        .expect(1, &["does not build", "0 passed, 1 failed"]);
}
