//! `cargo judge stress`, with shell commands and with helpers in Rust.
#![cfg(unix)]

use crate::common::{files_under, repository, run, Checkout, OWN};

const MANIFEST: &str = "problems/own/Cargo.toml";
const GENERATOR: &str = "problems/own/src/bin/gen.rs";
const BRUTE_FORCE: &str = "problems/own/src/bin/brute.rs";

#[test]
fn the_first_disagreement_is_shown_and_saved_once() {
    let checkout = Checkout::new("stress");
    // Without a sample, nothing shows that these brute forces are wrong.
    std::fs::remove_dir_all(checkout.0.join("testdata")).unwrap();
    let stress = |generator, brute, runs| {
        checkout.judge(&["stress", "oj-3461", "--gen", generator, "--brute", brute, "--runs", runs])
    };
    // Seed 3 makes the first text that contains the pattern.
    stress("echo 1 3", "echo 0", "2").expect(0, &["2 runs, no disagreement"]);
    stress("echo 1 a b #", "echo 0", "3").expect(1, &["the 3 inputs were all the same"]);
    stress("exit", "echo 0", "2").expect(1, &["the generator failed on seed 1"]);
    let shown = ["the brute force failed on seed 1", "1 | 1 3 1\n", r"stderr:", r"\x1bwhy"];
    stress("echo 1 3", r"printf '\033why' >&2; false", "2").expect(1, &shown);
    assert_eq!(checkout.read("moved target/stress/oj-3461-1.in"), "1 3 1\n");

    let input = "input (testdata/oj-3461/stress-3.in):\n         1 | 1 3 3\n";
    let saved = ["WA", input, "saved testdata/oj-3461/stress-3.in"];
    assert!(!stress("echo 1 3", "echo 0", "20").expect(1, &saved).stdout.contains("is empty"));
    stress("echo 1 3", "echo 0", "20").expect(1, &["WA", input, "already saved"]);
    stress("echo 1 3 3 #", "echo 0", "20").expect(1, &["seed 1", "already saved"]);
    assert_eq!(files_under(&checkout.0.join("testdata/oj-3461")).len(), 2);
    stress("echo 1 3 3", "read a b c d; echo $((d != 3))", "20").expect(1, &["stress-3-2.in"]);
    stress("echo 1 3 3 #", ":", "1")
        .expect(1, &["the expected output is empty", "stress-3.in has the same input"]);
    assert_eq!(checkout.read("testdata/oj-3461/stress-3.in"), "1 3 3\n");
    assert_eq!(checkout.read("testdata/oj-3461/stress-3.out"), "0\n");
}

#[test]
fn a_saved_case_is_not_paired_with_an_existing_file() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "3");
    checkout.write("testdata/own/stress-1.a", "mine");
    checkout
        .judge(&["stress", "own", "--gen", "echo", "--brute", "echo 3"])
        .expect(1, &["saved testdata/own/stress-1-2.in"]);
}

/// Prints the number of bytes in its input.
const COUNTS_BYTES: &str = r#"use std::io::Read;
    fn main() { print!("{}", std::io::stdin().lock().bytes().count()) }"#;

#[test]
fn a_brute_force_that_fails_the_sample_adds_no_case() {
    let checkout = Checkout::with_solution(COUNTS_BYTES, "10");
    let stress = |brute| checkout.judge(&["stress", "own", "--gen", "echo", "--brute", brute]);
    let blamed = ["the brute force fails the sample", "sample.in", "stress/own-1.in"];
    stress("echo 7").expect(1, &blamed);
    stress(":").expect(1, &blamed).expect(1, &["the expected output is empty"]);
    assert_eq!(checkout.read("moved target/stress/own-1.in"), "1\n");
    let cases = checkout.0.join("testdata/own");
    for extension in ["in", "out"] {
        let file = |name| cases.join(name).with_extension(extension);
        std::fs::rename(file("sample"), file("1")).unwrap();
    }
    stress("echo 7").expect(1, &["the brute force fails the sample", "1.in"]);
    assert_eq!(files_under(&cases).len(), 2);

    stress(r"printf '\357\273\277'; wc -c | tr -d ' '").expect(0, &["no disagreement"]);
    checkout.write("testdata/own/1.out", "neither");
    stress("echo 7").expect(1, &["the brute force fails the sample"]);
    let ran = stress("wc -c | tr -d ' '").expect(1, &["the solution fails the sample", "1.in"]);
    assert!(!ran.stdout.contains("no disagreement"));
    assert_eq!(files_under(&cases).len(), 2);
}

