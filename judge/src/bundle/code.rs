//! Finds its way among tokens: brackets, paths and items.

use super::tokens::{split, Kind, Token};
use std::ops::Range;

/// A source's tokens without its spaces and comments.
pub struct Code<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// For each token, the index after it, or after the bracketed group that it opens.
    ends: Vec<usize>,
    places: Vec<Place>,
}

/// Where a token stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Plain,
    /// In the brackets of `name!(…)`.
    MacroCall,
    /// In the brackets of `macro_rules! name {…}`, at any depth.
    MacroBody,
}

impl<'a> Code<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut tokens = split(source);
        tokens.retain(|token| !matches!(token.kind, Kind::Space | Kind::Comment));
        let mut code = Code { source, tokens, ends: Vec::new(), places: Vec::new() };
        let mut open = Vec::new();
        for index in code.all() {
            code.ends.push(index + 1);
            code.places.push(open.last().map_or(Place::Plain, |&at| code.place_inside(at)));
            match code.text(index) {
                "(" | "[" | "{" => open.push(index),
                ")" | "]" | "}" => code.ends[open.pop().unwrap_or(index)] = index + 1,
                _ => {}
            }
        }
        code
    }

    fn place_inside(&self, open: usize) -> Place {
        match self.places[open] {
            _ if self.before(open, 3) == "macro_rules" => Place::MacroBody,
            Place::Plain if open >= 2 && self.is_macro_call(open - 2) => Place::MacroCall,
            outer => outer,
        }
    }

    pub fn place(&self, index: usize) -> Place {
        self.places[index]
    }

    pub fn is_macro_call(&self, index: usize) -> bool {
        let has_brackets = matches!(self.text(index + 2), "(" | "[" | "{");
        self.is_word(index) && self.text(index + 1) == "!" && has_brackets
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

    pub fn find(&self, range: Range<usize>, tokens: &str) -> Option<usize> {
        range.into_iter().find(|&index| self.has(index, tokens))
    }

    /// Each index at which these space-separated tokens come.
    pub fn each<'s>(&'s self, tokens: &'s str) -> impl Iterator<Item = usize> + 's {
        self.all().filter(move |&index| self.has(index, tokens))
    }

    pub fn contains(&self, tokens: &str) -> bool {
        self.each(tokens).next().is_some()
    }

    /// Whether these space-separated tokens come at `index`.
    pub fn has(&self, index: usize, tokens: &str) -> bool {
        // The first test is only a quick way to say no.
        tokens.starts_with(self.text(index))
            && tokens.split(' ').enumerate().all(|(ahead, text)| self.text(index + ahead) == text)
    }

    /// The index after this token, or after the bracketed group that it opens.
    pub fn after(&self, index: usize) -> usize {
        self.ends.get(index).copied().unwrap_or(index + 1)
    }

    /// The tokens of `range` that are in none of its brackets, and the brackets that open there.
    pub fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let all = std::iter::successors(Some(range.start), |&index| Some(self.after(index)));
        all.take_while(move |&index| index < range.end)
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
                "" | "}" | ")" | "]" => return at.min(self.tokens.len()),
                ";" => return at + 1,
                // Braces before a `>` or a `,` are a constant, as in `Grid<{ N + 1 }>`.
                "{" if !ends_in_semicolon && !matches!(self.text(self.after(at)), ">" | ",") => {
                    return self.after(at)
                }
                _ => at = self.after(at),
            }
        }
    }

    /// Where the first item's text starts: after the file's heading and its `#![…]` attributes.
    pub fn after_heading(&self) -> usize {
        let mut index = 0;
        while self.has(index, "# ! [") {
            index = self.item_end(index);
        }
        self.boundary(index)
    }

    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].start..self.tokens[tokens.end - 1].span().end
    }

    pub fn replace(&self, tokens: Range<usize>, text: impl Into<String>) -> Edit {
        Edit { span: self.span(tokens), text: text.into() }
    }

    /// Removes an item, with the comments that belong to it.
    pub fn remove(&self, tokens: Range<usize>) -> Edit {
        Edit { span: self.boundary(tokens.start)..self.boundary(tokens.end), text: String::new() }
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

impl Edit {
    pub fn insert(byte: usize, text: String) -> Self {
        Edit { span: byte..byte, text }
    }
}

/// `edits` must not overlap.
pub fn apply(source: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    let (mut edited, mut done) = (String::new(), 0);
    for Edit { span, text } in edits {
        edited += &source[done..span.start];
        edited += &text;
        done = span.end;
    }
    edited + &source[done..]
}
