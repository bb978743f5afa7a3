//! Tests that a bundle contains every item that the solution can use, and few other items.

use crate::common::{self, bundle, Checkout};

#[track_caller]
fn assert_holds(bundle: &str, kept: &[&str], dropped: &[&str]) {
    kept.iter().for_each(|item| assert!(bundle.contains(item), "no {item} in:\n{bundle}"));
    dropped.iter().for_each(|item| assert!(!bundle.contains(item), "{item} in:\n{bundle}"));
}

#[test]
fn a_method_brings_no_function_and_a_variable_no_module() {
    let main = r#"fn main() {
        let (lines, input) = ("a\na".lines().count(), Some(1).and(Some(2)));
        print!("{}", lines + input.unwrap() + shared::kmp::fail(b"aa")[2]);
    }"#;
    let bundle = bundle(&Checkout::new("std names"), main, "5");
    assert_holds(&bundle, &["fn fail", "fn step"], &["fn starts", "fn count", "Output", "Vector"]);
}

#[test]
fn a_call_with_an_argument_keeps_no_method_that_takes_only_self() {
    let checkout = Checkout::small("arguments");
    checkout.add_to_library(
        "pair",
        "pub struct Source; impl Source { pub fn line(&self) -> &'static str { \"read\" } }
        pub struct Sink; impl Sink { pub fn line(&self, text: &str) { print!(\"{}\", text) } }",
    );
    let bundled = |call: &str, prints| {
        let main = format!(
            "#![allow(unused)] use shared::pair::*;
            fn main() {{ let source = Source; Sink.line({{ {call} }}) }}"
        );
        bundle(&checkout, &main, prints)
    };
    assert_holds(&bundled("\"text\"", "text"), &["fn line(&self, text"], &["fn line(&self)"]);
    // A second attempt with the whole library would print a note, which `bundle` does not allow.
    for call in [
        "source.line()",
        "Source::line(&source)",
        "source.line(#[cfg(any())] 1)",
        "macro_rules! m { ($it:ident.$f:ident($x:tt)) => { $it.$f() } } m!(source.line(1))",
        "macro_rules! m { ($($x:tt)*) => { vec![source.line($($x)*)][0] } } m!()",
    ] {
        bundled(call, "read");
    }
}

#[test]
fn no_method_of_the_library_comes_without_its_type() {
    let checkout = Checkout::new("all names");
    let mut names = std::collections::BTreeSet::new();
    for file in common::files_under(&checkout.0.join("shared/src")) {
        let source = std::fs::read_to_string(file).unwrap();
        let after_fn = source.split(" fn ").skip(1);
        names.extend(after_fn.filter_map(|rest| Some(rest.split_once(['(', '<'])?.0.to_string())));
    }
    assert!(names.len() > 50);
    let methods: String =
        names.iter().flat_map(|it| ["fn ", it, "(self) -> Own { self } "]).collect();
    let calls: String = names.iter().flat_map(|name| [".", name, "()"]).collect();
    let main = format!(
        "struct Own; impl Own {{ {methods} }}
        fn main() {{ Own{calls}; print!(\"{{}}\", shared::kmp::fail(b\"aa\")[2]) }}"
    );
    assert_eq!(bundle(&checkout, &main, "1").matches("} // mod ").count(), 2);
}

#[test]
fn calls_that_name_nothing_keep_their_items() {
    let checkout = Checkout::new("nameless");
    checkout.add_to_library(
        "extra",
        r#"use std::{fmt, ops};
        const WIDTH: usize = 2;
        const MARK: char = '!';
        pub struct Count(pub u8);
        pub struct Unused;
        pub struct Fault;
        pub struct Sink;
        fn one() -> u8 { 1 }
        impl ops::Add for Count { type Output = u8; fn add(self, it: Count) -> u8 { self.0 + it.0 } }
        impl Iterator for Count {
            type Item = u8;
            fn next(&mut self) -> Option<u8> { self.0 = self.0.checked_sub(one())?; Some(self.0) }
        }
        impl fmt::Display for Count {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "{:WIDTH$}{MARK}", self.0) }
        }
        impl From<fmt::Error> for Fault { fn from(_: fmt::Error) -> Fault { Fault } }
        impl Drop for Sink { fn drop(&mut self) { print!(" end") } }
        impl Drop for Unused { fn drop(&mut self) { print!("never") } }
        impl Sink { pub fn write_fmt(&self, text: fmt::Arguments) { print!("{text}") } }"#,
    );
    let main = r#"use shared::extra::*;
        fn fails() -> Result<(), Fault> { Err(std::fmt::Error)? }
        fn main() {
            let sink = Sink;
            for left in Count(2) { write!(sink, "{left}"); }
            write!(sink, "{}{} {}", Count(1) + Count(2), Count(4), fails().is_err());
        }"#;
    assert_holds(&bundle(&checkout, main, "103 4! true end"), &[], &["Unused", "never"]);
}

#[test]
fn a_users_library_file_may_extend_our_types() {
    let checkout = Checkout::new("extensions");
    checkout.add_to_library(
        "show",
        "use super::output::Output;
        pub trait Show { fn show(&mut self, flag: bool); }
        impl Show for Output { fn show(&mut self, flag: bool) { self.line(flag as u64) } }",
    );
    checkout.add_to_library(
        "more",
        "use std::fmt::Write;
        impl super::input::Input {
            pub const TWO: u64 = 2;
            pub fn is_done(&mut self) -> bool { self.number(\"n\").is_err() }
            pub fn never(&self) {}
        }
        impl Write for crate::output::Output {
            fn write_str(&mut self, text: &str) -> std::fmt::Result { Ok(self.text(text)) }
        }",
    );
    for import in ["Show", "Show as _", "*"] {
        let main = format!(
            "use shared::show::{import}; use std::fmt::Write;
            fn main() {{ shared::run(|input, output| {{
                output.show(input.is_done());
                output.line(shared::input::Input::TWO);
                Ok(output.write_str(\"end\").unwrap())
            }}) }}"
        );
        assert_holds(&bundle(&checkout, &main, "1\n2\nend"), &[], &["fn never"]);
    }
}

/// The contest library's macros mention `Output`, `Result` and `new`, which are also names in our
/// library.
#[test]
fn a_contest_library_adds_nothing_to_our_bundles() {
    let checkout = Checkout::new("beside ours").unchecked();
    let bundled = || checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout;
    let alone = bundled();
    let contest = include_str!("fixtures/contest_library.rs").replacen("//!", "//", 1);
    checkout.write("shared/src/lib.rs", checkout.read("shared/src/lib.rs") + &contest);
    assert!(bundled() == alone);
}

#[test]
fn what_macros_define_or_name_is_kept() {
    let checkout = Checkout::new("macros");
    checkout.add_to_library(
        "made",
        "macro_rules! constant { ($name:ident) => { pub fn $name() -> usize { helper() } } }
        fn helper() -> usize { use crate::kmp::{self as snippet}; snippet::count(b\"aa\", b\"a\") }
        constant!(two);",
    );
    bundle(&checkout, "fn main() { print!(\"{}\", shared::made::two()) }", "2");
    checkout.add_to_library(
        "types",
        "macro_rules! declare { ($it:ident) => { pub struct $it; impl $it { pub fn new() -> u8 { 3 } } } }
        declare!(Made);",
    );
    let main = "fn main() { print!(\"{}\", shared::types::Made::new()) }";
    assert_holds(&bundle(&checkout, main, "3"), &[], &["mod search", "mod input", "mod kmp"]);
    let main = r#"macro_rules! call { ($f:ident) => { shared::kmp::$f(b"ab", b"b") } }
        fn main() { print!("{:?}", call!(find)) }"#;
    assert_holds(&bundle(&checkout, main, "Some(2)"), &[], &["helper", "Matcher"]);
}
