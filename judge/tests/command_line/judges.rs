//! Tests that a bundle is built with the compiler, the flags and the limits of its own judge.
#![cfg(unix)]

use crate::common::{available, has_cpp, has_edition_2024, run, tool, Checkout, Ran};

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
    let old = checkout.read(&manifest);
    checkout.write(&manifest, old.replace("2024", "2021").replace("2021", edition));
}

#[test]
fn rustups_compiler_is_used_where_it_is_installed() {
    let checkout = with_problems(&["cses-1", "other"], SORTED);
    let rejection = ["with CSES's settings", "rustup run 1.75.0 rustc", "too new"];
    assert_eq!(judge(&checkout, "bundle cses-1").expect(1, &rejection).stdout, "");
    assert!(checkout.read("bin/log").starts_with("--edition 2021 -C opt-level=3 main.rs"));
    judge(&checkout, "test cses-1").expect(1, &rejection);
    assert_eq!(judge(&checkout, "bundle other").expect(0, &[]).stderr, "");
}

#[test]
fn without_the_judges_compiler_clippy_finds_a_call_that_is_too_new() {
    let checkout = with_problems(&["aoj-1"], "\nfn main() { print!(\"{}\", 4u32.isqrt()) }");
    let probe =
        "clippy-driver -W help | grep -q incompatible-msrv && rustc problems/aoj-1/src/main.rs";
    if !available("a recent clippy", checkout.command("sh").args(["-c", probe])) {
        return;
    }
    let advice = "run `rustup toolchain install 1.79`, or name that compiler with --rustc";
    let found = ["problems/aoj-1/src/main.rs:2:31", "Aizu has rustc 1.79", "exact answer", advice];
    judge(&checkout, "bundle aoj-1 -o submit.rs").expect(1, &found);
    assert!(!checkout.0.join("submit.rs").exists());
    judge(&checkout, "bundle aoj-1 --rustc rustc").expect(0, &["note: Aizu has rustc 1.79"]);

    checkout.write("problems/aoj-1/src/main.rs", "fn main() {}");
    assert_eq!(judge(&checkout, "bundle aoj-1").expect(0, &[]).stderr, "");
    checkout.script("bin/clippy-driver", "exit 1");
    judge(&checkout, "bundle aoj-1").expect(0, &["note: Aizu has rustc 1.79", advice]);
}

#[test]
fn a_named_compiler_is_used_and_what_it_rejects_fails() {
    let checkout = with_problems(&["cses-1", "other"], SORTED);
    for name in ["cses-1", "other"] {
        let ran = judge(&checkout, &format!("bundle {name} --rustc bin/old"));
        assert_eq!(ran.expect(1, &["too new"]).stdout, "");
        let ran = judge(&checkout, &format!("test {name} --rustc bin/old"));
        ran.expect(1, &["too new", "0 passed, 1 failed"]);
    }
    assert!(!checkout.read("bin/log").contains("--crate-name"), "cargo has used it");
    judge(&checkout, "test other --rustc absent").expect(1, &["absent"]);
}

#[test]
fn the_note_says_when_the_compiler_lacks_the_judges_edition() {
    let checkout = with_problems(&["luogu-1", "aoj-1"], "fn main() { print!(\"2\") }");
    let note = "rustc 1.75 has no edition 2024, so the bundle is compiled under edition 2021\n";
    judge(&checkout, "test luogu-1 --rustc bin/old").expect(0, &[note]);
    judge(&checkout, "bundle aoj-1 --rustc bin/old").expect(0, &["checked with 1.75\n"]);
}

#[test]
fn only_the_judges_edition_is_reported() {
    let main = "fn main() { let two: u8 = 2u32.try_into().unwrap(); print!(\"{}\", two) }";
    let checkout = with_problems(&["cses-1", "aoj-1", "other"], main);
    assert_eq!(judge(&checkout, "bundle cses-1").expect(0, &[]).stderr, CSES_NOTE);
    let ran = judge(&checkout, "bundle aoj-1").expect(1, &["with Aizu", "try_into"]);
    assert!(ran.stderr.contains("--edition 2018") && !ran.stderr.contains("2015"));
    judge(&checkout, "test aoj-1").expect(1, &["with Aizu's settings", "0 passed, 1 failed"]);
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
    judge(&checkout, "bundle cf535d").expect(1, &["Codeforces's limit is 64 KB"]);
}

