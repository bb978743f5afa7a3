//! A property test: the whitespace and comments in a library must not change the tokens of a
//! bundle.

use super::assembly::Bundle;
use super::sources::{Library, Sources};
use crate::compile::Edition;
use crate::files::{self, Scratch};
use crate::text::Text;

/// The items of the test library, with a space between every two tokens. A token that starts with
/// `DOC` is replaced by a doc comment.
const ITEMS: [&str; 16] = [
    "pub struct Guard ; pub fn unused_a ( ) { } impl Drop for Guard { fn drop ( & mut self ) { } }",
    "pub const P : u8 = 7 ;",
    "DOC_A pub const A : u8 = 1 ; DOC_B pub const B : u8 = 2 ;",
    "pub mod m { pub fn unused_b ( ) { } pub fn one ( ) { } DOC_C pub fn unused_c ( ) { } }",
    "pub mod ds { DOC_D pub struct Bit ; pub struct Dsu ; }",
    "pub use crate :: { ds :: { Bit , Dsu } , m :: { unused_b , one } , } ;",
    "use std :: { fmt :: Write , io } ;",
    "pub struct Table ; impl Table { DOC_E pub fn get ( ) { } DOC_F pub fn unused_d ( ) { } }",
    "DOC_G # [ inline ] DOC_H pub fn unused_e ( ) { }",
    "# [ cfg ( test ) ] mod tests { fn unused_f ( ) { } }",
    "DOC_I # [ test ] fn unused_g ( ) { }",
    "# [ macro_export ] macro_rules ! twice { ( ) => { $ crate :: P } }",
    "# [ cfg ( unix ) ] mod local { # [ macro_export ] macro_rules ! debug { ( ) => { } } }",
    "macro_rules ! unused_h { ( ) => { } }",
    "extern crate alloc ; pub fn make ( ) -> alloc :: string :: String { \"//\" . into ( ) }",
    "pub mod kmp { pub fn unused_i ( ) { } pub fn fail ( ) { } } mod in_a_file ;",
];
const IN_A_FILE: &str = "fn unused_j ( ) { } impl Clone for super :: Guard { } fn unused_k ( ) { }";
const USES: [&str; 11] = [
    "Guard",
    "P",
    "A",
    "B",
    "one()",
    "Dsu",
    "Table::get()",
    "twice!()",
    "debug!()",
    "make()",
    "kmp::fail()",
];
const GAPS: [&str; 12] = [
    " ",
    " ",
    "\n",
    "\n\n",
    "\r\n\t",
    " // note ; }\n",
    " // note\n\n",
    "\n// note\n",
    " //// rule\n",
    " /* note */ ",
    " /* two\n\nlines // */ ",
    " /**/ // note  \n  ",
];

/// A linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }
}

fn laid_out(tokens: &str, gaps: &[&str], random: &mut Random) -> String {
    let mut text = String::new();
    for token in tokens.split(' ') {
        text += gaps[random.below(gaps.len())];
        text += &match token.starts_with("DOC") {
            true if random.below(2) == 0 => format!("/// {token}\n"),
            true => format!("/** {token} */"),
            false => token.into(),
        };
    }
    text + gaps[random.below(gaps.len())].trim_end()
}

/// Removes whitespace and ordinary comments from the bundle. It does not use the bundler's
/// tokeniser, so that it is an independent check.
fn significant_text(mut bundle: &str) -> String {
    let mut kept = String::new();
    while let Some(first) = bundle.chars().next() {
        let through =
            |end: &str| bundle[2..].find(end).map_or(bundle.len(), |at| 2 + at + end.len());
        let len = match bundle.as_bytes() {
            [b'"', ..] => through("\""),
            [b'/', b'/', ..] => through("\n"),
            [b'/', b'*', ..] => through("*/"),
            _ => first.len_utf8(),
        };
        let (piece, rest) = bundle.split_at(len);
        match piece.split_whitespace().collect::<Vec<_>>()[..] {
            ["///", doc] | ["/**", doc, "*/"] => kept += doc,
            _ if first == '/' && len > 1 => {}
            _ => kept += piece.trim(),
        }
        bundle = rest;
    }
    kept
}

#[test]
fn the_layout_changes_no_token_of_the_bundle() {
    let folder = Scratch::new().unwrap();
    let root = folder.0.join("lib.rs");
    for seed in 0..100 {
        let mut random = Random(seed);
        let mut items = ITEMS;
        (1..items.len()).for_each(|index| items.swap(index, random.below(index + 1)));
        let used = USES.iter().filter(|_| random.below(2) == 0);
        let body: Vec<String> = used.map(|path| format!("shared::{path};")).collect();
        // The padding makes some bundles exceed the size limit, so that minifying is tested too.
        let padding = "x".repeat(if seed % 10 == 0 { 50_000 } else { 0 });
        let solution = format!("fn main() {{ shared::P; {} }} // {padding}\n", body.concat());

        let mut bundle = |gaps: &[&str]| {
            files::write(&root, laid_out(&items.join(" "), gaps, &mut random)).unwrap();
            let module = laid_out(IN_A_FILE, gaps, &mut random);
            files::write(&folder.0.join("in_a_file.rs"), module).unwrap();
            let library = Library::load(&root, Edition::OF_2021).ok();
            let sources = Sources { solution: Text::of_file("main.rs", &solution), library };
            Bundle::pruned(&sources).unwrap().within_size_limit().to_string()
        };
        let expected = significant_text(&bundle(&[" "]));
        assert!(expected.contains("constP") && !expected.contains("unused_a"), "{expected}");
        for gaps in [&GAPS[..], &GAPS[..6]] {
            let bundle = bundle(gaps);
            assert_eq!(significant_text(&bundle), expected, "seed {seed}:\n{bundle}");
        }
    }
}
