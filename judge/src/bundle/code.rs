//! Finds its way among tokens: brackets, paths and items.

use super::edit::Edit;
use super::tokens::{split, Kind, Token};
use std::ops::Range;

/// A source's tokens without its spaces and comments.
pub struct Code<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// For each token, the result of `text`.
    texts: Vec<&'a str>,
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
        let text_of = |token: &Token<'a>| match token.text.as_bytes() {
            [b'r', b'#', ..] if token.kind == Kind::Identifier => &token.text[2..],
            _ => token.text,
        };
        let texts = tokens.iter().map(text_of).collect();
        let mut code = Code { source, tokens, texts, ends: Vec::new(), places: Vec::new() };
        let (mut open, mut place) = (Vec::new(), Place::Plain);
        for index in code.all() {
            code.ends.push(index + 1);
            code.places.push(place);
            match code.text(index).as_bytes() {
                [b'(' | b'[' | b'{'] => {
                    open.push(index);
                    place = code.place_inside(index);
                }
                [b')' | b']' | b'}'] => {
                    let opening = open.pop().unwrap_or(index);
                    (code.ends[opening], place) = (index + 1, code.places[opening]);
                }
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
        self.text(index + 1) == "!"
            && self.is_identifier(index)
            && matches!(self.text(index + 2), "(" | "[" | "{")
    }

    pub fn all(&self) -> Range<usize> {
        0..self.tokens.len()
    }

    /// Empty past the end. A raw name such as `r#gen` is given as `gen`.
    pub fn text(&self, index: usize) -> &'a str {
        if index < self.texts.len() {
            self.texts[index]
        } else {
            ""
        }
    }

    /// The text of the token `back` places before `index`; empty before the start.
    pub fn before(&self, index: usize, back: usize) -> &'a str {
        self.text(index.wrapping_sub(back))
    }

    pub fn is_identifier(&self, index: usize) -> bool {
        self.tokens.get(index).map_or(false, |token| token.kind == Kind::Identifier)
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

    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].start..self.tokens[tokens.end - 1].span().end
    }

    pub fn replace(&self, tokens: Range<usize>, text: impl Into<String>) -> Edit {
        Edit { span: self.span(tokens), text: text.into() }
    }
}
