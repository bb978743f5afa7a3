//! Splits Rust source into tokens. It knows just enough syntax to tell code from strings and
//! comments. The bundler builds on it, and `judging/limits/` uses it to find comments.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Space,
    Comment,
    Literal,
    Identifier,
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

/// Every byte of `source` belongs to exactly one token. Invalid code is not an error here, because
/// rustc reports it later.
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
    if let Some(len) = matches!(first, 'r' | 'b' | 'c').then(|| raw_string_len(rest)).flatten() {
        return token(Kind::Literal, len);
    }
    match first {
        '/' if rest.starts_with("//") => {
            token(Kind::Comment, rest.find('\n').unwrap_or(rest.len()))
        }
        '/' if rest.starts_with("/*") => token(Kind::Comment, block_comment_len(rest)),
        ':' if rest.starts_with("::") => token(Kind::Symbol, 2),
        '"' => token(Kind::Literal, quoted_len(rest, first)),
        // This matches a character literal. Any other `'` starts a lifetime or a label.
        '\'' if rest.starts_with("'\\") || rest.chars().nth(2) == Some('\'') => {
            token(Kind::Literal, quoted_len(rest, first))
        }
        _ if first.is_whitespace() => token(Kind::Space, run(char::is_whitespace)),
        'r' if rest.starts_with("r#") => token(Kind::Identifier, 2 + identifier_len(&rest[2..])),
        _ if is_identifier(first) => token(Kind::Identifier, identifier_len(rest)),
        _ => token(Kind::Symbol, first.len_utf8()),
    }
}

pub fn is_identifier(symbol: char) -> bool {
    symbol.is_alphanumeric() || symbol == '_'
}

fn identifier_len(rest: &str) -> usize {
    rest.find(|symbol| !is_identifier(symbol)).unwrap_or(rest.len())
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
