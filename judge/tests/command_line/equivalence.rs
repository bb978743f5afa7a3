//! Tests that a bundle prints the same output as cargo's build, whatever code the user has added to
//! `shared`.

use crate::common::{bundle, run, Checkout, MAIN};

const CONTEST: &str = include_str!("fixtures/contest_library.rs");

/// A checkout whose library is the snippet and `source`.
pub fn with_library(source: &str) -> Checkout {
    let checkout = Checkout::new("meaning");
    checkout.write("shared/src/lib.rs", format!("#![allow(warnings)]\n{source}\npub mod kmp;"));
    let library = "--edition=2021 --crate-type=lib --crate-name=shared shared/src/lib.rs";
    run(checkout.command("rustc").args(library.split(' '))).expect(0, &[]);
    checkout
}

/// Checks that the binary and the bundle both print `prints`, and that bundling gives no warning or
/// note. Returns the bundle.
#[track_caller]
pub fn agree(checkout: &Checkout, main: &str, prints: &str) -> String {
    let bundled = bundle(checkout, &format!("#![allow(warnings)]\n{main}"), prints);
    let binary = ["--edition=2021", "--extern=shared=libshared.rlib", "-obinary", MAIN];
    run(checkout.command("rustc").args(binary)).expect(0, &[]);
    assert_eq!(run(&mut checkout.command(checkout.0.join("binary"))).stdout, prints);
    bundled
}

/// Like `agree`, for a solution that prints one expression.
#[track_caller]
fn agree_on(library: &str, expression: &str, prints: &str) -> String {
    let main = format!("use shared::own::*; fn main() {{ print!(\"{{}}\", {expression}) }}");
    agree(&with_library(library), &main, prints)
}

#[test]
fn a_contest_library() {
    let checkout = with_library(CONTEST);
    let main = r#"use shared::prelude::*;
        fn main() {
            let sums = SegTree::<Sum>::new(&[Mint::from(9), Mint::from(2).pow(3) - 1]);
            let most = SegTree::<Max>::new(&[3, 1200, 7, 5]).all();
            let sorted = BTreeSet::from([most.digits(), max!(1, 9, 2), b"ab".bytes().count()]);
            print!("{}, {}", sums.all() * 2, sorted.iter().joined());
        }"#;
    assert!(!agree(&checkout, main, "6 mod 13, 2 4 9").contains("never_called"));
    let main =
        "use shared::segtree::*; fn main() { print!(\"{}\", SegTree::<Max>::new(&[4]).all()) }";
    assert!(!agree(&checkout, main, "4").contains("struct Sum"));
    checkout.write("shared/src/lib.rs", checkout.read("shared/src/lib.rs") + "\npub mod stdio;\n");
    let plain = checkout.judge(&["bundle", "oj-3461", "--plain"]).expect(0, &[]).stdout;
    assert_eq!(plain.matches("} // mod ").count(), 3, "only the snippets:\n{plain}");
}