#[test]
fn a_long_failing_input_is_replaced_by_the_shortest_of_the_requested_runs() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    // The input for seed N has the Nth of these lengths. The two programs agree on the length 5.
    checkout.script("gen", r#"shift $1; printf "%${1}s" "" "#);
    let generator = r#"f() { ./gen $1 3000 2000 5 0 900 1500 40 30; }; f"#;
    let brute = "case $(wc -c | tr -d ' ') in 5|10) echo 2;; *) echo 3;; esac";
    let stress = |options: &[&str]| {
        checkout
            .judge(&[&["stress", "own", "--gen", generator, "--brute", brute], options].concat())
    };
    let ran = stress(&["--runs=6"]).expect(1, &["saved testdata/own/stress-5.in"]);
    assert_eq!(ran.stdout.matches("  WA ").count(), 1);
    assert_eq!(checkout.read("testdata/own/stress-5.in").len(), 900);
    assert_eq!(files_under(&checkout.0.join("testdata/own")).len(), 4);
    stress(&["--seed=7", "--runs=2"]).expect(1, &["saved testdata/own/stress-7.in"]);
}

#[test]
fn the_examples_from_init_find_a_bug_on_a_short_input() {
    let checkout = Checkout::small("init");
    for name in ["own", "other"] {
        checkout.judge(&["new", name, "--plain"]).expect(0, &[]);
        checkout
            .judge(&["stress", name])
            .expect(2, &[&format!("cargo judge stress {name} --init")]);
        checkout.judge(&["stress", name, "--init"]).expect(0, &["gen.rs", "brute.rs", "Adapt"]);
    }
    let built = run(checkout.command("cargo").args(["build", "-p", "own", "-p", "other"]));
    assert!(!built.expect(0, &[]).stderr.contains("warning"));
    checkout.judge(&["new", "own-gen"]).expect(1, &["is taken"]);

    checkout.judge(&["stress", "own"]).expect(0, &["100 runs, no disagreement"]);
    checkout.write(OWN, checkout.read(OWN).replace("kmp::count", "kmp::count_disjoint"));
    checkout.judge(&["stress", "own"]).expect(1, &["WA", "saved"]);
    let cases = files_under(&checkout.0.join("testdata/own"));
    assert_eq!(cases.len(), 4);
    assert!(cases.iter().all(|file| file.metadata().unwrap().len() < 60));
}

#[test]
fn helpers_written_by_hand_are_built_once_and_keep_their_names() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    checkout.script("rustc", r#"echo "$@" >> "${0%/*}/log"; exec rustc "$@""#);
    let generator = "fn main() { print!(\"{:?}\", std::env::args().last()) }";
    checkout.write(GENERATOR, generator);
    checkout.judge(&["stress", "own", "--brute", "echo 2", "--runs=2"]).expect(0, &[]);
    checkout.write(BRUTE_FORCE, "fn main() { print!(\"2\") }");
    checkout.judge(&["stress", "own", "--runs=3"]).expect(0, &["3 runs"]);
    checkout.write(BRUTE_FORCE, "fn main() { print!(\"3\") }");
    checkout.judge(&["stress", "own", "--seed=7"]).expect(1, &["fails the sample", "> 1 | 3\n"]);
    assert_eq!(checkout.read("moved target/stress/own-7.in"), "Some(\"7\")");
    let builds = |name| checkout.read("log").matches(&format!("--crate-name {name} ")).count();
    assert_eq!([builds("gen"), builds("brute")], [1, 2]);

    let manifest = checkout.read(MANIFEST);
    checkout.judge(&["stress", "own", "--init"]).expect(0, &["kept"]);
    assert_eq!([checkout.read(MANIFEST), checkout.read(GENERATOR)], [&manifest, generator]);
}

