//! A library module that the solution does not use must not change the bundle, unless the module
//! can change what the program does.

use crate::common::{repository, Checkout, MAIN};
use crate::equivalence::{agree, with_library};

#[test]
fn a_self_contained_module_adds_nothing() {
    let checkout = Checkout::new("self-contained").unchecked();
    checkout
        .write(MAIN, std::fs::read(repository().join("problems/luogu-p3375/src/main.rs")).unwrap());
    let bundle = || checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout;
    let (alone, library) = (bundle(), checkout.read("shared/src/lib.rs"));
    // Each of these modules would be kept in part, because our library has a type named `Table`.
    assert!(alone.contains("struct Table"));
    let clash = "pub trait Table {} impl<S: Table> Table for &mut S {}";
    let contents = [
        "",
        "macro_rules! alias { ($n:ident: $($b:tt)*) => { pub trait $n: $($b)* {} impl<T: $($b)*> $n for T {} } }
            alias!(U: std::ops::Add<Output = Self> + Sized);",
        "pub(crate) mod a { pub(super) fn f() { super::g(); crate::SELF::g(); super::super::SELF::g() } }
            fn g() {} mod b { use super::*; use crate::{SELF::a, SELF::g}; }",
        "#[macro_export] macro_rules! own { () => { $crate::SELF::f(); $crate::own!() } } fn f() {}
            mod inner { use crate::own; }",
        "macro_rules! integers { ($($t:ty),*) => { impl Table for Output {} } } struct Output; integers!();",
        "pub trait Matcher { fn word(&self) {} } mod search { pub struct S; } use search::S;",
        "macro_rules! input { () => {} } pub(crate) use input; use std::error; use error::Error;",
        "macro_rules! later { () => {} } later!(); fn f(include: bool) { assert!(include) }",
        "#[macro_export] macro_rules! define { ($n:ident) => { macro_rules! $n { () => {} } } }
            macro_rules! later { () => {} } later!();",
    ];
    let module = |(index, content): (usize, &&str)| {
        format!(
            "pub mod far{index} {{ {clash} {} }}\n",
            content.replace("SELF", &format!("far{index}"))
        )
    };
    let modules: String = contents.iter().enumerate().map(module).collect();
    checkout.write(
        "shared/src/lib.rs",
        library + &modules + "#[macro_use] mod last { macro_rules! later { () => {} } }",
    );
    let larger = bundle();
    assert!(larger == alone, "{}", larger.rsplit("mod vector").next().unwrap());
}

/// In each module, the only sign of the `impl` for an outside type is one way of reaching that type.
#[test]
fn a_module_that_reaches_outside_is_kept() {
    let modules = [
        "mod NAME { impl Drop for crate::TYPE BODY }",
        "mod NAME { use super::*; impl Drop for TYPE BODY }",
        "mod NAME { use crate::{NAME::{self as same}, TYPE}; impl Drop for TYPE BODY }",
        "mod NAME { mod inner { impl Drop for super::super::TYPE BODY } }",
        "mod NAME { use crate as root; impl Drop for root::TYPE BODY }",
        "mod NAME { extern crate self as root; impl Drop for root::TYPE BODY }",
        "extern crate self as me; mod NAME { impl Drop for me::TYPE BODY }",
        "mod NAME { #[macro_use] mod inner { macro_rules! m { () => { impl Drop for super::TYPE BODY } } } m!(); }",
        "macro_rules! at_root { () => { impl Drop for crate::TYPE BODY } } mod NAME { at_root!(); }",
        "#[macro_export] macro_rules! renamed { () => { impl Drop for $crate::TYPE BODY } }
            mod NAME { use crate::renamed as r; r!(); }",
        "#[macro_use] mod a { macro_rules! lent { () => { impl Drop for TYPE BODY } } }
            mod NAME { use crate::TYPE; lent!(); }",
        "mod b { macro_rules! imported { () => { impl Drop for TYPE BODY } } pub(crate) use imported; }
            mod NAME { use crate::{b::imported, TYPE}; imported!(); }",
        "macro_rules! given { () => { impl Drop for crate::TYPE BODY } }
            mod NAME { macro_rules! apply { ($f:ident) => { $f!(); } } apply!(given); }",
        "mod NAME { #[macro_export] macro_rules! TYPE { () => {} } use crate::TYPE; impl Drop for self::TYPE BODY }",
    ];
    let (mut library, mut main, mut prints) = (String::new(), String::new(), String::new());
    for (index, module) in modules.iter().enumerate() {
        let module = format!("pub struct TYPE; {module}\n").replace("NAME", &format!("far{index}"));
        let body = format!("{{ fn drop(&mut self) {{ print!(\"{index} \") }} }}");
        library += &module.replace("TYPE", &format!("Guard{index}")).replace("BODY", &body);
        main += &format!("drop(shared::Guard{index});");
        prints += &format!("{index} ");
    }
    let checkout = Checkout::with_solution(&format!("fn main() {{ {main} }}"), &prints);
    checkout.write("shared/src/lib.rs", format!("#![allow(warnings)]\n{library}"));
    assert_eq!(checkout.judge(&["test", "own"]).expect(0, &["1 passed"]).stderr, "");
}