#[test]
fn each_way_to_import_an_exported_macro() {
    let checkout = with_library(CONTEST);
    for (at_root, in_module, name) in [
        ("", "", "shared::chmax"),
        ("use shared::chmax;", "use super::*;", "chmax"),
        ("use shared::*;", "use shared::prelude::*;", "chmax"),
        ("use shared::{chmax as raise};", "use shared::chmax as raise;", "raise"),
        ("#[macro_use] extern crate shared;", "", "chmax"),
        ("#[macro_use(chmax)] extern crate shared;", "use shared::prelude::*;", "chmax"),
    ] {
        let solve = format!("pub fn solve() -> u8 {{ let mut x = 1; {name}!(x, 4); x }}");
        let main = format!(
            "{at_root} {solve} mod inner {{ {in_module} {solve} }}
            fn main() {{ print!(\"{{}}\", solve() + inner::solve()) }}"
        );
        agree(&checkout, &main, "8");
    }
}

#[test]
fn a_solution_may_have_its_own_macro_of_an_exported_name() {
    let main = "use shared::segtree::*; macro_rules! chmax { () => { 1 } }
        fn main() { print!(\"{}\", SegTree::<Max>::new(&[4, 6]).all() + chmax!()) }";
    agree(&with_library(CONTEST), main, "7");
}

#[test]
fn a_macro_stays_on_its_own_side() {
    let checkout = with_library(
        r#"pub mod early { pub fn early() -> String { format!("std") } }
        #[macro_use] pub mod input {
            #[macro_export] macro_rules! format { ($text:expr) => { String::from("library") } }
            #[macro_export] macro_rules! input { () => { crate::OWN + shared::input::one() } }
            #[cfg(windows)] #[macro_export] macro_rules! absent { () => {} }
            pub use input as read;
            pub fn one() -> u8 { 1 }
        }
        macro_rules! dbg { ($item:expr) => { 0 } }
        pub mod late { pub fn late() -> String { format!("std") + &dbg!(1).to_string() } }"#,
    );
    let main = |start: &str| {
        format!(
            r#"{start} use shared::input; const OWN: u8 = 6;
            fn main() {{
                #[cfg(windows)] shared::absent!();
                print!("{{}} {{}} {{}} ", shared::early::early(), shared::late::late(), format!("std"));
                print!("{{:?}}", [input!(), input::read!(), dbg!(1)]);
            }}"#
        )
    };
    agree(&checkout, &main(""), "std library0 std [7, 7, 1]");
    agree(&checkout, &main("#[macro_use] extern crate shared;"), "std library0 library [7, 7, 1]");
    let own = r#"macro_rules! format { ($text:expr) => { String::from("own") } }"#;
    agree(&checkout, &main(own), "std library0 own [7, 7, 1]");
}

/// If the bundle loses the `Display` impl of `Padded`, `Deref` makes it print the inner value
/// instead. The output is then wrong, but there is no compile error.
const PADDED: &str = "pub struct Padded<T>(pub T);
    impl<T> std::ops::Deref for Padded<T> { type Target = T; fn deref(&self) -> &T { &self.0 } }";
const PADS: &str = r#"{
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { write!(f, "{:04}", self.0) }
}"#;

#[test]
fn an_impl_counts_wherever_it_hides() {
    for hidden in [
        "trait Int: Display {} impl Int for u8 {} impl<T: Int> Display for Padded<T> PADS",
        "struct T; impl<T: Display> Display for Padded<T> PADS",
        "mod unused { pub trait Display {} } impl Display for Padded<u8> PADS",
        "type Byte = Padded<u8>; use self::Byte as Same; impl Display for Same PADS",
        "macro_rules! show { () => { impl Display for Padded<u8> PADS } } show!();",
        "macro_rules! alias { ($it:ident) => { type $it = Padded<u8>; } } alias!(Byte);
            mod deeper { use super::*; impl Display for Byte PADS }",
        "trait Of { type It; } impl Of for u8 { type It = Padded<u8>; }
            impl Display for <u8 as Of>::It PADS",
        "macro_rules! it { () => { Padded<u8> } } macro_rules! apply { ($f:ident) => { $f!(impl); } }
            macro_rules! show { (impl) => { impl Display for it!() PADS } } apply!(show);",
        "fn never() { impl Display for Padded<u8> PADS }",
        "macro_rules! show { ($it:ty) => { impl Display for $it PADS } }
            fn never() { show!(Padded<u8>); }",
        "const _: () = { impl Display for Padded<u8> PADS };",
        "macro_rules! outer { () => { struct Own; impl Clone for Own { fn clone(&self) -> Own {
            type Byte = Padded<u8>; impl Display for Byte PADS Own } } } } outer!();",
        "#[macro_export] macro_rules! show { () => { impl Display for Padded<u8> PADS } }
            use crate::show as other; fn never() { other!(); }",
    ] {
        let hidden = hidden.replace("PADS", PADS);
        let library = format!(
            "pub mod own {{ {PADDED} }}
            mod unnamed {{ use crate::own::*; use std::fmt::*; {hidden} }}"
        );
        agree_on(&library, "Padded(7u8).to_string()", "0007");
    }
}

#[test]
fn a_type_may_come_from_a_macro_that_another_is_given() {
    let library = format!(
        "macro_rules! declare {{ ($it:ident) => {{ pub struct $it(pub u8); }} }}
        macro_rules! apply {{ ($other:ident, $it:ident) => {{ $other!($it); }} }}
        pub mod own {{ apply!(declare, Padded); }}
        mod unnamed {{ impl std::fmt::Display for crate::own::Padded {PADS} }}"
    );
    agree_on(&library, "Padded(7)", "0007");
}

