//! Usage, `new`, `explain` and `bench`.

use crate::common::{self, *};

#[test]
fn usage() {
    let checkout = Checkout::new("usage");
    checkout.judge(&["--help"]).expect(0, &["bundle", "test", "new", "stress", "explain", "bench"]);
    checkout.judge(&["stress", "--help"]).expect(0, &["--brute"]);
    checkout.judge(&["bundle", "poj3462"]).expect(2, &["no problem `poj3462`", "poj-3461"]);
    checkout.judge(&["--version"]).expect(0, &["judge 0.1."]);
    for wrong in [
        "",
        "frob",
        "bundle",
        "bundle poj-3461 -o",
        "test --fast",
        "test --cases .",
        "bench --runs 0",
    ] {
        checkout.judge(&wrong.split_whitespace().collect::<Vec<_>>()).expect(2, &["error: "]);
    }
}

#[test]
fn a_problem_is_named_by_any_path_to_it() {
    let checkout = Checkout::new("paths").unchecked();
    let whole = checkout.0.join("problems/poj-3461");
    let bundle = |folder, name: &str| checkout.judge_in(folder, &["bundle", name, "--plain"]);
    for name in
        ["./problems/poj-3461/", r".\problems\poj-3461\", common::MAIN, whole.to_str().unwrap()]
    {
        bundle("", name).expect(0, &["Oulipo"]);
    }
    bundle("problems", "./poj-3461/").expect(0, &["Oulipo"]);
    bundle("problems/poj-3461", ".").expect(0, &["Oulipo"]);
    bundle("", "problems").expect(2, &["no problem"]);
}

#[test]
fn a_problem_is_named_by_a_part_or_by_where_the_user_is() {
    let checkout = Checkout::small("parts").unchecked();
    for name in ["luogu-p3375", "hdu-3461"] {
        checkout.judge(&["new", name, "--plain"]).expect(0, &[]);
    }
    checkout.judge(&["bundle", "P3375"]).expect(0, &["//! luogu-p3375"]);
    let ran = checkout.judge(&["test", "3461"]).expect(2, &["  hdu-3461\n  poj-3461"]);
    assert!(!ran.stderr.contains("luogu"));
    checkout.judge_in("problems/hdu-3461/src", &["bundle"]).expect(0, &["//! hdu-3461"]);
    checkout.judge_in("problems/hdu-3461", &["test"]).expect(1, &["luogu-p3375 (", "hdu-3461 ("]);
}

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
    checkout.judge(&["test", "luogu-p4391", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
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
    let checkout = Checkout::with_solution("fn main() { print!(\"2\") }", "2");
    std::fs::remove_dir_all(checkout.0.join("problems/poj-3461")).unwrap();
    std::fs::create_dir(checkout.0.join("problems/empty")).unwrap();
    for stray in [".vscode/settings.json", ".old/src/main.rs", "cpp/main.cpp", "half/Cargo.toml"] {
        checkout.write(&format!("problems/{stray}"), "mine");
    }
    checkout.judge(&["test"]).expect(0, &["1 passed, 0 failed"]);
    checkout.judge(&["new", "cpp"]).expect(0, &[]);
    assert_eq!(checkout.read("problems/cpp/main.cpp"), "mine");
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
    let checkout = Checkout::new("new plain").cached();
    checkout.judge(&["new", "short"]).expect(0, &[]);
    // If the byte order mark were read as a word, the solution would use it as the text.
    checkout.write("testdata/short/sample.in", "\u{feff}\nababa\naba\n");
    checkout.judge(&["test", "short", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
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

#[test]
fn the_benchmark_refuses_a_wrong_answer() {
    let checkout = Checkout::new("bench").cached();
    checkout.judge(&["new", "luogu-p3375", "--plain"]).expect(0, &[]);
    let args = ["bench", "luogu-p3375", "--runs", "1", "--shape", "ACGT", "--chart", "chart.svg"];
    checkout.judge(&args).expect(1, &["binary failed on random ACGT, 20"]);
    let solution = std::fs::read(common::repository().join("problems/luogu-p3375/src/main.rs"));
    checkout.write("problems/luogu-p3375/src/main.rs", solution.unwrap());
    checkout.judge(&args).expect(
        0,
        &[
            "| random ACGT, 20",
            "the baseline's time",
            if cfg!(unix) { "bundle: compiles in" } else { "bundle" },
        ],
    );
    assert!(checkout.read("chart.svg").contains("random ACGT, 20"));
    checkout
        .judge(&["bench", "luogu-p3375", "--runs=1", "--sweep=5"])
        .expect(0, &["baseline on #4 "]);
    checkout
        .optimised()
        .judge(&["bench", "numbers", "--runs=1", "--shape=signed"])
        .expect(0, &["| 1 to 18"]);
}

#[test]
#[cfg(unix)]
fn the_benchmark_asks_for_crates_only_with_its_flag() {
    let checkout = Checkout::small("crates").unchecked();
    // A wrong solution ends the benchmark as soon as all the programs have been built.
    checkout.write(MAIN, "fn main() {}");
    std::fs::remove_file(checkout.0.join("problems/poj-3461/main.cpp")).unwrap();
    // This cargo refuses any package with one of the crates, so the test downloads nothing.
    let refuse = "grep -E 'memchr|stringzilla' Cargo.toml >&2 && exit 1";
    checkout.script("cargo", &format!("{refuse}\nexec '{}' \"$@\"", env!("CARGO")));
    let bench = |options: &[&str]| {
        let mut judge = checkout.command(tool());
        judge.env("CARGO", checkout.0.join("cargo"));
        run(judge.args(["bench", "poj-3461", "--shape=10^5 cases of 1"]).args(options))
            .expect(1, &["binary failed on"])
    };
    let ran = bench(&[]).expect(1, &["Add --crates"]);
    assert!(!ran.stdout.contains("memmem"));
    let ran = bench(&["--crates"]).expect(1, &["SKIP memmem", "SKIP stringzilla"]);
    assert!(!ran.stdout.contains("Add --crates"));
}
