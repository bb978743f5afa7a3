//! Splits one sentence of a comment into labels and values. It stops at the first word that it does
//! not know, so it never guesses what prose means.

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
    /// A size with one letter. Such a letter also appears in counts, such as `2M nodes`.
    Letter(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    Name(Resource),
    /// The word "limit". A *label* is this word, a resource's name, or both.
    Limit,
    /// `number` is `None` if it is invalid, such as `1,5`.
    Value {
        number: Option<f64>,
        unit: Option<Unit>,
    },
    Comma,
    /// The rest of the sentence, from the first word or sign that we do not know.
    Prose,
}

/// The ways in which judges write one thing, separated by `|`.
struct Spellings<T>(T, &'static str);

pub const KIB: f64 = 1024.0;
pub const MIB: f64 = KIB * KIB;

/// Sizes are powers of 1024, because judges write MB when they mean MiB.
const UNITS: [Spellings<Unit>; 9] = [
    Spellings(Unit::Seconds(1e-3), "ms|msec|msecs|millis|millisecond|milliseconds|毫秒"),
    Spellings(Unit::Seconds(1.0), "s|sec|secs|second|seconds|秒钟|秒"),
    Spellings(Unit::Bytes(1.0), "b|byte|bytes|字节"),
    Spellings(Unit::Bytes(KIB), "kb|kib|kbyte|kbytes|kilobyte|kilobytes|kibibytes"),
    Spellings(Unit::Bytes(MIB), "mb|mib|mbyte|mbytes|megabyte|megabytes|mebibytes|兆"),
    Spellings(Unit::Bytes(KIB * MIB), "gb|gib|gigabyte|gigabytes|gibibyte|gibibytes"),
    Spellings(Unit::Letter(KIB), "k"),
    Spellings(Unit::Letter(MIB), "m"),
    Spellings(Unit::Letter(KIB * MIB), "g"),
];

const LABELS: [Spellings<Piece>; 6] = [
    Spellings(
        Piece::Name(Resource::Time),
        "time|cpu time|case time|时间|总时间|单点时间|运行时间|実行時間",
    ),
    Spellings(Piece::Name(Resource::Memory), "memory|mem|内存|空间|运行内存|メモリ"),
    Spellings(Piece::Name(Resource::Stack), "stack memory|stack|堆栈|栈空间|栈内存|栈"),
    Spellings(Piece::Name(Resource::Source), "source code|source|code|源代码|代码|源文件|源程序"),
    Spellings(Piece::Name(Resource::Output), "output|输出"),
    Spellings(Piece::Limit, "limit|limits|限制|时空限制|时/空限制|制限"),
];

const LINKING_WORDS: &str = "is|are|and|of|per test case|per test|for each test case|for each test|c/c++|rust|pascal|为|是|其他语言";
const SIZE_WORDS: &str = "size|length|bytes|长度|大小|字节";
const PUNCTUATION: &str = ":=/~-*`$_).";
const COMMAS: &str = ",;|，、";

/// On a judge's page, one of these texts can follow the limits on the same line.
const AFTER_THE_LIMITS: &str =
    "total submissions|special judge|inputstandard|input standard|标准输入|题目等级|提交数";

pub fn cut(sentence: &str) -> Vec<Piece> {
    // `时限` is short for `时间限制`, which means "time limit". The stars are bold text or the end of
    // a comment, and not a multiplication.
    let sentence = sentence.replace("时限", "时间限制").replace("**", " ").replace("*/", " ");
    let (mut reader, mut pieces) = (Reader { rest: sentence.trim() }, Vec::new());
    while !reader.rest.is_empty() && !reader.take_any(AFTER_THE_LIMITS) {
        if let Some(piece) = reader.take_value().or_else(|| reader.take_one_of(&LABELS)) {
            pieces.push(piece);
        } else if reader.take_sign(COMMAS) {
            pieces.push(Piece::Comma);
        } else if reader.take_sign("(") {
            // Parentheses hold a remark, such as `(Java/Others)`, unless they give the stack limit.
            match reader.take_one_of(&LABELS) {
                Some(stack @ Piece::Name(Resource::Stack)) => pieces.push(stack),
                _ => reader.rest = reader.rest.split_once(')').map_or("", |(_, after)| after),
            }
        } else if pieces != [Piece::Limit] && reader.take_any(SIZE_WORDS) {
            // These words belong to a label, except in prose such as `limit size 4 MB`.
        } else if !reader.take_any(LINKING_WORDS) && !reader.take_sign(PUNCTUATION) {
            pieces.push(Piece::Prose);
            break;
        }
        reader.rest = reader.rest.trim_start();
    }
    pieces
}

struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    /// The numbers in `2000/1000 ms` or `1-2 s` share one unit, and the smallest is the value.
    fn take_value(&mut self) -> Option<Piece> {
        let mut number = parse_number(self.take_digits()?);
        while self.take_sign("/~-") {
            if let Some(next) = self.take_digits() {
                number = number.zip(parse_number(next)).map(|(a, b)| a.min(b));
            }
        }
        // The first number of a range such as `1 <= n <= 100` is not a value.
        if ["<=", "< ", "≤"].iter().any(|sign| self.rest.starts_with(sign)) {
            return Some(Piece::Prose);
        }
        // We do not compute a product such as `64 * 1024`.
        let number = number.filter(|_| !self.rest.starts_with('*'));
        Some(Piece::Value { number, unit: self.take_one_of(&UNITS) })
    }

    fn take_digits(&mut self) -> Option<&'a str> {
        let is_part = |symbol: char| symbol.is_ascii_digit() || symbol == '.' || symbol == ',';
        let run = self.rest.split(|symbol| !is_part(symbol)).next()?.trim_end_matches(['.', ',']);
        (!run.is_empty() && !run.starts_with(',')).then(|| self.take(run.len()))
    }

    fn take_sign(&mut self, signs: &str) -> bool {
        let sign = self.rest.chars().next().filter(|&sign| signs.contains(sign));
        sign.map(|sign| self.take(sign.len_utf8())).is_some()
    }

    fn take_one_of<T: Copy>(&mut self, choices: &[Spellings<T>]) -> Option<T> {
        choices.iter().find(|choice| self.take_any(choice.1)).map(|choice| choice.0)
    }

    /// Consumes the first of the `spellings` that matches the next whole word, in any letter case.
    fn take_any(&mut self, spellings: &str) -> bool {
        let is_next = |spelling: &&str| {
            starts_with(self.rest, spelling)
                && (!spelling.is_ascii() || ends_word(&self.rest[spelling.len()..]))
        };
        spellings.split('|').find(is_next).map(|spelling| self.take(spelling.len())).is_some()
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest.trim_start();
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