#[test]
fn no_item_joins_a_comment() {
    let loud = r#"impl Drop for Guard { fn drop(&mut self) { print!("dropped ") } }"#;
    for line in [
        "pub fn one() -> u8 { 1 } // note",
        "pub use self::m::*; mod m { pub fn one() -> u8 { 1 } }",
    ] {
        let library =
            format!("pub mod own {{ pub struct Guard; {line}\npub fn unused() {{}} {loud}\n}}");
        agree_on(&library, "{ drop(Guard); one() }", "dropped 1");
    }
    let constants = "pub mod own {
        pub const P: u8 = 7; // prime
        pub const A: u8 = 1; pub const B: u8 = 2; /// Of `C`.
        pub const C: u8 = 3;
    }";
    agree_on(constants, "P + B", "9");
}

#[test]
fn a_group_of_imports_is_dropped_as_a_whole() {
    let library = "pub mod ds { pub struct Bit; pub struct Dsu; } pub mod empty {}
        pub mod math { pub fn one() -> u8 { 1 } }
        pub mod own { pub use crate::{ds::{Bit, Dsu}, math::one}; use crate::empty::{}; }";
    assert!(!agree_on(library, "one()", "1").contains("mod ds"));
}

#[test]
fn an_exported_macro_is_under_the_conditions_around_it() {
    let checkout = with_library(
        "#[cfg(debug_assertions)] mod local { #[macro_export] macro_rules! mode { () => { 1 } } }
        mod outer { mod judged {
            #![cfg(not(debug_assertions))]
            #[macro_export] macro_rules! mode { () => { 1 } }
        } }
        #[cfg(windows)] mod absent { #[macro_export] macro_rules! never { () => {} } }",
    );
    let main = r#"fn main() { #[cfg(windows)] shared::never!(); print!("{}", shared::mode!()) }"#;
    agree(&checkout, main, "1");
}

#[test]
fn an_extern_crate_is_known_in_every_module() {
    let checkout = with_library(
        "#[macro_use] extern crate alloc; extern crate self as lib;
        pub fn one() -> usize { 1 }
        pub mod own { use alloc::vec::Vec; pub fn two() -> Vec<usize> { alloc::vec![lib::one(); 2] } }",
    );
    for start in ["", "extern crate alloc;"] {
        let main = format!("{start} fn main() {{ print!(\"{{:?}}\", shared::own::two()) }}");
        agree(&checkout, &main, "[1, 1]");
    }
    agree(&checkout, "use std::alloc; fn main() { print!(\"{}\", shared::one()) }", "1");
}

#[test]
fn a_method_is_not_lost_to_another_of_the_same_name() {
    let checkout = with_library(
        "pub mod own {
            macro_rules! point {
                ($it:ident) => { #[derive(PartialEq, Eq, PartialOrd, Ord)] pub struct $it(pub u8); };
            }
            point!(Point);
        }
        mod unnamed {
            impl crate::own::Point {
                pub fn max(self, other: Self) -> Self { Self(self.0 + other.0) }
                pub(crate) fn min(self, _: Self) -> Self { Self(99) }
            }
        }",
    );
    let main =
        |body| format!("use shared::own::Point; fn main() {{ {body}; print!(\"{{}}\", it.0) }}");
    for (body, prints) in [
        ("let it = vec![Point(1), Point(2)].into_iter().reduce(Point::max).unwrap()", "3"),
        ("macro_rules! call { ($f:ident) => { Point(1).$f(Point(2)) } } let it = call!(max)", "3"),
        ("let it = Point(1).min(Point(2))", "1"),
    ] {
        agree(&checkout, &main(body), prints);
    }
}

#[test]
fn an_import_may_be_a_trait_of_std() {
    let library = r#"
        mod unused { pub trait Read {} }
        mod io { pub use std::io::*; }
        pub mod own {
            use crate::io::Read;
            use std::collections::*;
            pub fn first() -> bool { BTreeSet::from([1]).len() == 1 && b"a"[..].bytes().count() == 1 }
        }"#;
    agree_on(library, "first()", "true");
}

