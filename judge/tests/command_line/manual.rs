//! Tests that the examples and the bundle size in the README and the manual are real.

use crate::common::{repository, Checkout, MAIN};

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
    let bundle = checkout.judge(&["bundle", "poj-3461"]).expect(0, &[]).stdout;
    let size = format!("about {} KB", (bundle.len() + 5000) / 10_000 * 10);
    assert!(read("README.md").replace('\n', " ").contains(&size), "the bundle has {size}");
}

#[test]
fn the_stated_length_is_that_of_the_plain_bundle() {
    let checkout = Checkout::new("readme").unchecked();
    checkout.write(MAIN, read("problems/luogu-p3375/src/plain.rs"));
    let bundle = checkout.judge(&["bundle", "poj-3461"]).expect(0, &[]).stdout;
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
