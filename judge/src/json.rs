//! A small JSON parser, for the output of cargo and the messages of the browser extension.

use std::collections::HashMap;
use std::fmt;

/// The parser is recursive, so it limits the nesting of arrays and objects to protect the stack.
const DEEPEST: usize = 128;

pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    String(String),
    Array(Vec<Json>),
    Object(HashMap<String, Json>),
}

#[derive(Debug, PartialEq)]
pub enum Fault {
    Syntax,
    TooDeep,
    TooManyValues { most: usize },
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Fault::Syntax => write!(f, "the JSON is not valid"),
            Fault::TooDeep => write!(f, "the JSON is nested more than {DEEPEST} levels deep"),
            Fault::TooManyValues { most } => write!(f, "the JSON has more than {most} values"),
        }
    }
}

impl Json {
    pub fn parse(text: &str) -> Result<Json, Fault> {
        Json::parse_at_most(text, usize::MAX)
    }

    /// Fails if the text has more than `most_values` values. An array or an object counts as one
    /// value, and so does each value inside it.
    pub fn parse_at_most(text: &str, most_values: usize) -> Result<Json, Fault> {
        let mut reader = Reader { rest: text, depth: 0, values: 0, most_values };
        let value = reader.value()?;
        reader.skip_whitespace();
        if reader.rest.is_empty() {
            Ok(value)
        } else {
            Err(Fault::Syntax)
        }
    }

    /// Returns the value of an object's field, or `Null` if there is no such field.
    pub fn get(&self, key: &str) -> &Json {
        self.object().and_then(|fields| fields.get(key)).unwrap_or(&Json::Null)
    }

    /// Returns the items of an array, or an empty slice for any other value.
    pub fn items(&self) -> &[Json] {
        self.array().unwrap_or_default()
    }

