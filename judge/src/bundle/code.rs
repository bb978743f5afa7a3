//! Finds its way among tokens: brackets, paths and items.

use super::tokens::{split, Kind, Token};
use std::ops::Range;

/// A source's tokens without its spaces and comments.
pub struct Code<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
}

impl<'a> Code<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut tokens = split(source);
        tokens.retain(|token| !matches!(token.kind, Kind::Space | Kind::Comment));
        Code { source, tokens }
    }

    pub fn all(&self) -> Range<usize> {
        0..self.tokens.len()
    }

    /// Empty past the end. A raw name such as `r#gen` is given as `gen`.
    pub fn text(&self, index: usize) -> &'a str {
        match self.tokens.get(index) {
            Some(token) if token.kind == Kind::Word => token.text.trim_start_matches("r#"),
            Some(token) => token.text,
            None => "",
        }
    }

    /// The text of the token `back` places before `index`; empty before the start.
    pub fn before(&self, index: usize, back: usize) -> &'a str {
        self.text(index.wrapping_sub(back))
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.tokens.get(index).map_or(false, |token| token.kind == Kind::Word)
    }

    /// Whether this token follows a `.` that is not half of a range.
    pub fn is_after_dot(&self, index: usize) -> bool {
        self.before(index, 1) == "." && self.before(index, 2) != "."
    }

    /// The words of the path `a::b::c` that starts at `index`.
    pub fn path(&self, index: usize) -> Vec<&'a str> {
        let next = |&at: &usize| (self.has(at + 1, "::") && self.is_word(at + 2)).then(|| at + 2);
        std::iter::successors(Some(index), next).map(|at| self.text(at)).collect()
    }

    pub fn find(&self, range: Range<usize>, tokens: &str) -> Option<usize> {
        range.into_iter().find(|&index| self.has(index, tokens))
    }

    pub fn contains(&self, tokens: &str) -> bool {
        self.find(self.all(), tokens).is_some()
    }

    /// Whether these space-separated tokens come at `index`.
    pub fn has(&self, index: usize, tokens: &str) -> bool {
        tokens.split(' ').enumerate().all(|(ahead, text)| self.text(index + ahead) == text)
    }

    /// The index after this token, or after the bracketed group that it opens.
    pub fn after(&self, mut index: usize) -> usize {
        let mut depth = 0;
        loop {
            match self.text(index) {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
            index += 1;
            if depth <= 0 || index >= self.tokens.len() {
                return index;
            }
        }
    }

    /// The bracket that this token is directly inside.
    pub fn opener(&self, index: usize) -> Option<usize> {
        let opens = |at: &usize| matches!(self.text(*at), "(" | "[" | "{");
        (0..index).rev().filter(opens).find(|&at| self.after(at) > index)
    }

    /// The tokens and whole groups directly inside the bracket at `open`.
    pub fn inside(&self, open: usize) -> impl Iterator<Item = usize> + '_ {
        let close = self.after(open) - 1;
        let all = std::iter::successors(Some(open + 1), |&index| Some(self.after(index)));
        all.take_while(move |&index| index < close)
    }

    /// The first token of each comma-separated entry in the bracket at `open`.
    pub fn entries(&self, open: usize) -> impl Iterator<Item = usize> + '_ {
        self.inside(open).filter(move |&index| index == open + 1 || self.has(index - 1, ","))
    }

    /// The index after any attributes and visibility at `index`.
    pub fn keyword(&self, mut index: usize) -> usize {
        while self.has(index, "# [") || self.has(index, "pub (") {
            index = self.after(index + 1);
        }
        index + self.has(index, "pub") as usize
    }

    /// The index after the item or inner attribute that starts at `index`.
    pub fn item_end(&self, index: usize) -> usize {
        if self.has(index, "# !") {
            return self.after(index + 2);
        }
        let mut at = self.keyword(index);
        let ends_in_semicolon = matches!(self.text(at), "use" | "let" | "static" | "type")
            || self.has(at, "const") && self.has(at + 2, ":");
        loop {
            match self.text(at) {
                "" | "}" => return at.min(self.tokens.len()),
                ";" => return at + 1,
                "{" if !ends_in_semicolon => return self.after(at),
                _ => at = self.after(at),
            }
        }
    }

    /// The bytes of these tokens, with the comments and blank lines that belong to them.
    pub fn span_with_comments(&self, tokens: Range<usize>) -> Range<usize> {
        self.boundary(tokens.start)..self.boundary(tokens.end)
    }

    /// Where the text that belongs to this token starts. A comment at the end of a line
    /// belongs to that line, and a heading to its whole file or block.
    pub fn boundary(&self, index: usize) -> usize {
        let from = self.tokens[..index].last().map_or(0, |token| token.span().end);
        let to = self.tokens.get(index).map_or(self.source.len(), |token| token.start);
        let gap = split(&self.source[from..to]);
        let is_first = index == 0 || self.has(index - 1, "{");
        let ends_heading = |at: &usize| {
            let blank_follows = gap.get(at + 1).map_or(false, |next| next.text.contains("\n\n"));
            matches!(gap[*at].text.get(..3), Some("//!" | "/*!")) || is_first && blank_follows
        };
        let on_same_line = |at: &usize| index > 0 && !gap[*at].text.contains('\n');
        let is_comment = |at: &usize| gap[*at].kind == Kind::Comment;
        let trailing = (0..gap.len()).take_while(on_same_line).filter(is_comment).last();
        let last = (0..gap.len()).rfind(ends_heading).or(trailing);
        from + last.map_or(0, |at| gap[at].span().end)
    }
}

pub struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

/// `edits` are in order and do not overlap.
pub fn apply(source: &str, edits: Vec<Edit>) -> String {
    let (mut edited, mut done) = (String::new(), 0);
    for Edit { span, text } in edits {
        edited += &source[done..span.start];
        edited += &text;
        done = span.end;
    }
    edited + &source[done..]
}
