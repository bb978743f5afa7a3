//! Finds the places between items at which source text can be cut safely.
//!
//! A *boundary* is the byte offset at which one item's text ends and the next item's text starts.
//! It never separates a `//` comment from its line break, or a doc comment from its item. So any
//! item can be removed without changing the tokens of its neighbours, however the source is
//! formatted.

use super::code::Code;
use crate::text::Edit;
use crate::tokens::{split, Kind, Token};
use std::ops::Range;

/// Removes the item that consists of these tokens, together with its comments.
pub fn remove(code: &Code, tokens: Range<usize>) -> Edit {
    Edit::delete(before(code, tokens.start)..before(code, tokens.end))
}

/// The boundary after the file's opening comment and its `#![..]` attributes.
pub fn after_heading(code: &Code) -> usize {
    let mut index = 0;
    while code.has(index, "# ! [") {
        index = code.item_end(index);
    }
    before(code, index)
}

/// The boundary before the token at `index`.
pub fn before(code: &Code, index: usize) -> usize {
    let from = code.tokens[..index].last().map_or(0, |token| token.span().end);
    let to = code.tokens.get(index).map_or(code.source.len(), |token| token.start);
    let mut gap = split(&code.source[from..to]);
    gap.truncate(gap.iter().position(is_outer_doc).unwrap_or(gap.len()));

    let opens_block = index == 0 || code.has(index - 1, "{");
    let last_behind = end_of_heading(&gap, opens_block)
        .or_else(|| last_comment_on_line(&gap).filter(|_| index > 0));
    let boundary = from + last_behind.map_or(0, |comment| comment.span().end);
    match code.source[boundary..to].split_once('\n') {
        Some((rest_of_line, _)) if rest_of_line.trim().is_empty() => {
            boundary + rest_of_line.len() + 1
        }
        _ => boundary,
    }
}

/// A doc comment belongs to the next item, even if it is on the same line as the previous item:
///
///     pub struct Kept; /// This comment belongs to `unused`, and is removed with it.
///     pub fn unused() {}
fn is_outer_doc(token: &Token) -> bool {
    let opens = |mark: &str| token.text.starts_with(mark);
    opens("///") && !opens("////") || opens("/**") && !opens("/***") && !opens("/**/")
}

/// Finds the end of a *heading*, which is a comment that describes its whole file or block instead
/// of one item. A `//!` comment is a heading. So is a comment at the start of a block, if a blank
/// line follows it. `gap` holds the comments and whitespace between two tokens of code.
fn end_of_heading<'a>(gap: &[Token<'a>], opens_block: bool) -> Option<Token<'a>> {
    let is_inner_doc = |at: usize| matches!(gap[at].text.get(..3), Some("//!" | "/*!"));
    let blank_follows = |at: usize| gap.get(at + 1).map_or(false, |it| it.text.contains("\n\n"));
    (0..gap.len())
        .rfind(|&at| is_inner_doc(at) || opens_block && blank_follows(at))
        .map(|at| gap[at])
}

/// Finds a comment at the end of the previous item's line, because such a comment belongs to that
/// item. `gap` holds the comments and whitespace after the item.
fn last_comment_on_line<'a>(gap: &[Token<'a>]) -> Option<Token<'a>> {
    let on_line = gap.iter().take_while(|token| !token.text.contains('\n'));
    on_line.filter(|token| token.kind == Kind::Comment).last().copied()
}
