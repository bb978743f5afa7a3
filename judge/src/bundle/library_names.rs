//! The names in the `shared` library that the tool depends on. The tool cannot import them, because
//! it must work while the library does not compile. A space separates the tokens of a name.

/// A bundle that has either of these items is not plain.
pub const FAST_ITEMS: [&str; 2] = ["struct Searcher", "mod program"];
/// This module stays readable when the rest of the library is minified.
pub const KMP: &str = "mod kmp";
/// These modules implement our input and output with `std`, so `mixed_io.rs` does not check them.
pub const IO_MODULES: [&str; 4] = ["mod stdio", "mod program", "mod error", "mod output"];
/// The `impl` blocks of the readers and the writers. The fast API comes first, because its bundles
/// also contain parts of `stdio`.
pub const READERS: [&str; 2] = ["impl Input {", "impl Reader {"];
pub const WRITERS: [&str; 2] = ["impl Output {", "impl Writer {"];
pub const FLUSH: &str = "flush";
/// This function returns a reader that does not read stdin.
pub const FILE_READER: &str = "fn from_file";
/// The benchmark turns AVX2 off by replacing this exact text.
pub const AVX2_CHECK: &str = r#"is_x86_feature_detected!("avx2")"#;

#[test]
fn the_library_has_every_name() {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/src/lib.rs");
    let source = super::modules::load(root.as_ref()).ok().unwrap();
    let code = super::code::Code::new(&source);
    let flush = format!("pub fn {FLUSH}");
    for name in
        [&FAST_ITEMS[..], &IO_MODULES, &READERS, &WRITERS, &[KMP, FILE_READER, &flush]].concat()
    {
        assert!(code.contains(name), "{name}");
    }
    assert!(source.contains(AVX2_CHECK));
}
