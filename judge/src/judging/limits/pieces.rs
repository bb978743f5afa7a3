//! The first step in parsing limits. It splits a comment into numbers, units and labels, which
//! `amounts.rs` then combines.

use crate::process::MIB;

/// A resource that can have a limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resource {
    Time,
    Memory,
    Stack,
    Source,
    Output,
}

/// A unit, with its size in seconds or bytes.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Seconds(f64),
    Bytes(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    /// The value is `None` if the number is invalid, such as `1,5`.
    Number(Option<f64>),
    /// A unit is recognised only directly after a number.
    Unit(Unit),
    Label(Resource),
    /// The sign between two numbers, as in `1~2 s` or `2000/1000 ms`.
    Range,
    /// A comma or similar punctuation, which ends a clause.
    Stop,
    /// Any other word.
    Word,
}

/// The ways in which judges write one unit or label. A word has this `meaning` if it starts with
/// any of the strings in `starts`.
struct Spellings<T> {
    meaning: T,
    starts: &'static [&'static str],
}

const KIB: f64 = 1024.0;

/// Sizes are powers of 1024, because judges write MB when they mean MiB. A one-letter unit in
/// ASCII, such as `s`, matches only if it is the whole word.
const UNITS: [Spellings<Unit>; 5] = [
    Spellings { meaning: Unit::Seconds(1e-3), starts: &["ms", "milli", "毫秒"] },
    Spellings { meaning: Unit::Seconds(1.0), starts: &["sec", "s", "秒"] },
    Spellings { meaning: Unit::Bytes(KIB), starts: &["kb", "kib", "kilo", "k"] },
    Spellings {
        meaning: Unit::Bytes(MIB as f64),
        starts: &["mb", "mib", "mega", "mebi", "m", "兆"],
    },
    Spellings {
        meaning: Unit::Bytes(KIB * MIB as f64),
        starts: &["gb", "gib", "giga", "gibi", "g"],
    },
];

/// The first spelling that matches is used. So `stack memory` is listed before `stack`, and is read
/// as one label.
const LABELS: [Spellings<Resource>; 5] = [
    Spellings { meaning: Resource::Time, starts: &["time", "时间", "时限"] },
    Spellings { meaning: Resource::Memory, starts: &["memory", "mem", "内存", "空间"] },
    Spellings {
        meaning: Resource::Stack,
        starts: &["stack memory", "stack", "堆栈", "栈内存", "栈空间", "栈"],
    },
    Spellings {
        meaning: Resource::Source,
        starts: &["source", "code size", "code len", "code limit", "代码", "源文件", "源程序"],
    },
    Spellings { meaning: Resource::Output, starts: &["output limit", "输出限制"] },
];

/// These words are ignored, so that `8 MB for the stack` means the same as `8 MB stack`.
const FILLERS: [&str; 9] = ["for", "of", "the", "limit", "size", "length", "限制", "长度", "大小"];

/// `statement` must be in lower case.
pub fn cut(statement: &str) -> Vec<Piece> {
    let mut reader = Reader { rest: statement.trim_start(), pieces: Vec::new() };
    while let Some(first) = reader.rest.chars().next() {
        if reader.is_at_number() {
            reader.read_number();
            reader.read_unit();
        } else if let Some(resource) = reader.take_one_of(&LABELS) {
            reader.pieces.push(Piece::Label(resource));
        } else if first.is_alphabetic() {
            reader.read_word();
        } else {
            reader.read_sign(first);
        }
    }
    reader.pieces
}

struct Reader<'a> {
    rest: &'a str,
    pieces: Vec<Piece>,
}

impl<'a> Reader<'a> {
    fn is_at_number(&self) -> bool {
        // A `-` is a minus sign only at the very start. Later it is a dash, as in `1-2 s`.
        let signs: &[char] = if self.pieces.is_empty() { &['.', '-'] } else { &['.'] };
        let digits = self.rest.strip_prefix(signs).unwrap_or(self.rest);
        digits.starts_with(|first: char| first.is_ascii_digit())
    }

    fn read_number(&mut self) {
        let is_part = |symbol: char| symbol.is_ascii_digit() || symbol == '.' || symbol == ',';
        let is_negative = self.rest.starts_with('-');
        self.take(is_negative as usize);
        let run = self.rest.split(|symbol| !is_part(symbol)).next().unwrap_or_default();
        let number = self.take(run.trim_end_matches(['.', ',']).len());
        // A comma is valid only as a thousands separator, as in `1,024`.
        let is_group = |digits: &str| digits.find('.').unwrap_or(digits.len()) == 3;
        let is_grouped = number.split(',').skip(1).all(is_group);
        let value = number.replace(',', "").parse().ok().filter(|_| is_grouped && !is_negative);
        self.pieces.push(Piece::Number(value));
    }

    fn read_unit(&mut self) {
        if let Some(unit) = self.take_one_of(&UNITS) {
            self.pieces.push(Piece::Unit(unit));
            self.take(latin_len(self.rest));
        }
    }

    fn read_word(&mut self) {
        let len = latin_len(self.rest);
        let is_filler = |it: &&str| self.rest.starts_with(it) && (len == 0 || len == it.len());
        if let Some(filler) = FILLERS.into_iter().find(is_filler) {
            self.take(filler.len());
            return;
        }
        // Chinese has no spaces between words, so each Chinese character is treated as a word.
        self.take(len.max(self.rest.chars().next().map_or(0, char::len_utf8)));
        self.pieces.push(Piece::Word);
    }

    fn read_sign(&mut self, sign: char) {
        match sign {
            '/' | '~' | '-' => self.pieces.push(Piece::Range),
            ',' | ';' | '|' | ')' | '，' | '、' | '。' => self.pieces.push(Piece::Stop),
            _ => {}
        }
        self.take(sign.len_utf8());
    }

    fn take_one_of<T: Copy>(&mut self, table: &[Spellings<T>]) -> Option<T> {
        let rest = self.rest.trim_start();
        for Spellings { meaning, starts } in table {
            for start in *starts {
                match rest.strip_prefix(start) {
                    Some(after) if start.len() > 1 || latin_len(after) == 0 => {
                        self.rest = after;
                        return Some(*meaning);
                    }
                    _ => {}
                }
            }
        }
        None
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }
}

/// Counts the ASCII letters at the start of `text`, but stops before `time` or `mem`. Text that is
/// copied from a table may have no space between cells, as in `65536ktime limit`.
fn latin_len(text: &str) -> usize {
    let starts_cell = |rest: &str| rest.starts_with("time") || rest.starts_with("mem");
    let goes_on =
        |&at: &usize| text.as_bytes()[at].is_ascii_alphabetic() && !starts_cell(&text[at..]);
    (0..text.len()).take_while(goes_on).count()
}
