//! Tests the bundler on the kinds of code that users write.

use crate::common::{self, bundle, run, submitted_len, tool, Checkout, MAIN};

fn modules(bundle: &str) -> Vec<&str> {
    let lines = bundle.lines().map(|line| line.trim_start_matches("pub "));
    lines.filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(" {")).collect()
}

#[test]
fn every_style_of_import_takes_only_what_it_needs() {
    let checkout = Checkout::new("imports");
    for (import, function) in [
        ("", "shared::kmp::count"),
        ("", "::shared::kmp::count"),
        ("use shared::kmp::*;", "count"),
        ("use shared::*;", "kmp::count"),
        ("use shared::kmp::count as tally;", "tally"),
        ("use shared as lib;", "lib::kmp::count"),
        ("use shared::{kmp::{self as k}};", "k::count"),
        ("use {shared::kmp::count};", "count"),
        ("use shared::{self, kmp as _};", "shared::kmp::count"),
        ("use shared;", "shared::kmp::count"),
        ("extern crate shared;", "shared::kmp::count"),
        ("extern crate shared as lib;", "lib::kmp::count"),
    ] {
        let solve =
            format!("{import}\npub fn solve() -> usize {{ {function}(b\"aaa\", b\"aa\") }}");
        let main = format!(
            "#![allow(unused_imports)]\n{solve}\nmod inner {{\n{solve}\n}}\n\
             fn main() {{ print!(\"{{}}\", solve() + inner::solve()); }}"
        );
        assert_eq!(modules(&bundle(&checkout, &main, "4")), ["inner", "shared", "kmp"], "{import}");
    }
    let grouped = "use shared::{kmp::{count, fail}, views};\n\
        fn main() { print!(\"{}\", count(&fail(b\"aa\"), &views::prefix_function(b\"aa\"))); }";
    assert_eq!(modules(&bundle(&checkout, grouped, "1")), ["shared", "kmp", "views"]);
}

#[test]
fn module_files_come_along_and_tests_do_not() {
    let checkout = Checkout::new("modules");
    let write = |file, text| checkout.write(&MAIN.replace("main.rs", file), text);
    write(
        "helper.rs",
        "//! Docs.\n#![allow(unused)]\npub mod deep;\n#[test]\nfn lost() {}\n// The end",
    );
    write(
        "helper/deep/mod.rs",
        "use shared::kmp;\npub fn two() -> usize { kmp::fail(b\"aaa\")[3] }",
    );
    write("elsewhere.rs", "pub const TEXT: &str = \"a\n    b\";");
    let main = "#![allow(clippy::all)]\n//! Kept.\n#[cfg(test)]\nmod lost_file;\n/// Also kept.\nmod helper;\n\
        #[path = \"elsewhere.rs\"]\nmod other;\n\
        fn main() { print!(\"{}{}\", helper::deep::two(), other::TEXT); } // Kept too.\n\
        /// A lost comment.\n#[cfg(test)]\nmod tests { #[test] fn lost() { shared::views::next(b\"}\"); } }";
    let bundle = bundle(&checkout, main, "2a\n    b");
    assert!(bundle.starts_with("#![allow(clippy::all)]\n//! Kept.\n/// Also kept.\n"));
    assert!(bundle.contains("// Kept too.") && !bundle.contains("lost") && !bundle.contains("```"));
    assert_eq!(modules(&bundle), ["helper", "deep", "other", "shared", "kmp"]);
}

