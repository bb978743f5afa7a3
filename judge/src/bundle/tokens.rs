//! Enough of Rust's syntax to tell code from strings and comments, and to find items.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Space,
    Comment,
    Literal,
    Word,
    Symbol,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }
}

/// Every byte of `source` is in one token. Broken code is left for rustc to report.
pub fn split(source: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(token) = first_token(&source[start..]) {
        tokens.push(Token { start, ..token });
        start += token.text.len();
    }
    tokens
}

fn first_token(rest: &str) -> Option<Token<'_>> {
    let first = rest.chars().next()?;
    let run = |of: fn(char) -> bool| rest.find(|symbol| !of(symbol)).unwrap_or(rest.len());
    let token = |kind, len: usize| Some(Token { kind, text: &rest[..len], start: 0 });
    if let Some(len) = raw_string_len(rest) {
        return token(Kind::Literal, len);
    }
    match first {
        '/' if rest.starts_with("//") => token(Kind::Comment, run(|symbol| symbol != '\n')),
        '/' if rest.starts_with("/*") => token(Kind::Comment, block_comment_len(rest)),
        ':' if rest.starts_with("::") => token(Kind::Symbol, 2),
        '"' => token(Kind::Literal, quoted_len(rest, first)),
        // Any other quote starts a lifetime.
        '\'' if rest.starts_with("'\\") || rest.chars().nth(2) == Some('\'') => {
            token(Kind::Literal, quoted_len(rest, first))
        }
        _ if first.is_whitespace() => token(Kind::Space, run(char::is_whitespace)),
        _ if is_word(first) => token(Kind::Word, run(is_word)),
        _ => token(Kind::Symbol, first.len_utf8()),
    }
}

fn is_word(symbol: char) -> bool {
    symbol.is_alphanumeric() || symbol == '_'
}

fn raw_string_len(rest: &str) -> Option<usize> {
    let fenced = rest.strip_prefix(['b', 'c']).unwrap_or(rest).strip_prefix('r')?;
    let body = fenced.trim_start_matches('#').strip_prefix('"')?;
    let close = format!("\"{}", "#".repeat(fenced.len() - body.len() - 1));
    Some(rest.len() - body.len() + body.find(&close)? + close.len())
}

fn quoted_len(rest: &str, quote: char) -> usize {
    let mut symbols = rest.char_indices().skip(1);
    while let Some((index, symbol)) = symbols.next() {
        if symbol == quote {
            return index + 1;
        }
        if symbol == '\\' {
            symbols.next();
        }
    }
    rest.len()
}

fn block_comment_len(rest: &str) -> usize {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 && at < rest.len() {
        match &rest.as_bytes()[at..] {
            [b'/', b'*', ..] => (depth, at) = (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    at
}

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

    /// Empty past either end, so `index.wrapping_sub(1)` is safe to ask for.
    pub fn text(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |token| token.text)
    }

    /// Whether these space-separated tokens come at `index`.
    pub fn has(&self, index: usize, tokens: &str) -> bool {
        tokens
            .split(' ')
            .enumerate()
            .all(|(ahead, text)| self.text(index.wrapping_add(ahead)) == text)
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

    /// The bytes of these tokens, with the comments and blank lines that lead up to them.
    pub fn span_with_comments(&self, tokens: Range<usize>) -> Range<usize> {
        let previous_end = self.tokens[..tokens.start].last().map_or(0, |token| token.span().end);
        let gap = split(&self.source[previous_end..self.tokens[tokens.start].start]);
        // Inner docs, and a comment at the end of the previous line, belong to what precedes.
        let same_line = |token: &&Token| !token.text.contains('\n') && tokens.start > 0;
        let inner_docs =
            |token: &&Token| token.text.starts_with("//!") || token.text.starts_with("/*!");
        let kept = gap.iter().rfind(inner_docs).or_else(|| gap.iter().take_while(same_line).last());
        previous_end + kept.map_or(0, |token| token.span().end)
            ..self.tokens[tokens.end - 1].span().end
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
