//! Tests that a bundle is checked with the compiler and the limits of its own judge.
#![cfg(unix)]

use crate::common::{has_cpp, has_edition_2024, run, tool, Checkout, Ran};
use std::process::Command;

const SORTED: &str = "fn main() { let _is_sorted = (); print!(\"2\") }";

const CSES_NOTE: &str =
    "note: the bundle is checked under edition 2021; choose that edition in CSES's submission form\n";

/// A mock of rustc 1.75 that rejects `SORTED` as too new. It logs its arguments.
const OLD_RUSTC: &str = r#"
    [ "$1" = --version ] && exec echo rustc 1.75.0
    echo "$@" >> "${0%/*}/log"
    grep -qs is_sorted main.rs && { echo 'error[E0658]: too new' >&2; exit 1; }
    exec rustc "$@""#;

/// A mock of rustup that has only the toolchain 1.75.0. The test fails if it gets any command other
/// than `run`.
const RUSTUP: &str = r#"
    [ "$1 $3" = "run rustc" ] || echo "$@" >> "${0%/*}/misuse"
    [ "$2" = 1.75.0 ] || exit 1
    shift 3; exec "${0%/*}/old" "$@""#;

fn with_problems(names: &[&str], main: &str) -> Checkout {
    let checkout = Checkout::small("judges");
    checkout.script("bin/old", OLD_RUSTC);
    checkout.script("bin/rustup", RUSTUP);
    for name in names {
        checkout.judge(&["new", name]).expect(0, &[]);
        checkout.write(&format!("problems/{name}/src/main.rs"), main);
    }
    checkout
}

/// Runs `judge` with the mock rustup on the `PATH`, and with `RUSTC` unset.
fn judge(checkout: &Checkout, line: &str) -> Ran {
    let path = format!("{}/bin:{}", checkout.0.display(), std::env::var("PATH").unwrap());
    let mut judge = checkout.command(tool());
    let ran = run(judge.env("PATH", path).env_remove("RUSTC").args(line.split(' ')));
    assert!(!checkout.0.join("bin/misuse").exists());
    ran
}

fn set_edition(checkout: &Checkout, folder: &str, edition: &str) {
    let manifest = format!("{folder}/Cargo.toml");
    checkout.write(&manifest, checkout.read(&manifest).replace("2021", edition));
}

#[test]
fn rustups_compiler_is_used_where_it_is_installed() {
    let checkout = with_problems(&["cses-1", "aoj-1", "other"], SORTED);
    let rejection = ["with CSES's settings", "rustup run 1.75.0 rustc", "too new"];
    let warned = judge(&checkout, "bundle cses-1").expect(0, &rejection);
    assert!(checkout.read("bin/log").starts_with("--edition 2021 -C opt-level=3 main.rs"));
    judge(&checkout, "test cses-1 --bundles").expect(1, &rejection);

    let noted = judge(&checkout, "bundle aoj-1").expect(0, &[]);
    if !run(Command::new("rustc").arg("--version")).stdout.contains(" 1.79.") {
        assert!(noted.stderr.starts_with("note: Aizu has rustc 1.79"), "{}", noted.stderr);
        assert!(noted.stderr.ends_with("`rustup toolchain install 1.79`\n"));
        assert_eq!(noted.stderr.lines().count(), 1);
    }
    let silent = judge(&checkout, "bundle other").expect(0, &[]);
    assert_eq!(silent.stderr, "");
    assert!(warned.stdout == silent.stdout && noted.stdout == silent.stdout);
}

#[test]
fn a_named_compiler_is_for_bundles_alone_and_what_it_rejects_fails() {
    let checkout = with_problems(&["cses-1", "other"], SORTED);
    for name in ["cses-1", "other"] {
        let ran = judge(&checkout, &format!("bundle {name} --rustc bin/old"));
        assert_eq!(ran.expect(1, &["too new"]).stdout, "");
        let ran = judge(&checkout, &format!("test {name} --bundles --rustc bin/old"));
        ran.expect(1, &["too new", "1 passed, 1 failed"]);
    }
    assert!(!checkout.read("bin/log").contains("--crate-name"), "cargo has used it");
    judge(&checkout, "test other --bundles --rustc absent").expect(1, &["absent"]);
    judge(&checkout, "test other --rustc bin/old").expect(0, &["add --bundles"]);
}

