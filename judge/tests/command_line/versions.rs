//! Tests that a command uses the version of a solution that the user has named.
#![cfg(unix)]

use crate::common::{run, tool, Checkout, OWN, PORT};

const PLAIN: &str = "problems/own/src/plain.rs";

#[test]
fn a_path_to_the_plain_version_selects_it() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    checkout.judge_line(&format!("test {PLAIN}")).expect(2, &["has no file"]);
    checkout.write(PLAIN, "fn main() { print!(\"999\") }");
    let wrong = ["own (1s, 256 MiB, the default limits), src/plain.rs\n", "got: \"999\""];
    checkout.judge_line(&format!("test {OWN} {PLAIN}")).expect(1, &wrong).expect(1, &["1 passed"]);
    checkout.judge_in("problems/own/src", &["test", "plain.rs"]).expect(1, &wrong);
    checkout.judge(&["bundle", r".\problems\own\src\plain.rs"]).expect(0, &["999"]);
    for named in [&[PLAIN][..], &["own", "--plain"]] {
        let stress = ["stress", "--gen", "echo", "--brute", "echo 2"];
        let ran = checkout.judge(&[&stress, named].concat()).expect(1, &wrong);
        assert!(ran.stdout.starts_with(wrong[0]));
    }

    checkout.write("problems/own/notes/plain.rs", "");
    checkout.judge_line("test problems/own/notes/plain.rs").expect(0, &["), src/main.rs\n"]);
    checkout.write(&format!("copy/{PLAIN}"), "");
    checkout.judge_line(&format!("test copy/{PLAIN}")).expect(2, &["has no file"]);
    checkout.judge_line(&format!("test {PLAIN} --program any")).expect(2, &["only one"]);
}

#[test]
fn without_a_name_each_rust_file_is_judged_once() {
    let checkout = Checkout::with_only_solution("fn main() { print!(\"2\") }", "2");
    checkout.judge_line("test").expect(0, &["\n1 passed, 0 failed"]);
    checkout.write(PLAIN, "fn main() { print!(\"999\") }");
    for line in ["test", "test own --bundles"] {
        checkout.judge_line(line).expect(1, &["src/plain.rs\n  WA ", "\n1 passed, 1 failed"]);
    }
    checkout.judge_line("test own").expect(0, &["\n1 passed, 0 failed"]);
    checkout.write(OWN, "broken");
    checkout.judge_line("test").expect(1, &["does not build", "999", "\n0 passed, 2 failed"]);
}

#[test]
fn a_path_to_a_missing_source_file_is_refused() {
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    checkout.write(PLAIN, "fn main() {}");
    for command in ["test", "stress", "bundle"] {
        for file in ["plain.rs", "src/plian.rs", "src/main.cpp"] {
            checkout
                .judge_line(&format!("{command} problems/own/{file}"))
                .expect(2, &["has no file"]);
        }
    }
    // A path may also start from the checkout's root.
    checkout.judge_in("shared", &["test", PLAIN]).expect(1, &["), src/plain.rs\n"]);
}

#[test]
fn every_command_refuses_a_missing_path_and_a_path_into_another_checkout() {
    let (checkout, other) = (Checkout::small("this").unchecked(), Checkout::small("other"));
    checkout.write("copy/oj-3461/src/main.rs", "");
    let elsewhere = [
        "problems/oj-3461",
        "problems/oj-3461/Cargo.toml",
        "problems/oj-3461/src",
        "testdata/oj-3461/",
    ];
    let elsewhere = elsewhere.map(|path| other.0.join(path).display().to_string());
    let here = [
        "problems/oj-3461/src/plain",
        r"problems\oj-3461\src\plain",
        "testdata/oj-3461/absent.in",
        "absent/problems/oj-3461",
        "../oj-3461",
        "copy/oj-3461",
    ];
    for path in elsewhere.iter().map(String::as_str).chain(here) {
        for command in ["test", "run", "stress", "checker", "bundle", "bench"] {
            checkout.judge(&[command, path]).expect(2, &["has no file", path]);
        }
        checkout.judge(&["stress", path, "--init"]).expect(2, &["has no file"]);
    }
    // This is how another checkout's `run_tests.sh` starts the tool.
    for (folder, path) in [("problems/oj-3461", "."), ("problems", "oj-3461/")] {
        let mut judge = checkout.command(tool());
        judge.current_dir(other.0.join(folder)).env("CARGO_MANIFEST_DIR", checkout.0.join("judge"));
        run(judge.args(["test", path])).expect(2, &["has no file"]);
    }
    for path in [
        "problems/oj-3461/",
        "testdata/oj-3461",
        "problems/oj-3461/Cargo.toml",
        "oj-3461/",
        "oj/3461",
    ] {
        checkout.judge(&["bundle", path]).expect(0, &["Oulipo"]);
    }
}

