//! Tests that the folders which users stored with a release still open.
//!
//! `fixtures/stored` has the files exactly as the tool wrote them: `stored` is from d7f8779, and
//! the others are from 4a59dd2. A manifest has the extra extension `.txt` there, because
//! `cargo package` leaves out a folder that contains a `Cargo.toml`.

use crate::common::{files_under, repository, run, Checkout};

#[test]
fn each_stored_problem_is_judged_with_all_its_cases_and_its_own_limits() {
    let checkout = Checkout::new("stored");
    let fixtures = repository().join("judge/tests/command_line/fixtures/stored");
    for file in files_under(&fixtures) {
        let path = file.strip_prefix(&fixtures).unwrap().to_str().unwrap();
        checkout.write(path.trim_end_matches(".txt"), std::fs::read(&file).unwrap());
    }
    for (name, heading, total) in [
        ("stored", "stored (1s, 256 MiB), src/main.rs\n", "1 passed, 0 failed"),
        ("stored-fast", "stored-fast (1s, 256 MiB", "1 passed, 0 failed"),
        ("stored-page", "stored-page (2.5s, 64 MiB), src/main.rs\n", "2 passed, 0 failed"),
        ("stored-checker", "checked by src/bin/checker.rs\n", "1 passed, 0 failed"),
        ("stored-stress", "stored-stress (1s, 256 MiB", "1 passed, 0 failed"),
    ] {
        assert_eq!(checkout.judge(&["test", name]).expect(0, &[heading, total]).stderr, "");
        let main = checkout.read(&format!("problems/{name}/src/main.rs"));
        assert_eq!(checkout.judge(&["bundle", name]).expect(0, &[&main]).stderr, "");
    }
    checkout.write("testdata/stored-checker/sample.out", "3\n");
    checkout.judge(&["test", "stored-checker"]).expect(1, &["  WA ", "line 1 is wrong"]);

    // This manifest has no `default-run`, which `cargo run` needs as soon as there are helpers.
    checkout.judge(&["stress", "stored", "--init"]).expect(0, &[]);
    for name in ["stored", "stored-stress"] {
        checkout.judge(&["stress", name, "--runs=5"]).expect(0, &["no disagreement"]);
    }
    let sample = std::fs::File::open(checkout.0.join("testdata/stored/sample.in")).unwrap();
    let mut cargo = checkout.command("cargo");
    assert_eq!(run(cargo.args(["run", "-qr", "-p", "stored"]).stdin(sample)).stdout, "2\n");
}