#[test]
fn the_linker_needs_no_name() {
    let library = r#"
        pub mod own { pub static mut USED: bool = false; }
        mod unnamed {
            use std::alloc::*;
            struct Noting;
            unsafe impl GlobalAlloc for Noting {
                unsafe fn alloc(&self, it: Layout) -> *mut u8 { crate::own::USED = true; System.alloc(it) }
                unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
            }
            #[global_allocator] static ALLOCATOR: Noting = Noting;
        }"#;
    agree_on(library, "{ drop(vec![1]); unsafe { USED } }", "true");
}

/// Each function calls the function before it. A pruner that made repeated passes over the library
/// would need thousands of passes here.
#[test]
fn modules_that_all_import_each_other() {
    let mut library = String::from("pub mod own { pub use crate::*; pub fn f0() -> u32 { 0 } }");
    library += "pub use self::own::f0;";
    for module in 0..12 {
        library += &format!("pub use self::m{module}::*; mod m{module} {{ use super::*;");
        for n in 250 * module..250 * (module + 1) {
            library += &format!("pub fn f{}() -> u32 {{ f{n}() + 1 }}", n + 1);
        }
        library += "}";
    }
    let bundled = agree_on(&library, "f1000()", "1000");
    assert!(!bundled.contains("f1001"));
}

#[test]
fn minifying_keeps_every_token() {
    let library = r##"pub mod own {
        macro_rules! quote { ($($it:tt)*) => { stringify!($($it)*) } }
        pub fn quoted() -> &'static str { quote!(a + b) }
        pub fn all<'a>(x: &'a &'a i32) -> String {
            let pair: (::std::vec::Vec<Vec<u8> >, (u8, u8)) = (vec![], (1, 2)); // A comment.
            let tail = pair.1 .1;
            let found = 'outer: loop { break 'outer 1 < -**x || 6 / **x == 2 & &3 };
            let whole = if 1. < 2. { 1 .max(2) } else { 0 } as/* here too */u8;
            format!("{tail} {found} {whole} {}", r#" a  "b" // "#)
        }
    }"##;
    let padded = library.replace("pub fn all", &format!("// {}\npub fn all", "x".repeat(50_000)));
    let bundled = agree_on(&padded, "all(&&3) + quoted()", "2 true 2  a  \"b\" // a + b");
    assert!(bundled.contains("is minified") && !bundled.contains("A comment"));
}

#[test]
fn documentation_from_a_file_is_left_out() {
    let library = r#"pub mod own {
        #![doc = include_str!("../Cargo.toml")]
        #[cfg_attr(all(), inline, doc = concat!("See ", std::include_str!("../Cargo.toml")))]
        #[doc = "kept"] pub fn one() -> u8 { 1 }
    }"#;
    let bundle = agree_on(library, "one()", "1");
    assert!(
        !bundle.contains("include_str") && bundle.contains("inline") && bundle.contains("kept")
    );
}

#[test]
fn a_macro_whose_crate_would_change_its_meaning_is_refused() {
    let checkout = with_library(
        "#[macro_export] macro_rules! modulus { () => { crate::MOD } }
        const MOD: u8 = 7;
        pub fn own_modulus() -> u8 { modulus!() }",
    );
    checkout.write(MAIN, "const MOD: u8 = 1; fn main() { let _ = (MOD, shared::own_modulus()); }");
    checkout.judge(&["bundle", "oj-3461"]).expect(1, &["`modulus!`", "write `$crate::`"]);
}

#[test]
fn the_whole_library_is_tried_before_giving_up() {
    let checkout = with_library("pub mod own { pub fn seven() -> u8 { 7 } }");
    let main = "macro_rules! from { ($($part:ident)*) => { shared::$($part)::*() } }
        fn main() { print!(\"{}\", from!(own seven)) }";
    checkout.write(MAIN, main);
    checkout.judge(&["bundle", "oj-3461"]).expect(0, &["seemed unused: error[E0433]", "fn seven"]);
    checkout.write(MAIN, "fn main() {\n    shared::own::eight();\n}");
    let ran = checkout.judge(&["bundle", "oj-3461"]).expect(1, &["main.rs:2:"]);
    let kept = ran.stderr.trim_end().rsplit_once("is saved as ").unwrap().1;
    assert_eq!(checkout.read(kept).lines().nth(1), Some("    shared::own::eight();"));
}
