//! Quotes the first wrong line of the output, below the line that was expected.
//!
//! The two quotes always look different. They start at the same column, they include the first
//! byte that differs, and no two texts have the same escaped form.

use super::compare::{Comparison, Position};
use super::escape::escape;
use super::excerpt;

/// The most bytes that are quoted from each of the two lines.
const QUOTED_BYTES: usize = 60;

pub fn both(expected: &[u8], output: &[u8], comparison: Comparison, at: Position) -> String {
    let lines = [expected, output].map(|text| comparison.lines(text).nth(at.line));
    let window = |line| excerpt::window(line, at.column, QUOTED_BYTES);
    let start = lines.into_iter().flatten().map(|line| window(line).start).max().unwrap_or(0);
    let quote = |line| {
        let end = window(line).end;
        let parts: Vec<String> =
            line[start..end].split(|&byte| byte == b'\\').map(escape).collect();
        let dots = |is_cut| if is_cut { "..." } else { "" };
        let (before, after) = (dots(start > 0), dots(end < line.len()));
        format!("{before}\"{}\"{after}{}", parts.join(r"\\"), code_point(&line[..end], at.column))
    };
    let [expected, output] = lines.map(|line| line.map_or("the end of the output".into(), quote));
    format!("expected: {expected}\n     got: {output}")
}

/// Names the character at `column` if it is printed as itself and is not ASCII. Such a character
/// can look like another one, as the Cyrillic letter U+0430 looks like `a`.
fn code_point(line: &[u8], column: usize) -> String {
    let is_start = |&at: &usize| line.get(at).map_or(true, |byte| byte & 0xc0 != 0x80);
    let start = (0..=column).rfind(is_start).unwrap_or(0);
    match escape(&line[start..]).chars().next() {
        Some(first) if !first.is_ascii() => format!(" (differs at U+{:04X})", first as u32),
        _ => String::new(),
    }
}
