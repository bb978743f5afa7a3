//! Makes a text shorter and leaves its meaning alone.

use super::tokens::{split, Kind, Token};

/// Drops each fenced example from the doc comments: nobody runs it in a pasted file.
pub fn without_doctests(source: &str) -> String {
    let mut in_example = false;
    let text = retain(source, |comment, _| {
        let is_fence = docs(comment).map_or(false, |line| line.starts_with("```"));
        in_example ^= is_fence;
        !is_fence && !in_example
    });
    // An example leaves behind the empty line that came before it.
    retain(&text, |comment, next| {
        docs(comment) != Some("") || next.get(..3) == comment.get(..3) && docs(next) != Some("")
    })
}

pub fn without_comments(source: &str) -> String {
    retain(source, |_, _| false)
}

pub fn with_tabs(source: &str) -> String {
    let indent = |token: &Token| match token.kind {
        Kind::Space => token.text.replace("    ", "\t"),
        _ => token.text.into(),
    };
    split(source).iter().map(indent).collect()
}

fn docs(comment: &str) -> Option<&str> {
    matches!(comment.get(..3), Some("///" | "//!")).then(|| comment[3..].trim())
}

/// `keep` is given each comment and the token after it, white space aside.
/// A comment that had a line to itself takes the line with it.
fn retain(source: &str, mut keep: impl FnMut(&str, &str) -> bool) -> String {
    let (tokens, mut text, mut line_dropped) = (split(source), String::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        let next = tokens.get(index + 2).map_or("", |next| next.text);
        if std::mem::take(&mut line_dropped) {
            text += &token.text[1..];
        } else if token.kind != Kind::Comment || keep(token.text, next) {
            text += token.text;
        } else if token.text.starts_with("/*") {
            text.push(' ');
        } else {
            text.truncate(text.trim_end_matches([' ', '\t']).len());
            line_dropped = text.is_empty() || text.ends_with('\n');
        }
    }
    text
}
