//! Helps the other bundler modules to navigate Rust code. It works on the tokens from
//! `tokens.rs`, and finds matching brackets, token sequences and the ends of items. An
//! `index` here is always the index of a token.

use crate::text::Edit;
use crate::tokens::{split, Kind, Token};
use std::ops::Range;

/// The tokens of a source text, without whitespace and comments.
#[derive(Default)]
pub struct Code<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// For each token, the result of `text`.
    texts: Vec<&'a str>,
    /// For each token, the result of `after`.
    ends: Vec<usize>,
    places: Vec<Place>,
    /// For each token, the opening bracket that encloses it.
    parents: Vec<Option<usize>>,
}

/// Whether a token is inside a macro call or a macro definition.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Plain,
    /// The token is inside the brackets of `name!(..)`.
    MacroCall,
    /// The token is inside the brackets of `macro_rules! name {..}`, at any depth.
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
        let mut code = Code { source, tokens, texts, ..Code::default() };
        let (mut open, mut place) = (Vec::new(), Place::Plain);
        for index in code.all() {
            code.ends.push(index + 1);
            code.places.push(place);
            code.parents.push(open.last().copied());
            match code.text(index).as_bytes() {
                [b'(' | b'[' | b'{'] => {
                    open.push(index);
                    place = code.place_inside(index);
                }
                [b')' | b']' | b'}'] => {
                    let opening = open.pop().unwrap_or(index);
                    code.ends[opening] = index + 1;
                    place = code.places[opening];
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

    /// For each macro call that encloses the token, the index of the token before its `!`.
    pub fn calls_around(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        let brackets = std::iter::successors(self.parents[index], |&open| self.parents[open]);
        let calls = brackets.filter(|&open| self.before(open, 1) == "!");
        calls.filter(move |_| self.place(index) != Place::Plain).map(|open| open.saturating_sub(2))
    }

    pub fn is_macro_call(&self, index: usize) -> bool {
        self.text(index + 1) == "!"
            && self.is_identifier(index)
            && matches!(self.text(index + 2), "(" | "[" | "{")
    }

    /// Whether every bracket has a partner of the same kind.
    pub fn is_balanced(&self) -> bool {
        let closer = |at: usize| self.text(self.after(at) - 1);
        self.all().all(|at| match self.text(at) {
            "(" => closer(at) == ")",
            "[" => closer(at) == "]",
            "{" => closer(at) == "}",
            ")" | "]" | "}" => self.parents[at].is_some(),
            _ => true,
        })
    }

    pub fn all(&self) -> Range<usize> {
        0..self.tokens.len()
    }

    /// The text of the token, or `""` if `index` is past the end. A raw identifier such as `r#gen`
    /// is returned as `gen`.
    pub fn text(&self, index: usize) -> &'a str {
        if index < self.texts.len() {
            self.texts[index]
        } else {
            ""
        }
    }

    /// The text of the token `back` places before `index`, or `""` if there is no such token.
    pub fn before(&self, index: usize, back: usize) -> &'a str {
        self.text(index.wrapping_sub(back))
    }

    pub fn is_identifier(&self, index: usize) -> bool {
        self.tokens.get(index).map_or(false, |token| token.kind == Kind::Identifier)
    }

    /// Whether this token follows a single `.`, as a field or a method does. The `..` of a range
    /// does not count.
    pub fn is_after_dot(&self, index: usize) -> bool {
        self.before(index, 1) == "." && self.before(index, 2) != "."
    }

    pub fn find(&self, range: Range<usize>, tokens: &str) -> Option<usize> {
        range.into_iter().find(|&index| self.has(index, tokens))
    }

    /// Every index at which `has(index, tokens)` is true.
    pub fn each<'s>(&'s self, tokens: &'s str) -> impl Iterator<Item = usize> + 's {
        self.all().filter(move |&index| self.has(index, tokens))
    }

    pub fn contains(&self, tokens: &str) -> bool {
        self.each(tokens).next().is_some()
    }

    /// Whether the code at `index` starts with `tokens`, which are separated by spaces, as in
    /// `"# [ cfg"`.
    pub fn has(&self, index: usize, tokens: &str) -> bool {
        // The first condition is only an optimisation, which rejects most tokens quickly.
        tokens.starts_with(self.text(index))
            && tokens.split(' ').enumerate().all(|(ahead, text)| self.text(index + ahead) == text)
    }

    /// The index after this token. If the token is an opening bracket, this is the index after the
    /// matching closing bracket.
    pub fn after(&self, index: usize) -> usize {
        self.ends.get(index).copied().unwrap_or(index + 1)
    }

    /// Iterates over `range`, but skips from each opening bracket to the token after its closing
    /// bracket.
    pub fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let all = std::iter::successors(Some(range.start), |&index| Some(self.after(index)));
        all.take_while(move |&index| index < range.end)
    }

    /// Skips any attributes and visibility at `index`. For an item, the result is the index of its
    /// keyword, such as `fn`.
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
                // Braces that are followed by `>` or `,` are a const argument, as in
                // `Grid<{ N + 1 }>`, and not the item's body.
                "{" if !ends_in_semicolon && !matches!(self.text(self.after(at)), ">" | ",") => {
                    return self.after(at)
                }
                _ => at = self.after(at),
            }
        }
    }

    /// The index of the first token of the statement that contains this token.
    pub fn statement_start(&self, mut index: usize) -> usize {
        while !matches!(self.before(index, 1), ";" | "{" | "}" | "") {
            index -= 1;
        }
        index
    }

    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].start..self.tokens[tokens.end - 1].span().end
    }

    pub fn replace(&self, tokens: Range<usize>, text: impl Into<String>) -> Edit {
        Edit { span: self.span(tokens), text: text.into() }
    }
}