    pub fn boolean(&self) -> Option<bool> {
        match self {
            Json::Bool(value) => Some(*value),
            _ => None,
        }
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Json::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Json::String(text) => Some(text),
            _ => None,
        }
    }

    pub fn array(&self) -> Option<&[Json]> {
        match self {
            Json::Array(items) => Some(items),
            _ => None,
        }
    }

    pub fn object(&self) -> Option<&HashMap<String, Json>> {
        match self {
            Json::Object(fields) => Some(fields),
            _ => None,
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    /// The number of arrays and objects that are open.
    depth: usize,
    /// The number of values that have been started.
    values: usize,
    most_values: usize,
}

impl Reader<'_> {
    fn value(&mut self) -> Result<Json, Fault> {
        if self.values == self.most_values {
            return Err(Fault::TooManyValues { most: self.most_values });
        }
        self.values += 1;
        if self.take("\"") {
            self.rest_of_string().map(Json::String).ok_or(Fault::Syntax)
        } else if self.take("[") {
            self.list_until("]", Reader::value).map(Json::Array)
        } else if self.take("{") {
            self.list_until("}", Reader::field).map(HashMap::from_iter).map(Json::Object)
        } else if self.take("true") {
            Ok(Json::Bool(true))
        } else if self.take("false") {
            Ok(Json::Bool(false))
        } else if self.take("null") {
            Ok(Json::Null)
        } else {
            self.number().map(Json::Number).ok_or(Fault::Syntax)
        }
    }

    fn field(&mut self) -> Result<(String, Json), Fault> {
        self.require("\"")?;
        let key = self.rest_of_string().ok_or(Fault::Syntax)?;
        self.require(":")?;
        Ok((key, self.value()?))
    }

    fn list_until<T>(
        &mut self,
        end: &str,
        entry: fn(&mut Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        if self.depth == DEEPEST {
            return Err(Fault::TooDeep);
        }
        self.depth += 1;
        let mut entries = Vec::new();
        while !self.take(end) {
            if !entries.is_empty() {
                self.require(",")?;
            }
            entries.push(entry(self)?);
        }
        self.depth -= 1;
        Ok(entries)
    }

    /// Rust's parser also accepts a few harmless forms that JSON does not, such as `01` and `1.`.
    fn number(&mut self) -> Option<f64> {
        let is_part = |byte: &u8| matches!(byte, b'0'..=b'9' | b'-' | b'+' | b'.' | b'e' | b'E');
        let (number, rest) = self.rest.split_at(self.rest.bytes().take_while(is_part).count());
        self.rest = rest;
        number.parse().ok()
    }

    /// Reads a string after its opening quote. It collects UTF-16, because that is what a `\u`
    /// escape holds: one character can take two such escapes.
    fn rest_of_string(&mut self) -> Option<String> {
        let (mut letters, mut units) = (self.rest.chars(), Vec::new());
        loop {
            match letters.next()? {
                '"' => break,
                '\\' => units.push(escaped_unit(&mut letters)?),
                // JSON requires an escape for these control characters.
                '\0'..='\x1f' => return None,
                letter => units.extend_from_slice(letter.encode_utf16(&mut [0; 2])),
            }
        }
        self.rest = letters.as_str();
        String::from_utf16(&units).ok()
    }

    fn require(&mut self, token: &str) -> Result<(), Fault> {
        if self.take(token) {
            Ok(())
        } else {
            Err(Fault::Syntax)
        }
    }

    /// Skips whitespace. If `token` comes next, consumes it and returns true.
    fn take(&mut self, token: &str) -> bool {
        self.skip_whitespace();
        let rest = self.rest.strip_prefix(token);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn skip_whitespace(&mut self) {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\n', '\r']);
    }
}

/// Reads an escape after its backslash, and returns the UTF-16 code unit that it stands for.
fn escaped_unit(letters: &mut std::str::Chars) -> Option<u16> {
    match letters.next()? {
        'b' => Some(0x08),
        'f' => Some(0x0c),
        'n' => Some(b'\n'.into()),
        'r' => Some(b'\r'.into()),
        't' => Some(b'\t'.into()),
        itself @ ('"' | '\\' | '/') => Some(itself as u16),
        'u' => {
            let mut unit = 0;
            for _ in 0..4 {
                unit = 16 * unit + letters.next()?.to_digit(16)? as u16;
            }
            Some(unit)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_nested_values_and_refuses_a_cut_text() {
        let text = r#"{"a":[-1.5e2,null,{"path":"C:\\中 \"x\"]"}], "b" : {}, "c":true}"#;
        let json = Json::parse(text).unwrap();
        assert_eq!(json.get("a").items()[0].number(), Some(-150.0));
        assert_eq!(json.get("a").items()[2].get("path").text(), Some(r#"C:\中 "x"]"#));
        assert_eq!(json.get("c").boolean(), Some(true));
        let escapes = Json::parse(r#""\t\n\r\b\f\/\u0001\ud83e\udd80""#).unwrap();
        assert_eq!(escapes.text(), Some("\t\n\r\x08\x0c/\x01🦀"));
        assert!(json.get("b").get("absent").items().is_empty());
        assert!(text.char_indices().all(|(len, _)| Json::parse(&text[..len]).is_err()));
    }

    #[test]
    fn refuses_what_is_not_json() {
        let lists = ["[1 2]", "[1,]", "[,1]", "[yes]", "[1e]", "[NaN]", "{1:2}", "{} {}"];
        let strings = [r#""\q""#, r#""\u+123""#, r#""\ud83e""#, "\"\n\""];
        for text in lists.into_iter().chain(strings) {
            assert_eq!(Json::parse(text).err(), Some(Fault::Syntax), "{text}");
        }
    }

    #[test]
    fn counts_the_values_at_every_level() {
        let parse = |most| Json::parse_at_most(r#"[1, {"a": [null]}]"#, most).err();
        assert_eq!(parse(5), None);
        assert_eq!(parse(4), Some(Fault::TooManyValues { most: 4 }));
    }

    #[test]
    fn allows_128_levels() {
        let nested = |levels| Json::parse(&("[".repeat(levels) + &"]".repeat(levels))).err();
        assert_eq!(nested(128), None);
        assert_eq!(nested(129), Some(Fault::TooDeep));
        assert_eq!(nested(1_000_000), Some(Fault::TooDeep));
    }
}
