//! Tests that `bundle -o` and `bench --chart` never overwrite the user's work.

use crate::common::{Checkout, MAIN, OWN};

#[test]
fn no_file_of_the_user_is_overwritten() {
    let checkout = Checkout::with_solution("fn main() {}", "2").unchecked();
    let created = ["notes.md", "problems/own/brute.cpp", "problems/own/src/old.rs"];
    created.iter().for_each(|file| checkout.write(file, "mine"));
    for file in created.into_iter().chain([MAIN, OWN, "testdata/own/sample.out", "Cargo.toml"]) {
        let before = checkout.read(file);
        let refusal = ["refusing to overwrite", file, "delete it, or choose another name"];
        checkout.judge(&["bundle", "oj-3461", "-o", file]).expect(1, &refusal);
        checkout.judge(&["bench", "--chart", file]).expect(1, &refusal);
        assert_eq!(checkout.read(file), before);
    }
}

#[test]
#[cfg(unix)]
fn not_through_a_link_either() {
    let checkout = Checkout::small("links").unchecked();
    std::os::unix::fs::symlink(checkout.0.join(MAIN), checkout.0.join("soft.rs")).unwrap();
    std::fs::hard_link(checkout.0.join(MAIN), checkout.0.join("hard.rs")).unwrap();
    for path in ["soft.rs", "hard.rs"] {
        checkout.judge(&["bundle", "oj-3461", "--plain", "-o", path]).expect(1, &["refusing"]);
    }
}

#[test]
fn an_empty_file_and_a_bundle_that_was_not_edited_are_overwritten() {
    let checkout = Checkout::with_solution("fn main() {}", "").unchecked();
    let bundle = |name| checkout.judge(&["bundle", name, "--plain", "-o", "submit.rs"]);
    checkout.write("submit.rs", "");
    bundle("oj-3461").expect(0, &[]);
    bundle("own").expect(0, &[]);
    assert_eq!(checkout.read("submit.rs"), "fn main() {}\n");
    checkout.write("submit.rs", "fn main() { /* mine */ }");
    bundle("own").expect(1, &["refusing to overwrite submit.rs"]);
}
