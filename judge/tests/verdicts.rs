//! Each verdict, earned by a deliberately bad solution.
#![cfg(unix)]

mod common;

use common::{run, Checkout, Ran};

const BAD_SOLUTION: &str = r#"//! Limits: 1 s, 32 MB
fn main() {
    let mut order = String::new();
    std::io::stdin().read_line(&mut order).unwrap();
    match order.trim() {
        "spin" => loop { std::thread::yield_now() },
        "babble" => loop { print!("{}", "1\n".repeat(1 << 16)) },
        "hoard" => print!("{:p}", vec![1u8; 100 << 20].leak()),
        "panic" => panic!("on purpose"),
        "abort" => std::process::abort(),
        words => words.split(' ').for_each(|word| println!("{word}")),
    }
}"#;

fn verdicts(ran: &Ran) -> Vec<String> {
    let cases = ran.stdout.lines().filter(|line| line.ends_with("MiB"));
    cases.map(|line| line.split_whitespace().take(2).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn each_verdict_in_natural_order() {
    let checkout = Checkout::new("verdicts");
    checkout.write("problems/poj-3461/src/main.rs", BAD_SOLUTION);
    let case = |name, input, answer: &[u8]| {
        checkout.write(&format!("cases/{name}.in"), input);
        checkout.write(&format!("cases/{name}.out"), answer);
    };
    case("1", "1 2", b"1 \r\n2\r\n\r\n");
    case("2", "1 3", b"1\n2\n");
    case("3", "spin", b"");
    case("4", "babble", b"");
    case("5", "hoard", b"");
    case("9", "panic", b"");
    case("10", "abort", b"");
    // The runner holds this answer, whose size must not count as the solution's memory.
    case("11", "1", format!("1{}", " ".repeat(40 << 20)).as_bytes());
    let ran = checkout.judge(&["test", "poj-3461", "--cases", "cases"]);
    let ran =
        ran.expect(1, &["line 2, column 1", "too much output", "101", "on purpose", "signal: 6"]);
    assert_eq!(
        verdicts(&ran),
        ["AC 1", "WA 2", "TLE 3", "WA 4", "MLE 5", "RE 9", "RE 10", "AC 11"]
    );
    assert!(ran.stdout.ends_with("\n2 passed, 6 failed\n") && !ran.stdout.contains('\x1b'));
}

#[test]
fn answer_files() {
    let checkout = Checkout::new("answers");
    checkout.script("seven", "echo 7");
    let test = |more: &[&str]| {
        checkout.judge(
            &[&["test", "poj-3461", "--program", "seven", "--cases", "cases"], more].concat(),
        )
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
    let checkout = Checkout::new("script");
    checkout.write("docs/my cases/a.in", "1 A AA");
    checkout.write("docs/my cases/a.out", "2");
    let from_docs = |program, args: &[&str]| {
        run(checkout.command(program).args(args).current_dir(checkout.0.join("docs")))
    };
    from_docs("bash", &["../run_tests.sh", "poj-3461", "--cases", "my cases"])
        .expect(0, &["1 passed"]);
    from_docs("bash", &["../run_tests.sh", "poj"]).expect(2, &["poj-3461"]);
    from_docs("cargo", &["judge", "test"]).expect(0, &["sample"]);
    checkout.write("problems/poj-3461/src/main.rs", "broken");
    from_docs("bash", &["../run_tests.sh", "poj-3461"])
        .expect(1, &["does not build", "0 passed, 1 failed"]);
}
