//! Reads the JSON message that Competitive Companion sends for one problem.
//!
//! Only `tests` is required. Every other key that we use may be missing or `null`, but it must not
//! have a value of the wrong type.

use crate::json::{self, Json};
use std::fmt;
use std::ops::RangeInclusive;

/// A limit outside this range, in milliseconds or in megabytes, cannot be a real limit.
const USABLE_LIMITS: RangeInclusive<f64> = 1.0..=1e8;

/// A parsed value can take a few hundred bytes, however short its text is, so the number of
/// values is limited. A real message has a few dozen values, of which 3 belong to each sample.
const MOST_VALUES: usize = 100_000;

pub enum Message {
    Problem(Page),
    /// A click on a contest's page sends one message for each problem. They all have the same
    /// identifier in `click`.
    PartOfContest {
        click: String,
    },
}

/// The facts from one problem's page.
pub struct Page {
    /// The title and the link are safe to print, and to put in a line comment.
    pub title: String,
    pub link: String,
    pub millis: Option<f64>,
    pub megabytes: Option<f64>,
    pub samples: Vec<Sample>,
    pub is_interactive: bool,
    pub uses_files: bool,
}

pub struct Sample {
    pub input: String,
    pub output: String,
}

#[derive(Debug)]
pub enum Invalid {
    NotUtf8,
    Json(json::Fault),
    Missing { key: &'static str },
    WrongType { key: &'static str },
}

impl Message {
    pub fn parse(body: &[u8]) -> Result<Self, Invalid> {
        let text = std::str::from_utf8(body).map_err(|_| Invalid::NotUtf8)?;
        let json = Json::parse_at_most(text, MOST_VALUES).map_err(Invalid::Json)?;
        let page = Page::parse(&json)?;
        let size = nested(&json, "batch", "size", Json::number)?.unwrap_or(1.0);
        if size > 1.0 {
            let click = nested(&json, "batch", "id", Json::text)?.unwrap_or_default();
            return Ok(Message::PartOfContest { click: click.into() });
        }
        Ok(Message::Problem(page))
    }
}

impl Page {
    fn parse(json: &Json) -> Result<Self, Invalid> {
        let tests = required(json, "tests", Json::array)?;
        let input_type = nested(json, "input", "type", Json::text)?.unwrap_or("stdin");
        let output_type = nested(json, "output", "type", Json::text)?.unwrap_or("stdout");
        let is_usable = |limit: &f64| USABLE_LIMITS.contains(limit);
        Ok(Page {
            title: safe_line(optional(json, "name", Json::text)?.unwrap_or_default()),
            link: safe_line(optional(json, "url", Json::text)?.unwrap_or_default()),
            millis: optional(json, "timeLimit", Json::number)?.filter(is_usable),
            megabytes: optional(json, "memoryLimit", Json::number)?.filter(is_usable),
            samples: tests.iter().map(Sample::parse).collect::<Result<_, _>>()?,
            is_interactive: optional(json, "interactive", Json::boolean)?.unwrap_or(false),
            uses_files: input_type != "stdin" || output_type != "stdout",
        })
    }
}

impl Sample {
    fn parse(json: &Json) -> Result<Self, Invalid> {
        // Some pages show a no-break space where the judge's own data has an ordinary space.
        let text = |key| required(json, key, Json::text).map(|text| text.replace('\u{a0}', " "));
        Ok(Sample { input: text("input")?, output: text("output")? })
    }
}

/// A method of `Json` that returns the value if it has one particular type, such as `Json::text`.
type Getter<'a, T> = fn(&'a Json) -> Option<T>;

fn optional<'a, T>(
    json: &'a Json,
    key: &'static str,
    getter: Getter<'a, T>,
) -> Result<Option<T>, Invalid> {
    match json.get(key) {
        Json::Null => Ok(None),
        value => getter(value).map(Some).ok_or(Invalid::WrongType { key }),
    }
}

fn required<'a, T>(json: &'a Json, key: &'static str, getter: Getter<'a, T>) -> Result<T, Invalid> {
    optional(json, key, getter)?.ok_or(Invalid::Missing { key })
}

/// An optional value inside an optional object, such as `size` in `batch`.
fn nested<'a, T>(
    json: &'a Json,
    outer_key: &'static str,
    key: &'static str,
    getter: Getter<'a, T>,
) -> Result<Option<T>, Invalid> {
    optional(json, outer_key, Json::object)?;
    optional(json.get(outer_key), key, getter)
}

/// Replaces each unsafe character with a space. A control character or a line separator could end
/// a comment or control the terminal, and rustc rejects most direction marks in a comment.
fn safe_line(text: &str) -> String {
    let is_unsafe = |symbol: char| {
        let is_line_separator = matches!(symbol, '\u{2028}' | '\u{2029}');
        let is_direction_mark = matches!(
            symbol,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
        );
        symbol.is_control() || is_line_separator || is_direction_mark
    };
    text.replace(is_unsafe, " ").trim().into()
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Invalid::NotUtf8 => write!(f, "its body is not UTF-8"),
            Invalid::Json(fault) => write!(f, "{fault}"),
            Invalid::Missing { key } => write!(f, "`{key}` is missing from the message"),
            Invalid::WrongType { key } => write!(f, "`{key}` in the message has the wrong type"),
        }
    }
}

impl std::error::Error for Invalid {}
