//! Tests that a message about a bundle names the user's own file and line, and is shown once.
#![cfg(unix)]

use crate::common::{Checkout, OWN};

const HELPER: &str = "problems/own/src/helper.rs";
const EXTRA: &str = "shared/src/extra.rs";

/// In the bundle, the test is removed and the module is inserted, so every later line moves.
const SOLUTION: &str = "#[test]
fn removed() {
}
mod helper;
fn main() {
    helper::help();
    shared::extra::more();
    /* main */
}";

/// Writes the three files, and puts `code` in the place of the comment that says `marker`.
fn write_with(checkout: &Checkout, marker: &str, code: &str) {
    for (file, source) in [
        (OWN, SOLUTION),
        (HELPER, "\npub fn help() {\n    shared::extra::more(); /* helper */\n}"),
        (EXTRA, "pub fn unused() {\n}\n\n\npub fn more() {\n    /* extra */\n}"),
    ] {
        checkout.write(file, source.replace(&format!("/* {marker} */"), code));
    }
}

fn with_three_files() -> Checkout {
    let checkout = Checkout::with_solution("", "");
    checkout.add_to_library("extra", "");
    checkout
}

#[test]
fn errors_warnings_and_panics_name_their_own_places() {
    let checkout = with_three_files();
    for (marker, file, line, column) in
        [("main", OWN, 8, 5), ("helper", HELPER, 3, 28), ("extra", EXTRA, 6, 5)]
    {
        let place = format!("{file}:{line}:{column}");
        for (code, status) in [("absent();", 1), ("1 + 1;", 0), ("panic!();", 1)] {
            write_with(&checkout, marker, code);
            let ran = checkout.judge_line("run own").expect(status, &[]);
            assert_eq!(ran.stderr.matches(&place).count(), 1, "{}", ran.stderr);
            let quote = ran.stderr.lines().find(|it| it.contains(code)).map(str::trim_start);
            assert!(code == "panic!();" || quote.unwrap().starts_with(&format!("{line} |")));
        }
        write_with(&checkout, marker, "if true {");
        let ran = checkout
            .judge(&["test", "own"])
            .expect(1, &["unclosed delimiter", &format!("--> {file}:")]);
        assert!(!ran.stderr.contains("lib.rs"), "{}", ran.stderr);
    }
    checkout.write(OWN, "\nmod absent;\nfn main() {}");
    checkout.judge(&["test", "own"]).expect(1, &["problems/own/src/main.rs:2:1"]);
}

#[test]
fn a_message_about_the_library_is_shown_once_for_all_programs() {
    let checkout = with_three_files();
    checkout.write("problems/own/src/plain.rs", "fn main() { shared::extra::more() }");
    // The second run takes the warning from the cache.
    for (code, status) in [("1 + 1;", 0), ("1 + 1;", 0), ("absent();", 1)] {
        write_with(&checkout, "extra", code);
        let ran = checkout.judge(&["test", "own", "--bundles"]).expect(status, &[]);
        assert_eq!(ran.stderr.matches("--> shared/src/extra.rs:6:5").count(), 1, "{}", ran.stderr);
    }
}

#[test]
fn a_suggested_import_works_outside_the_bundle_too() {
    let main = "fn main() { shared::stdio::open(); kmp::fail(b\"\"); }";
    Checkout::with_solution(main, "").judge(&["test", "own"]).expect(1, &["1 + use shared::kmp;"]);
}
