//! Splits one sentence of a comment into labels, values and other words, for `header.rs`.

/// A resource that can have a limit.
#[derive(Clone, Copy, PartialEq)]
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

/// Words such as `Limits:`, `stack` or `Time limit per test`.
#[derive(Clone, Copy, PartialEq)]
pub struct Label {
    pub resource: Option<Resource>,
    pub says_limit: bool,
    pub has_colon: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Value {
    /// It is `None` if the number is invalid, such as `1,5`.
    pub number: Option<f64>,
    pub unit: Option<Unit>,
    /// Whether the value has no unit, or a unit that also appears in text such as `2M nodes`.
    pub may_be_count: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    Label(Label),
    Value(Value),
    /// A comma or similar punctuation, which ends a clause.
    Comma,
    /// Any other word or sign.
    Word,
}

/// The ways in which judges write one unit or resource, separated by `|`.
struct Spellings<T>(T, &'static str);

pub const KIB: f64 = 1024.0;
pub const MIB: f64 = KIB * KIB;

/// Sizes are powers of 1024, because judges write MB when they mean MiB.
const UNITS: [Spellings<Unit>; 6] = [
    Spellings(Unit::Seconds(1e-3), "ms|msec|msecs|millis|millisecond|milliseconds|毫秒"),
    Spellings(Unit::Seconds(1.0), "s|sec|secs|second|seconds|秒钟|秒"),
    Spellings(Unit::Bytes(1.0), "b|byte|bytes|字节"),
    Spellings(Unit::Bytes(KIB), "k|kb|kib|kbyte|kbytes|kilobyte|kilobytes|kibibytes"),
    Spellings(Unit::Bytes(MIB), "m|mb|mib|mbyte|mbytes|megabyte|megabytes|mebibytes|兆"),
    Spellings(Unit::Bytes(KIB * MIB), "g|gb|gib|gigabyte|gigabytes|gibibyte|gibibytes"),
];

/// These spellings of units also appear in text such as `2M nodes` or `0s and 1s`.
const AMBIGUOUS_UNITS: &str = "s|b|k|m|g";

const RESOURCES: [Spellings<Resource>; 5] = [
    Spellings(Resource::Time, "time|cpu time|case time|时间|总时间|单点时间|运行时间"),
    Spellings(Resource::Memory, "memory|mem|内存|空间|运行内存"),
    Spellings(Resource::Stack, "stack|堆栈|栈"),
    Spellings(Resource::Source, "source|code|源代码|代码|源文件|源程序"),
    Spellings(Resource::Output, "output|输出"),
];
const LIMIT: &str = "limit|limits|限制|时空限制|时/空限制";

/// These words are skipped, so that `time limit per test` means the same as `time limit`.
const FILLERS: &str =
    "and|size|length|bytes|per test case|per test|长度|大小|字节|c/c++|rust|pascal";

pub fn cut(sentence: &str) -> Vec<Piece> {
    // `时限` is short for `时间限制`, which means "time limit".
    let sentence = sentence.replace("时限", "时间限制");
    let mut reader = Reader { rest: sentence.trim(), pieces: Vec::new() };
    while let Some(first) = reader.rest.chars().next() {
        if let Some(number) = reader.take_number() {
            reader.read_value(number);
        } else if let Some(label) = reader.take_label() {
            reader.add_label(label);
        } else if first.is_alphabetic() {
            reader.read_word(first);
        } else {
            reader.read_sign(first);
        }
        reader.rest = reader.rest.trim_start();
    }
    reader.pieces
}

struct Reader<'a> {
    rest: &'a str,
    pieces: Vec<Piece>,
}

impl<'a> Reader<'a> {
    fn take_number(&mut self) -> Option<&'a str> {
        // A `-` is a minus sign only after a label. Elsewhere it is a dash, as in `1s-2s`.
        let follows_label = matches!(self.pieces.last(), Some(Piece::Label(_)));
        let sign = if follows_label && self.rest.starts_with('-') { "-" } else { "" };
        let digits = &self.rest[sign.len()..];
        let is_part = |symbol: char| symbol.is_ascii_digit() || symbol == '.' || symbol == ',';
        let run = digits.split(|symbol| !is_part(symbol)).next()?.trim_end_matches(['.', ',']);
        if run.is_empty() || run.starts_with(',') {
            return None;
        }
        Some(self.take(sign.len() + run.len()))
    }

    /// The numbers in `2000/1000 ms` or `1-2 s` share one unit, and the smallest is the value.
    fn read_value(&mut self, first: &str) {
        let mut number = parse_number(first);
        while let Some(rest) = self.rest.trim_start().strip_prefix(['/', '~', '-']) {
            self.rest = rest.trim_start();
            if let Some(next) = self.take_number() {
                number = number.zip(parse_number(next)).map(|(a, b)| a.min(b));
            }
        }
        self.rest = self.rest.trim_start();
        let is_ambiguous = self.next_spelling(AMBIGUOUS_UNITS).is_some();
        let unit = UNITS.iter().find(|unit| self.take_any(unit.1)).map(|unit| unit.0);
        let may_be_count = unit.is_none() || is_ambiguous;
        self.pieces.push(Piece::Value(Value { number, unit, may_be_count }));
        // In `2 * 10^7`, the `*` is an operator, so it counts as a word like `^` and `+`.
        if unit.is_none() && self.is_at_multiplication() {
            self.pieces.push(Piece::Word);
        }
    }

