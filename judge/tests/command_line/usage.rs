//! Tests the help, incorrect usage, and the ways to name a problem.

use crate::common::{self, Checkout};

#[test]
fn usage() {
    let checkout = Checkout::new("usage");
    checkout.judge(&["--help"]).expect(
        0,
        &["bundle", "test", "judge run", "new", "stress", "judge checker", "explain", "bench"],
    );
    checkout.judge(&["stress", "--help"]).expect(0, &["--brute"]);
    checkout.judge(&["bundle", "oj3462"]).expect(2, &["no problem `oj3462`", "oj-3461"]);
    checkout.judge(&["--version"]).expect(0, &["judge 0.1."]);
    for wrong in [
        "",
        "frob",
        "bundle",
        "bundle oj-3461 -o",
        "test --fast",
        "test --cases .",
        "test --checker true",
        "bench --runs 0",
    ] {
        checkout.judge(&wrong.split_whitespace().collect::<Vec<_>>()).expect(2, &["error: "]);
    }
}

#[test]
fn a_problem_is_named_by_any_path_to_it() {
    let checkout = Checkout::new("paths").unchecked();
    let whole = checkout.0.join("problems/oj-3461");
    let bundle = |folder, name: &str| checkout.judge_in(folder, &["bundle", name, "--plain"]);
    for name in
        ["./problems/oj-3461/", r".\problems\oj-3461\", common::MAIN, whole.to_str().unwrap()]
    {
        bundle("", name).expect(0, &["Oulipo"]);
    }
    bundle("problems", "./oj-3461/").expect(0, &["Oulipo"]);
    bundle("problems/oj-3461", ".").expect(0, &["Oulipo"]);
    bundle("", "problems").expect(2, &["no problem"]);
}

#[test]
fn a_problem_is_named_by_a_part_or_by_where_the_user_is() {
    let checkout = Checkout::small("parts").unchecked();
    for name in ["luogu-p3375", "xy-3461"] {
        checkout.judge(&["new", name, "--plain"]).expect(0, &[]);
    }
    checkout.judge(&["bundle", "P3375"]).expect(0, &["//! luogu-p3375"]);
    let ran = checkout.judge(&["test", "3461"]).expect(2, &["  oj-3461\n  xy-3461"]);
    assert!(!ran.stderr.contains("luogu"));
    checkout.judge_in("problems/xy-3461/src", &["bundle"]).expect(0, &["//! xy-3461"]);
    checkout.judge_in("problems/xy-3461", &["test"]).expect(1, &["luogu-p3375 (", "xy-3461 ("]);
}