#[test]
fn the_note_says_when_the_compiler_lacks_the_judges_edition() {
    let checkout = with_problems(&["luogu-1", "aoj-1"], "fn main() {}");
    checkout.script("bin/older", r#"case $* in *2024*) exit 1;; esac; exec "${0%/*}/old" "$@""#);
    let note = "checked with 1.75 under edition 2021, because it has no edition 2024\n";
    judge(&checkout, "bundle luogu-1 --rustc bin/older").expect(0, &[note]);
    judge(&checkout, "bundle aoj-1 --rustc bin/older").expect(0, &["checked with 1.75\n"]);
}

#[test]
fn only_the_judges_edition_is_reported() {
    let main = "fn main() { let two: u8 = 2u32.try_into().unwrap(); print!(\"{}\", two) }";
    let checkout = with_problems(&["cses-1", "aoj-1", "other"], main);
    assert_eq!(judge(&checkout, "bundle cses-1").expect(0, &[]).stderr, CSES_NOTE);
    let ran = judge(&checkout, "bundle aoj-1").expect(0, &["warning: with Aizu", "try_into"]);
    assert!(ran.stderr.contains("--edition 2018") && !ran.stderr.contains("2015"));
    judge(&checkout, "bundle aoj-1 --rustc rustc").expect(1, &["with Aizu's settings"]);
    judge(&checkout, "test aoj-1 --bundles")
        .expect(1, &["with Aizu's settings", "1 passed, 1 failed"]);
    let ran =
        judge(&checkout, "bundle other").expect(0, &["--edition 2015", "main.rs:1:", "try_into"]);
    assert_eq!(ran.stderr.lines().count(), 2);
}

#[test]
fn codeforces_and_atcoder_do_not_need_edition_2015() {
    let main = "fn main() { print!(\"{}\", Vec::from_iter(0..2).len()) }";
    let checkout = with_problems(&["cf535d", "ABC257g"], main);
    for name in ["cf535d", "ABC257g"] {
        let ran = judge(&checkout, &format!("bundle {name}")).expect(0, &[]);
        assert!(!ran.stderr.contains("warning"), "{}", ran.stderr);
    }
    checkout.write("problems/cf535d/src/main.rs", format!("{main} //{}", "x".repeat(66_000)));
    judge(&checkout, "bundle cf535d").expect(0, &["Codeforces's limit is 64 KB"]);
}

#[test]
fn codeforces_turns_debugging_code_off() {
    let main = r#"fn main() { print!("{}", if cfg!(ONLINE_JUDGE) { "2" } else { "debugging" }) }"#;
    let checkout = with_problems(&["cf1", "abc1"], main);
    let accepted = "bundle of src/main.rs\n  AC ";
    judge(&checkout, "test cf1 --bundles").expect(1, &[accepted, "1 passed, 1 failed"]);
    judge(&checkout, "test abc1 --bundles").expect(1, &["0 passed, 2 failed"]);
    checkout.write("problems/cf1/src/main.rs", "#[cfg(not(ONLINE_JUDGE))] fn main() {}");
    judge(&checkout, "bundle cf1").expect(0, &["warning: with Codeforces's settings", "E0601"]);
}

#[test]
fn atcoder_turns_debugging_code_off() {
    let main = r#"fn main() { print!("{}", if cfg!(atcoder) { "2" } else { "debugging" }) }"#;
    let checkout = with_problems(&["abc1"], main);
    judge(&checkout, "test abc1 --bundles").expect(1, &["bundle of src/main.rs\n  AC "]);
}

#[test]
fn bundle_names_the_edition_if_the_judge_offers_a_choice() {
    let checkout = with_problems(&["cf1", "cses-1", "luogu-1", "abc1"], "fn main() {}");
    set_edition(&checkout, "problems/cses-1", "2018");
    judge(&checkout, "bundle cses-1").expect(0, &["under edition 2018; choose that edition"]);
    judge(&checkout, "bundle cf1").expect(0, &["under edition 2021; choose that edition"]);
    for line in ["bundle luogu-1", "bundle abc1", "test cses-1 --bundles"] {
        assert!(!judge(&checkout, line).stderr.contains("submission form"), "{line}");
    }
    set_edition(&checkout, "problems/cf1", "2018");
    if has_edition_2024() {
        judge(&checkout, "bundle cf1").expect(0, &["under edition 2024; choose that edition"]);
    }
    checkout.script("bin/older", r#"case $* in *2024*) exit 1;; esac; exec rustc "$@""#);
    judge(&checkout, "bundle cf1 --rustc bin/older").expect(0, &["under edition 2021; choose"]);
}

#[test]
fn a_file_is_given_under_its_packages_own_edition() {
    if !has_edition_2024() {
        return;
    }
    // This compiles only from edition 2024 on, where `impl Fn` captures the lifetime automatically.
    let main = "fn later(it: &u8) -> impl Fn() -> u8 { move || *it }
        fn main() { print!(\"{}\", later(&2)() * shared::kmp::count(b\"a\", b\"a\") as u8) }";
    let checkout = with_problems(&["luogu-1", "cses-1"], main);
    set_edition(&checkout, "problems/luogu-1", "2024");
    set_edition(&checkout, "problems/cses-1", "2024");
    let mixed = "warning: the library has edition 2021 and the solution 2024";
    assert!(!judge(&checkout, "bundle luogu-1").expect(0, &[mixed]).stderr.contains("rejects"));
    judge(&checkout, "bundle cses-1").expect(0, &["fn later", "warning: with CSES"]);
    judge(&checkout, "test luogu-1 --bundles").expect(0, &["2 passed"]);
}

#[test]
fn a_target_may_have_its_own_edition_and_several_crate_types() {
    let checkout = with_problems(&["own"], "fn main() { shared::kmp::fail(b\"\"); }");
    let append = |file, lines: &str| checkout.write(file, checkout.read(file) + lines);
    append("shared/Cargo.toml", "crate-type = [\"cdylib\", \"rlib\"]\nedition = \"2018\"\n");
    judge(&checkout, "bundle own").expect(0, &["edition 2018 and the solution 2021"]);
    // Cargo writes the tab in this path as `\t`.
    append("shared/Cargo.toml", "path = \"src/l\\tib.rs\"\n");
    checkout.write("shared/src/l\tib.rs", "pub mod kmp;");
    append("problems/own/Cargo.toml", "[[bin]]\nname = \"own\"\nedition = \"2018\"\n");
    assert_eq!(judge(&checkout, "bundle own").expect(0, &["fn fail"]).stderr, "");
}

#[test]
fn each_judge_has_its_own_size_limit() {
    let main = format!("fn main() {{ print!(\"2\") }} //{}", "x".repeat(60_000));
    let checkout = with_problems(&["luogu-1", "cses-1"], &main);
    judge(&checkout, "bundle luogu-1").expect(0, &["Luogu's limit is 50 KB"]);
    judge(&checkout, "test luogu-1 --bundles").expect(1, &["Luogu's limit is 50 KB"]);
    assert_eq!(judge(&checkout, "bundle cses-1").expect(0, &[]).stderr, CSES_NOTE);
}

#[test]
fn a_size_limit_is_printed_as_its_judge_states_it() {
    let main = format!("fn main() {{}} //{}", "x".repeat(512 * 1024));
    let checkout = with_problems(&["abc1", "cses-1"], &main);
    judge(&checkout, "bundle abc1 -o submit.rs").expect(0, &["AtCoder's limit is 512 KiB"]);
    judge(&checkout, "bundle cses-1 -o submit.rs").expect(0, &["CSES's limit is 128 kB"]);
}

#[test]
fn a_port_is_built_as_on_poj() {
    if !has_cpp() {
        return;
    }
    let checkout = Checkout::small("port flags");
    let bundle = |source: &[u8]| {
        checkout.write("problems/poj-3461/main.cpp", source);
        checkout.judge(&["bundle", "poj-3461", "--lang", "cpp"])
    };
    let main = b"#include <cstdio>\n#ifdef ONLINE_JUDGE\n\
        int main() { long long big = 1LL << 40; printf(\"%lld\", big); }\n#endif\n";
    assert_eq!(bundle(main).expect(0, &[]).stderr, "");
    bundle(b"int main() { for (int i : \"a\") return i; }").expect(1, &["rejects the file"]);
    let saved_as_gbk = b"int main() {}\n// \xd6\xd0\xce\xc4\n";
    bundle(saved_as_gbk).expect(1, &["main.cpp: line 2 is not UTF-8", "iconv -f GBK -t UTF-8"]);
}
