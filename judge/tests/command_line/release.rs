//! Tests that problem folders and commands still work if they come from one of the releases
//! d7f8779, 85f52f0, 23ec2b0, bf5e1ed, 7e0c3fb, 76dbb5b, 6f7f381 and 7ac425c. They all use
//! format 1, which `docs/layout.md` defines.
//!
//! `fixtures/releases` has the files that the releases wrote for a problem named `stored`. Each
//! file's name starts with the first release that wrote it.

use crate::common::{repository, run, tool, Checkout};

const MANIFEST: &str = "problems/stored/Cargo.toml";
const MAIN: &str = "problems/stored/src/main.rs";

/// The fixtures that `cargo judge new` wrote in one or more releases.
struct Templates {
    manifest: &'static str,
    fast: &'static str,
    plain: &'static str,
}

const TEMPLATES: [Templates; 5] = [
    // d7f8779 and 85f52f0. The first of them had no plain template.
    Templates {
        manifest: "d7f8779-manifest.toml",
        fast: "d7f8779-fast.rs",
        plain: "85f52f0-plain.rs",
    },
    // 23ec2b0 and bf5e1ed.
    Templates {
        manifest: "23ec2b0-manifest.toml",
        fast: "d7f8779-fast.rs",
        plain: "23ec2b0-plain.rs",
    },
    Templates {
        manifest: "23ec2b0-manifest.toml",
        fast: "7e0c3fb-fast.rs",
        plain: "7e0c3fb-plain.rs",
    },
    Templates {
        manifest: "23ec2b0-manifest.toml",
        fast: "76dbb5b-fast.rs",
        plain: "76dbb5b-plain.rs",
    },
    // 6f7f381 and 7ac425c.
    Templates {
        manifest: "23ec2b0-manifest.toml",
        fast: "6f7f381-fast.rs",
        plain: "6f7f381-plain.rs",
    },
];

/// With `--listen`, 6f7f381 wrote a comment of this form in place of the solution's first comment.
const PAGE_COMMENT_OF_6F7F381: &str = "//! Page title: Time limit 9 s
//! Page link: https://judge.example/1
//! Limits: 2500 ms, 64 MB
";

fn fixture(name: &str) -> String {
    let folder = repository().join("judge/tests/command_line/fixtures/releases");
    std::fs::read_to_string(folder.join(name)).unwrap()
}

/// A checkout with the problem that d7f8779 wrote.
fn stored(name: &str) -> Checkout {
    let checkout = Checkout::new(name).cached();
    checkout.write(MANIFEST, fixture("d7f8779-manifest.toml"));
    checkout.write(MAIN, fixture("d7f8779-fast.rs"));
    checkout.write("testdata/stored/sample.in", "ababa\naba\n");
    checkout.write("testdata/stored/sample.out", "2\n");
    checkout
}

#[test]
fn every_released_template_is_judged_and_bundled() {
    let checkout = stored("stored templates");
    for Templates { manifest, fast, plain } in TEMPLATES {
        checkout.write(MANIFEST, fixture(manifest));
        for main in [fast, plain].map(fixture) {
            checkout.write(MAIN, &main);
            checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
            assert_eq!(checkout.judge(&["bundle", "stored"]).expect(0, &[&main]).stderr, "");
        }
        checkout.judge(&["test", "stored", "--plain"]).expect(0, &["1 passed, 0 failed"]);
        let ran = checkout.judge(&["bundle", "stored", "--plain"]).expect(0, &[&fixture(plain)]);
        assert_eq!(ran.stderr, "");
    }
}

#[test]
fn a_problem_of_d7f8779_can_get_a_stress_test() {
    let checkout = stored("stored problem");
    // This manifest has no `default-run`, which `cargo run` needs as soon as there are helpers.
    checkout.judge(&["stress", "stored", "--init"]).expect(0, &[]);
    checkout.judge(&["stress", "stored", "--runs=5"]).expect(0, &["no disagreement"]);
    let sample = std::fs::File::open(checkout.0.join("testdata/stored/sample.in")).unwrap();
    let mut cargo = checkout.command("cargo");
    assert_eq!(run(cargo.args(["run", "-qr", "-p", "stored"]).stdin(sample)).stdout, "2\n");
}

