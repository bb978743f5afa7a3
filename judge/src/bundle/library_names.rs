//! The names in the `shared` library that the tool depends on. The tool cannot import them, because
//! it must work while the library does not compile. A space separates the tokens of a name.

/// A bundle that has either of these items is not plain.
pub const FAST_ITEMS: [&str; 2] = ["struct Searcher", "mod program"];
/// This module stays readable when the rest of the library is minified.
pub const KMP: &str = "mod kmp";
/// A solution gets a buffered output from one of these `RUNNERS`, from `OUTPUT_NEW`, or from the
/// function `OPEN` in the module `STDIO`.
pub const RUNNERS: [&str; 2] = ["run", "run_cases"];
pub const OUTPUT_NEW: &str = "Output :: new";
pub const STDIO: &str = "stdio";
pub const OPEN: &str = "open";
/// The benchmark turns AVX2 off by replacing this exact text.
pub const AVX2_CHECK: &str = r#"is_x86_feature_detected!("avx2")"#;

#[test]
fn the_library_has_every_name() {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/src/lib.rs");
    let source = super::modules::load(root.as_ref()).ok().unwrap();
    let code = super::code::Code::new(&source);
    let has_function = |owner: String, name| {
        let function = format!("pub fn {name}");
        code.each(&owner).any(|at| code.find(at..code.item_end(at), &function).is_some())
    };
    assert!(FAST_ITEMS.iter().all(|item| code.contains(item)) && code.contains(KMP));
    assert!(RUNNERS.iter().all(|runner| has_function(FAST_ITEMS[1].into(), *runner)));
    let (output, new) = OUTPUT_NEW.split_once(" :: ").unwrap();
    assert!(has_function(format!("impl {output}"), new));
    assert!(has_function(format!("mod {STDIO}"), OPEN) && source.contains(AVX2_CHECK));
}