#[test]
fn strings_and_comments_are_not_code() {
    let main = r####"/* shared::kmp /* nested */ mod gone; */
fn main() {
    let (shared, quote): (u8, &'static [char]) = (1, &['"', '\'']); // shared::search
    print!("http://x shared::kmp \" {}{}{}", r#"" mod gone; // "#, quote[0], shared as u32);
}
"####;
    let prints = "http://x shared::kmp \" \" mod gone; // \"1";
    assert_eq!(bundle(&Checkout::new("strings"), main, prints), main);
}

#[test]
fn a_module_added_to_shared_needs_no_table() {
    let checkout = Checkout::new("added");
    let lib = checkout.read("shared/src/lib.rs")
        + "pub mod extra;\npub use self::extra::period as shortest;\n";
    checkout.write("shared/src/lib.rs", lib);
    let extra =
        "pub fn period(word: &[u8]) -> usize { word.len() - crate::kmp::fail(word)[word.len()] }";
    checkout.write("shared/src/extra.rs", extra);
    let bundle =
        bundle(&checkout, "fn main() { print!(\"{}\", shared::shortest(b\"ababa\")); }", "2");
    assert_eq!(modules(&bundle), ["shared", "kmp", "extra"]);
}

#[test]
fn a_crlf_checkout_gives_the_same_file() {
    let checkout = Checkout::new("crlf").unchecked();
    let clean = checkout.judge(&["bundle", "oj-3461"]).expect(0, &["mod shared"]).stdout;
    let library = common::files_under(&checkout.0.join("shared/src"));
    for file in library.into_iter().chain([checkout.0.join(MAIN)]) {
        let text = std::fs::read_to_string(&file).unwrap().replace("\r\n", "\n");
        std::fs::write(file, format!("\u{feff}{}", text.replace('\n', "\r\n"))).unwrap();
    }
    let ran = checkout.judge(&["bundle", "oj-3461", "-o", "out file.rs"]).expect(0, &[]);
    assert!(ran.stdout.is_empty() && checkout.read("out file.rs") == clean);
}

#[test]
fn says_what_a_judge_would_reject() {
    let checkout = Checkout::small("rejects");
    let bundle = |main: &str| {
        checkout.write(MAIN, main);
        checkout.judge(&["bundle", "oj-3461"])
    };
    assert_eq!(bundle("fn main() { 1 + \"\"; }").expect(1, &["error[E0277]"]).stdout, "");
    bundle("mod absent;\nfn main() {}").expect(1, &["absent.rs"]);
    let long = format!("fn main() {{ print!({:?}) }}", "x".repeat(50_000));
    bundle(&long).expect(0, &["warning: the bundle has 500", "limit is 50 KB"]);
    bundle(&format!("fn main() {{{}}}", "\n".repeat(25_000))).expect(0, &["has 50014 bytes"]);
    bundle(&format!("// Source limit: 1 KB\nfn main() {{{}}}", " ".repeat(1000)))
        .expect(1, &["has 1037 bytes", "limit of 1024"]);
    bundle("fn main() { print!(env!(\"CARGO_PKG_NAME\")) }").expect(1, &["CARGO_PKG_NAME"]);
    bundle("fn main() { print!(\"{:?}\", option_env!(\"CARGO_PKG_NAME\")) }").expect(0, &[]);
    checkout.write("one two.rs", "12");
    for include in ["include", "include_str", "include_bytes"] {
        let file = checkout.0.join("one two.rs");
        bundle(&format!("fn main() {{ let _ = {include}!({file:?}); }}"))
            .expect(1, &["one two.rs, which a judge does not have"]);
    }
    bundle("fn main() { u8::try_from(1).unwrap(); }").expect(0, &["warning", "--edition 2015"]);
}

#[test]
fn modules_are_found_as_rustc_finds_them() {
    let checkout = Checkout::new("module kinds");
    let write = |file, text| checkout.write(&MAIN.replace("main.rs", file), text);
    write("gen.rs", "#[path = \"beside.rs\"] pub mod beside; pub mod r#try;");
    write("beside.rs", "pub const N: u8 = 1;");
    write("gen/try.rs", "pub const N: u8 = 2;");
    write("some where/deep.rs", "pub const N: u8 = 3;");
    write("raw.rs", "pub const N: u8 = 4;");
    let main = r##"
        macro_rules! twice { () => { shared::kmp::count(b"aaa", b"aa") }; }
        macro_rules! wrap { ($item:item) => { mod wrapped { $item } }; }
        wrap!(pub fn one() -> usize { shared::kmp::fail(b"aa")[2] });
        mod r#gen;
        #[cfg(feature = "local")] mod debug;
        #[path = "some where"] mod inline { pub mod deep; pub fn two() -> usize { twice!() } }
        #[path = r#"raw.rs"#] mod other;
        fn main() {
            print!("{}{}{}{}", r#gen::beside::N, r#gen::r#try::N, inline::deep::N, other::N);
            print!(" {}{}", inline::two(), wrapped::one());
        }"##;
    bundle(&checkout, main, "1234 21");
}

#[test]
fn names_what_it_does_not_support() {
    let checkout = Checkout::new("unsupported");
    let refused = |main: &str, cause: &str| {
        checkout.write(MAIN, main);
        checkout.judge(&["bundle", "oj-3461"]).expect(1, &[cause]);
    };
    let forbidding = "#![forbid(unsafe_code)] fn main() { shared::run(|_, _| Ok(())) }";
    refused(forbidding, "`#![forbid(unsafe_code)]` covers the library too");
    refused("#[cfg_attr(unix, path = \"a.rs\")] mod b; fn main() {}", "`cfg_attr` with a path");
    checkout.write("problems/oj-3461/src/lib.rs", "pub fn solve() {}");
    refused("fn main() { oj_3461::solve() }", "own lib.rs is not bundled");
}

#[test]
fn a_third_party_crate_is_named_and_a_typing_mistake_is_not() {
    let checkout = Checkout::with_solution("", "");
    checkout.write("vendored/Cargo.toml", "[package]\nname = \"big-num-rs\"\nversion = \"0.1.0\"");
    checkout.write("vendored/src/lib.rs", "");
    let manifest = "problems/own/Cargo.toml";
    checkout
        .write(manifest, checkout.read(manifest) + "big-num-rs = { path = \"../../vendored\" }");
    let bundle = |main: &str| {
        checkout.write(common::OWN, main);
        checkout.judge(&["bundle", "own"])
    };
    let note = "a bundle can use only `std` and `shared`";
    bundle("use rand::Rng; fn main() {}")
        .expect(1, &["note: the code uses the crate `rand`,", note]);
    bundle("fn main() { rand::random::<u8>(); }").expect(1, &["uses the crate `rand`,", note]);
    bundle("fn main() { big_num::one(); }").expect(1, &["uses the crate `big_num`,", note]);
    assert!(!bundle("use std::nothing; fn main() { io::stdin(); }")
        .expect(1, &[])
        .stderr
        .contains(note));
}

#[test]
fn the_library_is_minified_only_when_room_is_short() {
    let checkout = Checkout::new("packing");
    let padded = |bytes| {
        let solve = "shared::run(|_, out| Ok(out.line(shared::kmp::fail(b\"\")[0] as _)))";
        let main = format!("fn main() {{ {solve} }}  //{}\n", "x".repeat(bytes));
        let bundled = bundle(&checkout, &main, "0\n");
        assert!(
            bundled.starts_with(&main)
                && bundled.contains("\n/// `fail[i]` is the length of the longest border")
        );
        bundled
    };
    let room = 50_000 - submitted_len(&padded(0));
    let [full, minified] = [room, room + 1].map(padded);
    assert!(
        submitted_len(&full) == 50_000 && full.contains("SAFETY") && !full.contains("is minified")
    );
    let after_snippet = minified.split_once("} // mod kmp\n").unwrap().1;
    assert!(minified.contains("is minified") && after_snippet.matches("//").count() == 1);
    assert!(after_snippet.replace('\n', " ").contains("pub fn line(&mut self,number:u64){"));
}

#[test]
fn the_snippet_is_minified_only_if_that_makes_the_bundle_fit() {
    let checkout = Checkout::new("last resort").unchecked();
    let padded = |bytes| {
        checkout.write(
            MAIN,
            format!("fn main() {{ shared::kmp::fail(b\"\"); }} //{}", "x".repeat(bytes)),
        );
        checkout.judge(&["bundle", "oj-3461"]).expect(0, &["is minified"]).stdout
    };
    assert!(submitted_len(&padded(49_000)) <= 50_000);
    assert!(padded(50_000).contains("the longest border"));
}

#[test]
fn a_bundle_that_is_too_large_names_its_largest_modules() {
    let checkout = Checkout::small("largest").unchecked();
    for (module, len) in [("small", 20_000), ("large", 40_000), ("unused", 60_000)] {
        checkout.add_to_library(module, &format!("pub const A: &str = {:?};", "a".repeat(len)));
    }
    checkout.write(MAIN, "fn main() { let _ = [shared::small::A, shared::large::A]; }");
    // Each module also has 31 bytes of code, as in `mod large{pub const A:&str="";}`.
    let listed = "modules in it are `large` (40031 bytes), `small` (20031 bytes)\n";
    checkout.judge(&["bundle", "oj-3461"]).expect(0, &["limit is 50 KB", listed]);
}

#[test]
fn our_bundles_leave_room_and_the_plain_ones_are_short() {
    let checkout = Checkout::new("room").unchecked();
    let bundled = |main: String| {
        checkout.write(MAIN, main);
        let ran = checkout
            .judge(&["bundle", "oj-3461"])
            .expect(0, &["is the length of the longest border"]);
        assert!(ran.stderr.is_empty() && ran.stdout.is_ascii() && !ran.stdout.contains("```"));
        assert!(!ran.stdout.contains("spawn"), "some judges forbid threads");
        ran.stdout
    };
    for problem in common::PROBLEMS {
        let folder = common::repository().join("problems").join(problem);
        let read = |file| std::fs::read_to_string(folder.join(file)).unwrap();
        let users_own = "// Twenty bytes. ..\n".repeat(400);
        assert!(submitted_len(&bundled(read("src/main.rs") + &users_own)) <= 50_000, "{problem}");
        let plain = bundled(read("src/plain.rs"));
        assert!(plain.lines().count() <= common::MOST_PLAIN_LINES, "{problem}");
        assert!(!plain.contains("unsafe") && !plain.contains("fn line(&mut self)"), "{problem}");
        assert_eq!(modules(&plain), ["shared", "kmp", "stdio"]);
    }
}

#[test]
#[cfg(unix)]
fn copies_with_the_first_tool_that_works() {
    let checkout = Checkout::new("clipboard");
    let copy = || {
        let mut judge = checkout.command(tool());
        run(judge
            .args(["bundle", "oj-3461", "--lang=cpp", "--copy"])
            .env("PATH", checkout.0.join("bin")))
    };
    copy().expect(1, &["none of pbcopy, wl-copy, xclip, xsel, clip.exe is installed"]);
    let port = checkout.read("problems/oj-3461/main.cpp");
    checkout.write("problems/oj-3461/main.cpp", "//\u{4e2d}");
    checkout.script("bin/clip.exe", "PATH=/bin:/usr/bin cat > clipboard");
    copy().expect(0, &[]);
    assert_eq!(std::fs::read(checkout.0.join("clipboard")).unwrap(), b"\xff\xfe/\0/\0\x2d\x4e");
    checkout.script("bin/pbcopy", "echo $LC_ALL > clipboard; read -r line || :");
    copy().expect(0, &[]);
    assert!(checkout.read("clipboard").ends_with(".UTF-8\n"));
    for tool in ["bin/clip.exe", "bin/pbcopy"] {
        std::fs::remove_file(checkout.0.join(tool)).unwrap();
    }
    checkout.write("problems/oj-3461/main.cpp", port);
    checkout.script("bin/wl-copy", "exit 3");
    copy().expect(1, &["wl-copy failed"]);
    checkout.script("bin/xsel", "PATH=/bin:/usr/bin cat > clipboard");
    assert_eq!(copy().expect(0, &["copied"]).stdout, "");
    assert_eq!(
        checkout.read("clipboard"),
        checkout.read("problems/oj-3461/main.cpp").replace('\r', "")
    );
}