    /// A `*` multiplies only if an operand follows. Otherwise it ends a block comment or bold text,
    /// as in `**Time limit: 2** Memory limit: 64`.
    fn is_at_multiplication(&self) -> bool {
        let after = self.rest.trim_start_matches('*').trim_start();
        let has_operand = after.starts_with(|first: char| first.is_alphanumeric() || first == '(');
        let has_label = Reader { rest: after, pieces: Vec::new() }.take_label().is_some();
        self.rest.starts_with('*') && has_operand && !has_label
    }

    fn take_label(&mut self) -> Option<Label> {
        let resource = RESOURCES.iter().find(|it| self.take_any(it.1)).map(|it| it.0);
        let says_limit = resource.is_none() && self.take_any(LIMIT);
        let label = Label { resource, says_limit, has_colon: false };
        (says_limit || resource.is_some()).then_some(label)
    }

    /// Adjacent labels form one label, and its first resource counts, as in `stack memory limit`.
    /// In `limit memory`, however, `limit` is a verb, so it stays separate.
    fn add_label(&mut self, next: Label) {
        match self.pieces.last_mut() {
            Some(Piece::Label(last)) if !last.says_limit || last.has_colon => {
                last.resource = last.resource.or(next.resource);
                last.says_limit |= next.says_limit;
            }
            _ => self.pieces.push(Piece::Label(next)),
        }
    }

    fn read_word(&mut self, first: char) {
        let is_skipped = match self.pieces.last() {
            // In prose such as `limit length to 1M`, a filler is an ordinary word.
            Some(Piece::Label(Label { resource: None, has_colon: false, .. })) | None => false,
            Some(Piece::Value(_)) => self.take_any("for|of|the") || self.take_any(FILLERS),
            _ => self.take_any(FILLERS),
        };
        if !is_skipped && !self.take_any("is|are|为|是") {
            // Chinese has no spaces between words, so each Chinese character is treated as a word.
            let len = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
            self.take(len.max(first.len_utf8()));
            self.pieces.push(Piece::Word);
        }
    }

    fn read_sign(&mut self, sign: char) {
        self.take(sign.len_utf8());
        match (sign, self.pieces.last_mut()) {
            (':', Some(Piece::Label(label))) => label.has_colon = true,
            ('=', Some(Piece::Label(label))) if label.resource.is_some() => label.has_colon = true,
            (',' | ';' | '|' | ')' | '.' | '，' | '、', _) => self.pieces.push(Piece::Comma),
            ('/' | '~' | '-' | '*' | '`' | '$', _) => {}
            // Parentheses hold a remark, such as `(Java/Others)`, unless a label comes first.
            ('(', _) => match self.take_label() {
                Some(label) => self.add_label(label),
                None => self.rest = self.rest.split_once(')').map_or("", |(_, after)| after),
            },
            _ => self.pieces.push(Piece::Word),
        }
    }

    /// Consumes the `next_spelling`, and returns whether there was one.
    fn take_any(&mut self, spellings: &str) -> bool {
        let next = self.next_spelling(spellings);
        if let Some(spelling) = next {
            self.take(spelling.len());
        }
        next.is_some()
    }

    /// The first of the `spellings` that matches the next whole word, in any letter case.
    fn next_spelling<'s>(&self, spellings: &'s str) -> Option<&'s str> {
        let is_next = |spelling: &&str| {
            starts_with(self.rest, spelling)
                && (!spelling.is_ascii() || ends_word(&self.rest[spelling.len()..]))
        };
        spellings.split('|').find(is_next)
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }
}

/// Whether an English word ends just before `after`. Text that is copied from a web page can lose
/// its spaces, as in `65536KTotal` or `2 secondsmemory limit`. So a word also ends before a
/// capitalised word, and before the words that follow a value on Codeforces.
fn ends_word(after: &str) -> bool {
    match after.as_bytes() {
        [b'A'..=b'Z', b'a'..=b'z', ..] => true,
        [b'A'..=b'Z' | b'a'..=b'z', ..] => {
            ["time", "mem", "input"].iter().any(|word| starts_with(after, word))
        }
        _ => true,
    }
}

fn starts_with(text: &str, start: &str) -> bool {
    text.get(..start.len()).map_or(false, |head| head.eq_ignore_ascii_case(start))
}

/// A comma is valid only as a thousands separator, as in `1,024`.
fn parse_number(text: &str) -> Option<f64> {
    let is_group = |digits: &str| digits.find('.').unwrap_or(digits.len()) == 3;
    text.replace(',', "").parse().ok().filter(|_| text.split(',').skip(1).all(is_group))
}
