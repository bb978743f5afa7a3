//! Tests `cargo judge explain`.

use crate::common::Checkout;

#[test]
fn explain_draws_the_search() {
    let checkout = Checkout::new("explain");
    // KMP compares 6 + 4 letters, and naive search 6 + 2 + 1 + 6 + 2 + 1 + 3.
    checkout.judge(&["explain", "ttittittypoi", "ttitty"]).expect(
        0,
        &[
            "  fail      0  1  0  1  2  0\n  next     -1  0  1  0  1  2\n  nextval  -1 -1  1 -1 -1  2\n",
            "  pattern            t  t  i  t  t  y\n                     .  .  =  =  =  =\n",
            "Slide by 5 - 2 = 3",
            "Matches start at: 4\n",
            "Comparisons: 10 for KMP, 21 for naive",
        ],
    );
    checkout.judge(&["explain", "ab", "abc"]).expect(0, &["Matches start at: none"]);
    checkout.judge(&["explain", "--", "-\u{4e2d}-", "-"]).expect(0, &["Matches start at: 1, 3"]);
    checkout.judge(&["explain", "ab", ""]).expect(2, &["empty"]);
}

#[test]
fn explain_with_only_a_pattern_prints_its_tables() {
    let checkout = Checkout::new("explain");
    let tables = "  fail      0  1  2  0\n  next     -1  0  1  2\n  nextval  -1 -1 -1  2\n";
    let ran = checkout.judge(&["explain", "aaab"]).expect(0, &[tables]);
    assert!(!ran.stdout.contains("compared") && !ran.stdout.contains("Matches"), "{}", ran.stdout);
    for wrong in [&["explain"][..], &["explain", ""], &["explain", "a", "b", "c"]] {
        checkout.judge(wrong).expect(2, &["pattern"]);
    }
}