#[test]
fn a_problems_folders_and_files_may_be_links() {
    let checkout = Checkout::with_solution("fn main() { /* own */ }", "").unchecked();
    checkout.write("kept/plain.rs", "fn main() { /* linked */ }");
    let link = |target, path| {
        std::os::unix::fs::symlink(checkout.0.join(target), checkout.0.join(path)).unwrap();
    };
    link("kept/plain.rs", PLAIN);
    std::fs::rename(checkout.0.join("testdata/own"), checkout.0.join("kept/cases")).unwrap();
    link("kept/cases", "testdata/own");
    checkout.judge(&["bundle", PLAIN]).expect(0, &["/* linked */"]);
    checkout.judge(&["bundle", "testdata/own/sample.in"]).expect(0, &["/* own */"]);
    checkout.judge_in("testdata/own", &["bundle"]).expect(0, &["/* own */"]);
}

#[test]
fn a_path_is_resolved_before_it_selects_a_problem() {
    let checkout = Checkout::with_solution("fn main() {}", "").unchecked();
    checkout.write(PLAIN, "fn main() { /* own and plain */ }");
    std::os::unix::fs::symlink("../own", checkout.0.join("problems/oj-3461/link")).unwrap();
    for path in ["../own/src/plain.rs", "link/src/plain.rs"] {
        let path = format!("problems/oj-3461/{path}");
        for folder in ["", "shared"] {
            checkout.judge_in(folder, &["bundle", &path]).expect(0, &["own and plain"]);
        }
    }
    for path in ["../../shared/src/lib.rs", "../own/absent"] {
        checkout.judge_line(&format!("test problems/oj-3461/{path}")).expect(2, &["no problem"]);
    }

    // A name is not a path, even if the current folder has a file with that name.
    checkout.write("problems/oj-3461/own", "");
    checkout
        .judge_in("problems/oj-3461", &["bundle", "own", "--plain"])
        .expect(0, &["own and plain"]);
}

#[test]
fn a_cpp_file_selects_the_port_or_is_refused() {
    let checkout = Checkout::with_solution("fn main() {}", "");
    checkout.write(PORT, "int main() {}\n");
    assert_eq!(
        checkout.judge_line(&format!("bundle {PORT}")).expect(0, &[]).stdout,
        "int main() {}\n"
    );
    checkout.judge_line("bundle oj-3461 -o a.cpp").expect(0, &[]);
    assert_eq!(checkout.read("a.cpp"), "int main() {}\n");

    checkout.judge_line("bundle own -o b.cpp").expect(2, &["has no C++ port"]);
    for contradiction in [
        "problems/oj-3461/main.cpp --plain",
        "problems/oj-3461/main.cpp --lang rust",
        "problems/oj-3461/main.cpp -o b.rs",
        "problems/oj-3461/src/plain.rs --lang cpp",
        "problems/oj-3461/src/plain.rs -o b.cpp",
        "oj-3461 --plain -o b.cpp",
        "oj-3461 --plain --lang cpp",
    ] {
        checkout.judge_line(&format!("bundle {contradiction}")).expect(2, &["asks for Rust, but"]);
    }
    assert!(!checkout.0.join("b.cpp").exists() && !checkout.0.join("b.rs").exists());
}
