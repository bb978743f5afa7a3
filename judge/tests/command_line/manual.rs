//! Tests that the examples and the bundle size in the README and the manual are real.

use crate::common::{repository, submitted_len, Checkout, MAIN, OWN};

fn read(path: &str) -> String {
    std::fs::read_to_string(repository().join(path)).unwrap().replace('\r', "")
}

#[test]
fn the_first_example_is_the_whole_plain_solution() {
    let solution = read("problems/luogu-p3375/src/plain.rs");
    let code = solution.split_once("\n\n").unwrap().1;
    for readme in ["README.md", "README.zh-CN.md"].map(read) {
        assert_eq!(readme.split("```").nth(1), Some(&*format!("rust\n{code}")));
    }
}

#[test]
fn the_stated_size_is_that_of_the_fast_bundle() {
    let checkout = Checkout::new("readme").unchecked();
    checkout.write(MAIN, read("problems/luogu-p3375/src/main.rs"));
    let bundle = checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout;
    let size = format!("about {} KB", (bundle.len() + 5000) / 10_000 * 10);
    assert!(read("README.md").replace('\n', " ").contains(&size), "the bundle has {size}");
}

#[test]
fn the_stated_length_is_that_of_the_plain_bundle() {
    let checkout = Checkout::new("readme").unchecked();
    checkout.write(MAIN, read("problems/luogu-p3375/src/plain.rs"));
    let bundle = checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout;
    let lines = (bundle.lines().count() + 25) / 50 * 50;
    assert!(read("README.md").replace('\n', " ").contains(&format!("about {lines} lines")));
    assert!(read("README.zh-CN.md").contains(&format!("约 {lines} 行")));
}

/// Runs the manual's complete stress test, and compares its failure report with the manual's.
#[test]
#[cfg(unix)]
fn the_manuals_stress_test_and_failure_report_are_real() {
    let manual = read("docs/commands.md");
    let block = |start| manual.split("```").find(|block| block.starts_with(start)).unwrap();
    let commands = block("sh\ncargo judge new demo").replacen("sh\n", "", 1);
    let checkout = Checkout::new("manual");
    let script = commands.replace("cargo judge", "\"$JUDGE\"");
    checkout
        .shell(&script)
        .expect(1, &["100 runs, no disagreement", "saved testdata/demo/stress-"]);

    let ran = checkout.judge(&["test", "demo", "--cases", "testdata/demo/sample.in"]);
    let has_no_time = |line: &&str| !line.contains(" ms ");
    let documented: Vec<&str> = block("text\ndemo").lines().skip(1).filter(has_no_time).collect();
    assert_eq!(ran.stdout.lines().filter(has_no_time).collect::<Vec<_>>(), documented);
}

#[test]
#[cfg(unix)]
fn the_manuals_large_input_runs() {
    let checkout = Checkout::new("manual").optimised();
    for file in ["problems/cses-1753/Cargo.toml", "problems/cses-1753/src/main.rs"] {
        checkout.write(file, read(file));
    }
    let manual = read("docs/commands.md");
    let commands = manual.split("```sh\n").find(|block| block.starts_with("awk")).unwrap();
    let commands = commands.split_once("```").unwrap().0.replace("cargo judge", "\"$JUDGE\"");
    let ran =
        checkout.shell(&commands.replace("> /dev/null", "")).expect(0, &[" MiB, src/main.rs"]);
    assert_eq!(ran.stdout, "999998\n");
}

#[test]
#[cfg(unix)]
fn every_library_call_works_in_cargos_binary_and_in_a_bundle() {
    let checkout = Checkout::new("every call");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    checkout.write(OWN, include_str!("fixtures/every_call.rs"));
    checkout.judge(&["bundle", "own", "-o", "bundled.rs"]).expect(0, &[]);
    checkout.shell("rustc --edition 2021 bundled.rs && cargo build -qr -p own").expect(0, &[]);
    let fast_answer = "7\n-1 2\na b\n1 0 0 1\n1\n3\n1 true\n";
    for (api, input, answer) in [
        ("stdio", "0.5 -1 2\na b\nwo rd\n", "0.5\n-1 2\na b\nword true 0.5\n"),
        ("run", "7 -1 2\na b\nababa aba ba\n", fast_answer),
        ("run_cases", "1 7 -1 2\na b\nababa aba ba\n", fast_answer),
    ] {
        checkout.write("input", input);
        for program in ["./bundled", "'moved target/release/own'"] {
            let ran = checkout.shell(&format!("{program} {api} < input"));
            assert_eq!(ran.expect(0, &[]).stdout, answer);
        }
    }

    // All the calls of the fast API fit in one file for Luogu.
    let solve = include_str!("fixtures/every_call.rs").split_once("fn solve").unwrap().1;
    let imports = "use shared::{input::*, output::*, search::{self, *}, *};";
    checkout.write(OWN, format!("{imports} fn main() {{ run_cases(solve) }} fn solve{solve}"));
    let bundled = checkout.unchecked().judge(&["bundle", "own"]).expect(0, &[]).stdout;
    assert!(submitted_len(&bundled) <= 50_000);
}
