//! Splits the comments of a source file into sentences.

use crate::rustc::tokens::{self, Kind};

/// `new --listen` starts two comments with these texts. The rest of each comment comes from a web
/// page and could look like a limit, so we never read it.
pub const PAGE_TITLE: &str = "//! Page title:";
pub const PAGE_LINK: &str = "//! Page link:";

/// One sentence of a comment. A sentence also ends at the end of its line.
pub struct Sentence {
    pub line: usize,
    pub text: String,
    /// Whether there is code between the previous sentence and this one.
    pub follows_code: bool,
}

pub fn of(source: &str) -> Vec<Sentence> {
    let mut sentences = Vec::new();
    let mut first_line = 1;
    let mut follows_code = false;
    for token in tokens::split(source) {
        match token.kind {
            Kind::Space => {}
            Kind::Comment if is_from_page(token.text) => {}
            Kind::Comment => {
                for (line, text) in (first_line..).zip(narrow(token.text).lines()) {
                    for text in split_line(text) {
                        sentences.push(Sentence { line, text: text.into(), follows_code });
                        follows_code = false;
                    }
                }
            }
            _ => follows_code = true,
        }
        first_line += token.text.matches('\n').count();
    }
    sentences
}

fn is_from_page(comment: &str) -> bool {
    comment.starts_with(PAGE_TITLE) || comment.starts_with(PAGE_LINK)
}

/// The sentences in one line, each without leading signs such as `//!`.
fn split_line(line: &str) -> impl Iterator<Item = &str> {
    line.split(". ")
        .flat_map(|part| part.split(['。', '!', '?']))
        .map(|text| text.trim_start_matches(|symbol: char| !symbol.is_alphanumeric()))
        .filter(|text| !text.is_empty())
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