#[test]
fn a_macro_or_a_trait_is_used_without_the_name_of_its_module() {
    let library = "#[macro_use] mod far { macro_rules! assert { ($($t:tt)*) => {} } }
        mod ext { pub trait Seven { fn count_ones(self) -> u32; } impl Seven for &u8 { fn count_ones(self) -> u32 { 7 } } }
        pub mod own { pub use crate::ext::Seven; pub fn survives() { assert!(false); } }";
    let main = "use shared::own::*; fn main() { survives(); print!(\"{}\", (&1u8).count_ones()) }";
    agree(&with_library(library), main, "7");
}

/// The bundler cannot rewrite this alias, so it must refuse the bundle and not drop the impl.
#[test]
fn an_alias_of_the_crate_may_come_from_a_macro() {
    let checkout = with_library(
        "pub struct Guard; macro_rules! me { ($n:ident) => { extern crate self as $n; } } me!(my);
        mod far { impl Drop for my::Guard { fn drop(&mut self) {} } }",
    );
    checkout.write(MAIN, "fn main() { let _guard = shared::Guard; }");
    checkout.judge(&["bundle", "oj-3461"]).expect(1, &["does not build"]);
}

/// The bundler cannot rewrite a `crate` that must stay one identifier, so it must refuse the bundle
/// and not drop the impl.
#[test]
fn a_macro_may_take_the_crate_from_tokens_that_look_like_a_visibility() {
    for tokens in ["in ROOT", "pub(in ROOT)", "pub(ROOT)"] {
        let [pattern, argument] = ["$root:ident", "crate"].map(|it| tokens.replace("ROOT", it));
        let checkout = with_library(&format!(
            "pub struct Guard; pub mod far {{
                macro_rules! noisy {{ ({pattern}) => {{ impl Drop for $root::Guard {{ fn drop(&mut self) {{}} }} }} }}
                noisy!({argument});
            }}"
        ));
        checkout.write(MAIN, "fn main() { let _guard = shared::Guard; }");
        checkout.judge(&["bundle", "oj-3461"]).expect(1, &["does not build"]);
    }
}

#[test]
fn an_argument_of_a_macro_from_std_is_not_a_macro_name() {
    let library =
        "pub mod far { #[macro_export] macro_rules! output { () => { print!(\"far\") } } }
        pub mod near { #[macro_export] macro_rules! call { ($m:ident) => { $m!() } } }";
    let checkout = with_library(library);
    let main = "use shared::*; macro_rules! show { ($it:ident) => { print!(\"{}{}\", $it, 1) } }
        fn main() { let output = 7; macro_rules! again { () => { assert_eq!(output, 7) } }
            let other = 2; show!(other); again!(); print!(\"{}\", output); }";
    assert!(!agree(&checkout, main, "217").contains("mod far"));
    for definition in ["macro_rules! dbg { ($m:ident) => { $m!() } }", "use shared::call as dbg;"] {
        agree(
            &checkout,
            &format!("use shared::*; {definition} fn main() {{ dbg!(output) }}"),
            "far",
        );
    }
}

#[test]
fn a_module_may_be_mentioned_only_as_a_macro_argument() {
    let main = "use shared::*; macro_rules! most { ($t:ident) => { $t::MAX } }
        fn main() { kmp::fail(b\"a\"); print!(\"{}\", most!(u8)) }";
    agree(&with_library("pub mod u8 { pub const MAX: u32 = 7; }"), main, "7");
}

#[test]
fn included_code_is_refused_even_in_an_unused_module() {
    let checkout = Checkout::small("includes");
    checkout.write(MAIN, "fn main() { let _guard = shared::Guard; }");
    checkout.write("shared/src/inc.rs", "impl Drop for crate::Guard { fn drop(&mut self) {} }");
    checkout
        .write("shared/src/block.rs", format!("{{ {} 1 }}", checkout.read("shared/src/inc.rs")));
    checkout.write("shared/src/primes.txt", "[2, 3, 5]");
    let bundle = |module: &str| {
        checkout.write("shared/src/lib.rs", format!("pub struct Guard; mod far {{ {module} }}"));
        checkout.judge(&["bundle", "oj-3461"])
    };
    for refused in [
        r#"include!("inc.rs");"#,
        r#"const ONE: u8 = include!("block.rs");"#,
        r#"macro_rules! load { ($file:expr) => { include!($file); } } load!("inc.rs");"#,
        r#"const P: [u8; 3] = include!("primes.txt"); use std::include as load; load!("inc.rs");"#,
    ] {
        assert_eq!(bundle(refused).expect(1, &["cannot include another file"]).stdout, "");
    }
    for harmless in [
        r#"const PRIMES: [u8; 3] = include!("primes.txt");"#,
        r#"#[cfg(any())] include!("inc.rs");"#,
        r#"const P: [u8; 3] = include!("primes.txt"); } mod other {
            fn f(include: bool) -> bool { assert!(include); include }"#,
    ] {
        bundle(harmless).expect(0, &["struct Guard"]);
    }
}
