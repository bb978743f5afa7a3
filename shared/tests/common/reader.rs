//! A simple model of the rules in `docs/input.md`, which has the whole input in memory. The tests
//! compare `Input` with it.

use shared::error::Result;
use shared::input::Input;

const WIDE_SPACES: [&str; 2] = ["\u{a0}", "\u{3000}"];
const BOM: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy, Debug)]
pub enum Call {
    Word,
    Stream,
    Number,
    Signed,
    Parse,
    Line,
    AtEnd,
}

pub const CALLS: [Call; 7] =
    [Call::Word, Call::Stream, Call::Number, Call::Signed, Call::Parse, Call::Line, Call::AtEnd];

#[derive(Debug, PartialEq)]
pub enum Answer {
    Value(Vec<u8>),
    Refused,
    End,
    Nul,
}

fn shown(value: impl ToString) -> Vec<u8> {
    value.to_string().into()
}

pub fn ask(input: &mut Input, call: Call) -> Answer {
    let mut pieces = Vec::new();
    let result: Result<Vec<u8>> = match call {
        Call::Word => input.word("it"),
        Call::Stream => input.stream("it", |piece| pieces.extend(piece)).map(|()| pieces),
        Call::Number => input.number("it").map(shown),
        Call::Signed => input.signed("it").map(shown),
        Call::Parse => input.parse::<f64>("it").map(shown),
        Call::Line => input.line("it"),
        Call::AtEnd => input.at_end().map(shown),
    };
    match result.map_err(|error| error.to_string()) {
        Ok(value) => Answer::Value(value),
        Err(message) if message.contains(", which ") => Answer::Refused,
        Err(message) if message.ends_with("the end of the input") => Answer::End,
        Err(message) if message.contains("a NUL byte") => Answer::Nul,
        Err(message) => panic!("{message}"),
    }
}

pub struct Model<'a> {
    pub rest: &'a [u8],
    pub after_word: bool,
}

impl Model<'_> {
    pub fn answer(&mut self, call: Call) -> Answer {
        match call {
            Call::Word | Call::Stream => self.word(),
            Call::Number => self.parse::<u64>(),
            Call::Signed => self.parse::<i64>(),
            Call::Parse => self.parse::<f64>(),
            Call::AtEnd => Answer::Value(shown(trimmed(self.rest).is_empty())),
            Call::Line => match (self.after_word, self.line()) {
                (true, Answer::Value(rest)) if trimmed(&rest).is_empty() => self.line(),
                (_, line) => line,
            },
        }
    }

    fn word(&mut self) -> Answer {
        let rest = trimmed(self.rest);
        let len = (0..rest.len()).find(|&at| space_len(&rest[at..]).is_some());
        let (word, rest) = rest.split_at(len.unwrap_or(rest.len()));
        (self.rest, self.after_word) = (rest, true);
        match word {
            [] => Answer::End,
            _ if word.contains(&0) => Answer::Nul,
            _ => Answer::Value(word.to_vec()),
        }
    }

    fn parse<T: std::str::FromStr + ToString>(&mut self) -> Answer {
        match self.word() {
            Answer::Value(word) => match String::from_utf8_lossy(&word).parse::<T>() {
                Ok(value) => Answer::Value(shown(value)),
                Err(_) => Answer::Refused,
            },
            other => other,
        }
    }

    fn line(&mut self) -> Answer {
        let rest = self.rest.strip_prefix(BOM).filter(|_| !self.after_word).unwrap_or(self.rest);
        let len = rest.iter().position(|byte| b"\r\n".contains(byte));
        let (mut line, end) = rest.split_at(len.unwrap_or(rest.len()));
        self.rest = end.strip_prefix(b"\r\n").or(end.get(1..)).unwrap_or_default();
        self.after_word = false;
        while end.is_empty() && line.ends_with(b"\x1a") {
            line = &line[..line.len() - 1];
        }
        match line {
            [] if end.is_empty() => Answer::End,
            _ if line.contains(&0) => Answer::Nul,
            _ => Answer::Value(line.to_vec()),
        }
    }
}

fn space_len(bytes: &[u8]) -> Option<usize> {
    let narrow = [" ", "\t", "\n", "\r", "\x0b", "\x0c", "\x1a"];
    let mut spaces = narrow.iter().chain(&WIDE_SPACES);
    spaces.find(|space| bytes.starts_with(space.as_bytes())).map(|space| space.len())
}

fn trimmed(mut bytes: &[u8]) -> &[u8] {
    while let Some(len) = space_len(bytes).or(bytes.starts_with(BOM).then_some(BOM.len())) {
        bytes = &bytes[len..];
    }
    bytes
}
