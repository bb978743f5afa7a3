//! Tests `cargo judge new`. `listen.rs` tests its option `--listen`.

use crate::common::{Checkout, MOST_PLAIN_LINES};

/// Turns the template's commented example into code, and prints the number that it reads.
fn check_the_number_example(checkout: &Checkout, name: &str) {
    let main = format!("problems/{name}/src/main.rs");
    let source = checkout.read(&main).replace("//     let n", "let n");
    let source = source.replace("{count}", "{n} {count}");
    checkout.write(&main, source.replace("line(count)", "row([n, count])"));
    checkout.write(&format!("testdata/{name}/sample.in"), "41 ababa aba");
    checkout.write(&format!("testdata/{name}/sample.out"), "41 2");
    checkout.judge(&["test", name]).expect(0, &["1 passed"]);
}

#[test]
fn a_new_problem_builds_tests_and_bundles_and_overwrites_nothing() {
    let checkout = Checkout::new("new");
    checkout.judge(&["new", "luogu-p4391", "--fast"]).expect(0, &[]);
    checkout.judge(&["test", "luogu-p4391"]).expect(0, &["1 passed, 0 failed"]);
    check_the_number_example(&checkout, "luogu-p4391");
    checkout.write("problems/luogu-p4391/src/main.rs", "mine");
    checkout.judge(&["new", "luogu-p4391"]).expect(1, &["already exists"]);
    assert_eq!(checkout.read("problems/luogu-p4391/src/main.rs"), "mine");
    checkout.write("testdata/second/sample.in", "mine");
    checkout.judge(&["new", "second"]).expect(0, &[]);
    assert_eq!(checkout.read("testdata/second/sample.in"), "mine");
    for name in ["../up", "a b", "1000", "", "judge", "build"] {
        checkout.judge(&["new", name]).expect(2, &[]);
    }
}

#[test]
fn stray_folders_stop_nothing() {
    let checkout = Checkout::with_only_solution("fn main() { print!(\"2\") }", "2");
    std::fs::create_dir(checkout.0.join("problems/empty")).unwrap();
    for stray in [".vscode/settings.json", ".old/src/main.rs", "notes/a.cpp", "half/Cargo.toml"] {
        checkout.write(&format!("problems/{stray}"), "mine");
    }
    checkout.judge(&["test"]).expect(0, &["1 passed, 0 failed"]);
    checkout.judge(&["new", "notes"]).expect(0, &[]);
    assert_eq!(checkout.read("problems/notes/a.cpp"), "mine");
    checkout.judge(&["new", "half"]).expect(1, &["already exists"]);
}

#[test]
fn a_renamed_problem_keeps_its_name_taken() {
    let checkout = Checkout::small("renamed");
    checkout.judge(&["new", "a", "--plain"]).expect(0, &[]);
    for folder in ["problems", "testdata"].map(|folder| checkout.0.join(folder)) {
        std::fs::rename(folder.join("a"), folder.join("b")).unwrap();
    }
    checkout.judge(&["new", "a"]).expect(1, &["`a` is taken by", "Cargo.toml"]);
    checkout.judge(&["test", "b"]).expect(0, &["1 passed"]);
}

#[test]
fn a_new_plain_problem_is_its_own_plain_version() {
    let checkout = Checkout::new("new plain");
    checkout.judge(&["new", "short"]).expect(0, &[]);
    // If the byte order mark were read as a word, the solution would use it as the text.
    checkout.write("testdata/short/sample.in", "\u{feff}\nababa\naba\n");
    checkout.judge(&["test", "short"]).expect(0, &["1 passed, 0 failed"]);
    let bundled = checkout
        .judge(&["bundle", "short"])
        .expect(0, &["is the length of the longest border"])
        .stdout;
    assert!(bundled.lines().count() <= MOST_PLAIN_LINES);
    assert_eq!(checkout.judge(&["bundle", "short", "--plain"]).expect(0, &[]).stdout, bundled);
    check_the_number_example(&checkout, "short");
    checkout.judge(&["new", "same", "--plain"]).expect(0, &[]);
    assert!(
        bundled.starts_with(&checkout.read("problems/same/src/main.rs").replace("same", "short"))
    );
    checkout.judge(&["new", "fast", "--fast", "--plain"]).expect(2, &["only one"]);
    checkout.judge(&["new", "fast", "--fast"]).expect(0, &[]);
    checkout.judge(&["bundle", "fast", "--plain"]).expect(2, &["has no plain version"]);
}

#[test]
#[cfg(unix)]
fn a_failure_leaves_nothing_of_the_new_problem() {
    let checkout = Checkout::small("failed new");
    let blocker = checkout.0.join("testdata/x");
    checkout.write("testdata/x", "");
    checkout.judge(&["new", "x"]).expect(1, &["testdata/x"]);
    assert!(!checkout.0.join("problems/x").exists());

    // A broken link looks like a missing folder, so this failure comes after the package is written.
    std::fs::remove_file(&blocker).unwrap();
    std::os::unix::fs::symlink("nowhere", &blocker).unwrap();
    assert_eq!(checkout.judge(&["new", "x"]).expect(1, &["testdata/x"]).stdout, "");
    assert!(!checkout.0.join("problems/x").exists());
    checkout.write("problems/x/notes.md", "mine");
    checkout.judge(&["new", "x"]).expect(1, &[]);
    assert_eq!(std::fs::read_dir(checkout.0.join("problems/x")).unwrap().count(), 1);
    assert_eq!(checkout.read("problems/x/notes.md"), "mine");

    std::fs::remove_file(&blocker).unwrap();
    checkout.judge(&["new", "x"]).expect(0, &[]);
}

#[test]
#[cfg(target_os = "linux")]
fn an_unusable_stdout_does_not_stop_the_writing_halfway() {
    let checkout = Checkout::small("closed stdout");
    checkout.shell("\"$JUDGE\" new piped | true; \"$JUDGE\" new full > /dev/full").expect(1, &[]);
    checkout.judge(&["test", "piped", "full"]).expect(0, &["2 passed"]);
}