#[test]
fn init_adds_only_the_manifest_lines_that_are_needed() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    let init = |manifest: &str| {
        let _ = std::fs::remove_dir_all(checkout.0.join("problems/own/src/bin"));
        checkout.write(MANIFEST, manifest);
        checkout.judge(&["stress", "own", "--init"])
    };
    let keys = "name = \"old\"\nversion = \"0.1.0\"";
    let table = |name| format!("\n[[bin]]\nname = \"old-{name}\"\npath = \"src/bin/{name}.rs\"\n");
    // Without an `edition` key, this is a package of edition 2015.
    let added = "default-run = \"old\"\nautobins = true";
    let updated = format!("[package] # mine\n{added}\n{keys}{}{}", table("gen"), table("brute"));
    for line_end in ["\n", "\r\n"] {
        init(&format!("[package] # mine\n{keys}").replace('\n', line_end)).expect(0, &["updated"]);
        assert_eq!(checkout.read(MANIFEST), updated.replace('\n', line_end));
    }
    init(&updated).expect(0, &["created"]);
    assert_eq!(checkout.read(MANIFEST), updated);

    let commented = format!("[package]\n{keys} # no autobins\n# [[bin]]\n");
    init(&commented).expect(0, &["updated"]);
    assert!(checkout.read(MANIFEST).contains(added));

    let inline = format!("bin = [{{ name = \"old\", path = \"src/main.rs\" }}]\n[package]\n{keys}");
    init(&inline).expect(1, &["Add these settings yourself"]);
    assert!(checkout.read(MANIFEST) == inline && !checkout.0.join(GENERATOR).exists());
}

#[test]
fn init_lists_no_binary_before_its_file_exists() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    let manifest = checkout.read(MANIFEST);
    checkout.write("problems/own/src/bin", "This file is in the way of the folder.");
    checkout.judge(&["stress", "own", "--init"]).expect(1, &["src/bin"]);
    assert_eq!(checkout.read(MANIFEST), manifest);
}

#[test]
fn the_manuals_example_with_shell_commands_runs() {
    let checkout = Checkout::new("manual");
    let read = |path| std::fs::read_to_string(repository().join(path)).unwrap();
    for file in ["problems/codevs-1204/Cargo.toml", "problems/codevs-1204/src/main.rs"] {
        checkout.write(file, read(file));
    }
    let manual = read("docs/commands.md");
    let (_, rest) = manual.split_once("```sh\ncargo judge stress codevs-1204").unwrap();
    let script = format!("\"$JUDGE\" stress codevs-1204{}", rest.split_once("```").unwrap().0);
    checkout.shell(&script).expect(0, &["100 runs, no disagreement"]);
}

#[test]
fn a_generator_that_needs_no_strings_gets_no_warning() {
    let checkout = Checkout::small("numbers only");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    checkout.judge(&["stress", "own", "--init"]).expect(0, &[]);
    let template = checkout.read(GENERATOR);
    let mut lines: Vec<&str> = template.lines().collect();
    lines.retain(|line| !line.contains("random.string("));
    let print = r#"println!("{} 1", random.between(1, 999));"#;
    let alphabet = lines.iter().position(|line| line.contains("let alphabet")).unwrap();
    lines[alphabet] = print;
    checkout.write(GENERATOR, lines.join("\n"));
    let ran = checkout.judge(&["stress", "own", "--runs", "5"]).expect(0, &["no disagreement"]);
    assert_eq!(ran.stderr, "");
}

#[test]
#[cfg(target_os = "linux")]
fn progress_is_shown_only_on_a_terminal() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    let line = "\"$JUDGE\" stress own --gen echo --brute 'echo 2' --runs 2 --seed 5";
    let piped = checkout.shell(line).expect(0, &[]);
    assert_eq!(
        piped.stdout,
        "own (1s, 256 MiB, the default limits), src/main.rs\n2 runs, no disagreement\n"
    );
    assert_eq!(piped.stderr, "");
    if let Some(ran) = crate::common::on_terminal(&checkout, line, "") {
        ran.expect(0, &["\nrun 1 of 2\rrun 2 of 2\r          \r2 runs, no disagreement"]);
    }
}