/// Every command and flag up to 7ac425c. The options of a command are read before its problem is
/// looked up, so an error about the problem shows that all the options were accepted.
#[test]
fn every_released_flag_is_accepted() {
    let checkout = Checkout::small("released flags");
    let judge = |line: &str| checkout.judge(&line.split(' ').collect::<Vec<_>>());
    for line in [
        "bundle absent --plain -o a.rs --copy --lang rust --rustc rustc",
        "bundle absent --lang cpp",
        "test absent --cases testdata --pipe --debug --exact --bundles --all --rustc rustc",
        "test absent --program a",
        "test absent --plain --verbose",
        "test absent --checker a",
        "run absent --plain --debug",
        "checker absent",
        "stress absent --init",
        "stress absent --checker a",
        "stress absent --gen a --brute b --runs 1 --seed 1 --debug --plain",
        "bench absent --runs 1 --shape a --sweep 1 --scale 1 --chart a.svg --crates",
    ] {
        judge(line).expect(2, &["no problem `absent`"]);
    }
    for line in [
        "new a --plain",
        "new b --fast",
        "explain a a",
        "explain a",
        "help",
        "--help",
        "test -h",
        "--version",
        "-V",
    ] {
        judge(line).expect(0, &[]);
    }
    judge("new a --listen --port 0").expect(1, &["problems/a already exists"]);
}

#[test]
fn a_stored_plain_version_is_found_beside_main() {
    let checkout = stored("stored plain form");
    for templates in &TEMPLATES[..2] {
        let plain = fixture(templates.plain);
        checkout.write(MANIFEST, fixture(templates.manifest));
        checkout.write("problems/stored/src/plain.rs", &plain);
        let ran = checkout.judge(&["bundle", "stored", "--plain"]).expect(0, &[&plain]);
        assert_eq!(ran.stderr, "");
        checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["3 passed, 0 failed"]);
    }
}

#[test]
fn a_problem_of_7ac425c_keeps_its_checker() {
    let checkout = stored("stored checker");
    checkout.write(MANIFEST, fixture("7ac425c-manifest-with-checker.toml"));
    checkout.write(MAIN, fixture("6f7f381-plain.rs"));
    checkout.write("problems/stored/src/bin/checker.rs", fixture("7ac425c-checker.rs"));
    let test = || checkout.judge(&["test", "stored"]);
    assert_eq!(test().expect(0, &["checked by src/bin/checker.rs\n  AC "]).stderr, "");
    checkout.write("testdata/stored/sample.out", "3\n");
    test().expect(1, &["  WA ", "a line is wrong"]);

    let sample = std::fs::File::open(checkout.0.join("testdata/stored/sample.in")).unwrap();
    assert_eq!(run(checkout.command(tool()).args(["run", "stored"]).stdin(sample)).stdout, "2\n");
}

#[test]
fn a_problem_that_6f7f381_received_from_a_page_opens_whole() {
    let checkout = Checkout::small("stored page");
    let template = fixture("6f7f381-plain.rs");
    let code = template.split_once("\n\n").unwrap().1;
    checkout.write(MANIFEST, fixture("23ec2b0-manifest.toml"));
    checkout.write(MAIN, format!("{PAGE_COMMENT_OF_6F7F381}\n{code}"));
    checkout.write("testdata/stored/sample-1.in", "ababa\r\naba");
    checkout.write("testdata/stored/sample-1.out", "2");
    let ran = checkout.judge(&["test", "stored"]);
    assert_eq!(ran.expect(0, &["stored (2.5s, 64 MiB)", "1 passed, 0 failed"]).stderr, "");
}

/// `verdicts.rs` tests what `test --all` does, so a mock of cargo is enough here.
#[test]
#[cfg(unix)]
fn the_script_of_6f7f381_passes_all_to_the_tool() {
    let checkout = Checkout::small("released script");
    checkout.script("bin/cargo", "echo \"$@\"");
    let ran = checkout.shell("PATH=\"$PWD/bin:$PATH\" bash run_tests.sh --all").expect(0, &[]);
    assert!(ran.stdout.ends_with(" --package judge -- test --all\n"), "{}", ran.stdout);
}

#[test]
#[cfg(unix)]
fn the_plain_version_is_still_an_example_target() {
    let checkout = Checkout::small("released example");
    let line = "cargo run -q --release --example poj-3461-plain < testdata/poj-3461/sample.in";
    assert_eq!(checkout.shell(line).expect(0, &[]).stdout, "1\n3\n0\n");
}

/// Turns the library's test of its released names into a solution, and bundles it.
#[test]
fn every_released_name_bundles() {
    let tests = std::fs::read_to_string(repository().join("shared/tests/release.rs")).unwrap();
    let names = tests.lines().filter_map(|line| line.strip_prefix("fn ")?.strip_suffix(" {"));
    let calls: String = names.flat_map(|call| [call, ";"]).collect();
    let main = tests.replace("#[test]", "") + &format!("fn main() {{ {calls} println!(\"2\") }}");
    let checkout = stored("released names");
    checkout.write(MAIN, main);
    checkout.judge(&["test", "stored", "--bundles"]).expect(0, &["2 passed, 0 failed"]);
}