#[test]
fn a_judges_flag_turns_debugging_code_off() {
    let checkout = with_problems(&["cf1", "abc1"], "");
    for (flag, with, without) in [("ONLINE_JUDGE", "cf1", "abc1"), ("atcoder", "abc1", "cf1")] {
        let main =
            format!("fn main() {{ #[cfg(not({flag}))] print!(\"debugging\"); print!(\"2\") }}");
        for (name, status) in [(with, 0), (without, 1)] {
            checkout.write(&format!("problems/{name}/src/main.rs"), &main);
            assert_eq!(judge(&checkout, &format!("test {name}")).expect(status, &[]).stderr, "");
        }
    }
}

#[test]
fn bundle_names_the_edition_if_the_judge_offers_a_choice() {
    let checkout = with_problems(&["cf1", "cses-1", "luogu-1", "abc1"], "fn main() {}");
    set_edition(&checkout, "problems/cses-1", "2018");
    set_edition(&checkout, "problems/cf1", "2021");
    judge(&checkout, "bundle cses-1").expect(0, &["under edition 2018; choose that edition"]);
    judge(&checkout, "bundle cf1").expect(0, &["under edition 2021; choose that edition"]);
    for line in ["bundle luogu-1", "bundle abc1", "test cses-1"] {
        assert!(!judge(&checkout, line).stderr.contains("submission form"), "{line}");
    }
    set_edition(&checkout, "problems/cf1", "2018");
    if has_edition_2024() {
        judge(&checkout, "bundle cf1").expect(0, &["under edition 2024; choose that edition"]);
    }
    judge(&checkout, "bundle cf1 --rustc bin/old").expect(0, &["under edition 2021; choose"]);
}

#[test]
fn a_solution_is_judged_under_its_judges_edition_whatever_its_manifest_says() {
    if !has_edition_2024() {
        return;
    }
    let checkout = with_problems(&["luogu-1", "aoj-1", "other"], "");
    for (name, edition) in [("luogu-1", "2024"), ("aoj-1", "2018"), ("other", "2021")] {
        let manifest = checkout.read(&format!("problems/{name}/Cargo.toml"));
        assert!(manifest.contains(&format!("edition = \"{edition}\"")), "{manifest}");
    }
    set_edition(&checkout, "problems/luogu-1", "2021");
    let write = |main| {
        ["luogu-1", "other"].map(|it| checkout.write(&format!("problems/{it}/src/main.rs"), main))
    };
    write("fn main() { let gen = 2; print!(\"{gen}\") }");
    judge(&checkout, "test other").expect(0, &[]);
    for command in ["test", "run", "bundle"] {
        judge(&checkout, &format!("{command} luogu-1")).expect(1, &["reserved keyword `gen`"]);
    }
    // From edition 2024 on, a temporary in a block's last expression is dropped before its locals.
    write(
        "struct Loud(u8); impl Drop for Loud { fn drop(&mut self) { print!(\"{}\", self.0) } }
        fn main() { let _ = { let _local = Loud(1); Loud(2).0 + 0 }; }",
    );
    judge(&checkout, "test other").expect(1, &["got: \"12\""]);
    judge(&checkout, "test luogu-1").expect(1, &["got: \"21\""]);

    checkout
        .script("bin/old-cargo", "[ $1 = --version ] && exec echo cargo 1.84.0; exec cargo \"$@\"");
    checkout.shell("CARGO=bin/old-cargo \"$JUDGE\" new luogu-2").expect(0, &[]);
    assert!(checkout.read("problems/luogu-2/Cargo.toml").contains("edition = \"2021\""));
}

