//! Splits the comments of a source file into sentences.

use crate::tokens::{self, Kind};

/// `new --listen` starts two comment lines with these texts. The rest of each line comes from a web
/// page and could look like a limit, so we never read it.
pub const PAGE_TITLE: &str = "Page title:";
pub const PAGE_LINK: &str = "Page link:";

/// One sentence of a comment. A sentence also ends at the end of its line.
pub struct Sentence {
    pub line: usize,
    pub text: String,
    /// The sentences of one comment have the same number. Adjacent comment lines are one comment.
    pub comment: usize,
    /// The number of tokens of code before this sentence.
    pub code_before: usize,
}

pub fn of(source: &str) -> Vec<Sentence> {
    let (mut sentences, mut first_line, mut comment, mut code_before) = (Vec::new(), 1, 0, 0);
    for token in tokens::split(source) {
        let line_breaks = token.text.matches('\n').count();
        match token.kind {
            Kind::Space => comment += (line_breaks > 1) as usize,
            Kind::Comment => {
                for (line, text) in (first_line..).zip(narrow(token.text).lines()) {
                    let sentence =
                        |text: &str| Sentence { line, text: text.into(), comment, code_before };
                    sentences.extend(split_line(text).map(sentence));
                }
            }
            _ => (comment, code_before) = (comment + 1, code_before + 1),
        }
        first_line += line_breaks;
    }
    sentences
}

/// The sentences in one line, each without leading signs such as `//!`.
fn split_line(line: &str) -> impl Iterator<Item = &str> {
    let is_sign = |symbol: char| !symbol.is_alphanumeric();
    let start = line.trim_start_matches(is_sign);
    let is_from_page = start.starts_with(PAGE_TITLE) || start.starts_with(PAGE_LINK);
    line.split(". ")
        .flat_map(|part| part.split(['。', '!', '?']))
        .map(move |text| text.trim_start_matches(is_sign))
        .filter(move |text| !text.is_empty() && !is_from_page)
}

/// Converts full-width characters such as `：` to ASCII. The full-width comma is left unchanged, so
/// that it is never read as a thousands separator.
fn narrow(text: &str) -> String {
    const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
    let convert = |symbol| match symbol {
        '，' => symbol,
        '！'..='～' => char::from_u32(symbol as u32 - FULL_WIDTH_OFFSET).unwrap_or(symbol),
        _ => symbol,
    };
    text.chars().map(convert).collect()
}
