//! Tests that no command overwrites a file that the workspace builds or judges.

use crate::common::{Checkout, MAIN, OWN};

const SOLUTION: &str = r#"
    #[cfg(test)] mod tests;
    mod absent;
    #[path = "../../../my lib/far.rs"] mod far;
    #[cfg_attr(unix, path = "unix.rs")] mod system;
    const TABLE: &str = include_str!("../table.txt");
    const MORE: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/more.txt"));
    fn main( {"#;

#[test]
fn no_source_or_case_of_any_problem_is_overwritten() {
    let checkout = Checkout::with_solution(SOLUTION, "2").unchecked();
    let own =
        ["src/tests.rs", "src/unix.rs", "src/plain.rs", "src/bin/gen.rs", "table.txt", "more.txt"];
    let own = own.map(|file| format!("problems/own/{file}"));
    own.iter().for_each(|file| checkout.write(file, "mine"));
    checkout.write("my lib/far.rs", "mod near;");
    checkout.write("my lib/near.rs", "mine");
    let others = [
        MAIN,
        OWN,
        "my lib/near.rs",
        "problems/own/Cargo.toml",
        "problems/poj-3461/main.cpp",
        "problems/poj-3461/tests/process.rs",
        "shared/src/kmp.rs",
        "judge/template/main.rs",
        "testdata/own/sample.in",
        "testdata/own/sample.out",
        "Cargo.toml",
    ];
    for file in own.iter().map(String::as_str).chain(others) {
        let before = checkout.read(file);
        let (folder, name) = file.rsplit_once('/').unwrap_or(("", file));
        let ran = checkout.judge_in(folder, &["bundle", "poj-3461", "--plain", "-o", name]);
        ran.expect(1, &["refusing to overwrite", name]);
        assert_eq!(checkout.read(file), before);
    }
    checkout.judge(&["bench", "--chart", MAIN]).expect(1, &["refusing to overwrite"]);
}

#[test]
#[cfg(unix)]
fn not_through_a_link_either() {
    let checkout = Checkout::small("links").unchecked();
    std::os::unix::fs::symlink(checkout.0.join(MAIN), checkout.0.join("soft.rs")).unwrap();
    std::fs::hard_link(checkout.0.join(MAIN), checkout.0.join("hard.rs")).unwrap();
    for path in ["soft.rs", "hard.rs", "shared/../problems/poj-3461/./src/main.rs"] {
        checkout.judge(&["bundle", "poj-3461", "--plain", "-o", path]).expect(1, &[MAIN]);
    }
}

#[test]
fn an_earlier_bundle_is_overwritten_wherever_it_lies() {
    let checkout = Checkout::with_solution("fn main() {}", "").unchecked();
    let built = "problems/own/src/bin/paste.rs";
    checkout.write("problems/own/src/bin/gen.rs", "");
    let bundle = |name, file| checkout.judge(&["bundle", name, "--plain", "-o", file]);
    let unbuilt =
        ["main.rs", "problems/own/src/paste.rs", "shared/src/main.txt", "testdata/own/a.rs"];
    for file in unbuilt {
        checkout.write(file, "// A paste from an earlier release.");
    }
    for file in unbuilt.into_iter().chain([built]) {
        bundle("poj-3461", file).expect(0, &[]);
        bundle("own", file).expect(0, &[]);
        assert_eq!(checkout.read(file), "fn main() {}\n");
    }
    // After the user edits a bundle that cargo builds, it must not be overwritten.
    checkout.write(built, "fn main() { /* mine */ }");
    bundle("own", built).expect(1, &[built]);
}