#[test]
fn cargo_builds_a_solution_only_if_it_needs_another_crate() {
    let checkout = with_problems(&["own"], "fn main() { print!(\"2\") }");
    checkout.write("problems/own/src/lib.rs", "pub const TWO: u8 = 2;");
    judge(&checkout, "test own").expect(0, &["src/main.rs\n  AC "]);
    checkout.write("problems/own/src/main.rs", "fn main() { print!(\"{}\", own::TWO) }");
    let by_cargo = ["src/main.rs, cargo's binary\n  AC "];
    assert_eq!(judge(&checkout, "test own").expect(0, &by_cargo).stderr, "");

    checkout.write("other/Cargo.toml", "[package]\nname = \"other\"\nversion = \"0.1.0\"");
    checkout.shell("mkdir other/src; mv problems/own/src/lib.rs other/src").expect(0, &[]);
    let manifest = "problems/own/Cargo.toml";
    checkout.write(manifest, checkout.read(manifest) + "other = { path = \"../../other\" }");
    checkout.write("problems/own/src/main.rs", "fn main() { print!(\"{}\", other::TWO) }");
    judge(&checkout, "test own").expect(0, &by_cargo);
}

#[test]
fn a_target_may_have_its_own_edition_and_several_crate_types() {
    let checkout = with_problems(&["own"], "fn main() { shared::kmp::fail(b\"\"); }");
    let append = |file, lines: &str| checkout.write(file, checkout.read(file) + lines);
    append("shared/Cargo.toml", "crate-type = [\"cdylib\", \"rlib\"]\nedition = \"2018\"\n");
    // Cargo writes the tab in this path as `\t`.
    append("shared/Cargo.toml", "path = \"src/l\\tib.rs\"\n");
    checkout.write("shared/src/l\tib.rs", "pub mod kmp;");
    append("problems/own/Cargo.toml", "[[bin]]\nname = \"own\"\nedition = \"2018\"\n");
    assert_eq!(judge(&checkout, "bundle own").expect(0, &["fn fail"]).stderr, "");
    checkout.write("problems/own/src/main.rs", "broken");
    judge(&checkout, "bundle own").expect(1, &["--edition 2018"]);
}

#[test]
fn each_judge_has_its_own_size_limit() {
    let main = format!("fn main() {{ print!(\"2\") }} //{}", "x".repeat(60_000));
    let checkout = with_problems(&["luogu-1", "cses-1"], &main);
    judge(&checkout, "bundle luogu-1").expect(1, &["Luogu's limit is 50 KB"]);
    judge(&checkout, "test luogu-1").expect(1, &["Luogu's limit is 50 KB"]);
    assert_eq!(judge(&checkout, "bundle cses-1").expect(0, &[]).stderr, CSES_NOTE);
}

#[test]
fn a_size_limit_is_printed_as_its_judge_states_it() {
    let main = format!("fn main() {{}} //{}", "x".repeat(512 * 1024));
    let checkout = with_problems(&["abc1", "cses-1"], &main);
    judge(&checkout, "bundle abc1 -o submit.rs").expect(1, &["AtCoder's limit is 512 KiB"]);
    judge(&checkout, "bundle cses-1 -o submit.rs").expect(1, &["CSES's limit is 128 kB"]);
    assert!(!checkout.0.join("submit.rs").exists());
}

#[test]
fn a_port_is_built_as_cpp98() {
    if !has_cpp() {
        return;
    }
    let checkout = Checkout::small("port flags");
    let bundle = |source: &[u8]| {
        checkout.write("problems/oj-3461/main.cpp", source);
        checkout.judge(&["bundle", "oj-3461", "--lang", "cpp"])
    };
    let main = b"#include <cstdio>\n#ifdef ONLINE_JUDGE\n\
        int main() { long long big = 1LL << 40; printf(\"%lld\", big); }\n#endif\n";
    assert_eq!(bundle(main).expect(0, &[]).stderr, "");
    bundle(b"int main() { for (int i : \"a\") return i; }").expect(1, &["does not build"]);
    let saved_as_gbk = b"int main() {}\n// \xd6\xd0\xce\xc4\n";
    bundle(saved_as_gbk).expect(1, &["main.cpp: ", "UTF-8"]);
}
