//! A minimal JSON parser, which is sufficient for the output of `cargo metadata` and `cargo build`.

use std::collections::HashMap;

pub enum Json {
    String(String),
    Array(Vec<Json>),
    Object(HashMap<String, Json>),
    /// A number, a boolean or `null`. We never need their values.
    Other,
}

impl Json {
    pub fn parse(text: &str) -> Option<Json> {
        Reader { rest: text }.value()
    }

    /// Returns the value of an object's field, or `Other` if there is no such field.
    pub fn get(&self, key: &str) -> &Json {
        match self {
            Json::Object(fields) => fields.get(key).unwrap_or(&Json::Other),
            _ => &Json::Other,
        }
    }

    /// Returns the items of an array, or an empty slice for any other value.
    pub fn items(&self) -> &[Json] {
        match self {
            Json::Array(items) => items,
            _ => &[],
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Json::String(text) => Some(text),
            _ => None,
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
}

impl Reader<'_> {
    fn value(&mut self) -> Option<Json> {
        if self.take('"') {
            self.rest_of_string().map(Json::String)
        } else if self.take('[') {
            self.list_until(']', Reader::value).map(Json::Array)
        } else if self.take('{') {
            self.list_until('}', Reader::field).map(HashMap::from_iter).map(Json::Object)
        } else {
            let len = self.rest.find([',', ']', '}']).filter(|&len| len > 0)?;
            self.rest = &self.rest[len..];
            Some(Json::Other)
        }
    }

    fn field(&mut self) -> Option<(String, Json)> {
        let key = self.value()?.text()?.into();
        self.take(':').then_some(())?;
        Some((key, self.value()?))
    }

    fn list_until<T>(&mut self, end: char, entry: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut entries = Vec::new();
        while !self.take(end) {
            entries.push(entry(self)?);
            self.take(',');
        }
        Some(entries)
    }

    /// Reads a string after its opening quote. It collects UTF-16, because that is what a `\u`
    /// escape holds: one character can take two such escapes.
    fn rest_of_string(&mut self) -> Option<String> {
        let (mut letters, mut units) = (self.rest.chars(), Vec::new());
        loop {
            match letters.next()? {
                '"' => break,
                '\\' => units.push(match letters.next()? {
                    'b' => 0x08,
                    'f' => 0x0c,
                    'n' => b'\n'.into(),
                    'r' => b'\r'.into(),
                    't' => b'\t'.into(),
                    'u' => u16::from_str_radix(&String::from_iter(letters.by_ref().take(4)), 16)
                        .ok()?,
                    itself => itself as u16,
                }),
                letter => units.extend_from_slice(letter.encode_utf16(&mut [0; 2])),
            }
        }
        self.rest = letters.as_str();
        String::from_utf16(&units).ok()
    }

    /// Consumes `symbol` and returns true if it is the next character after any whitespace.
    fn take(&mut self, symbol: char) -> bool {
        let rest = self.rest.trim_start().strip_prefix(symbol);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_nested_values_and_refuses_a_cut_text() {
        let text = r#"{"a":[1,null,{"path":"C:\\中 \"x\"]"}], "b" : {}, "c":true}"#;
        let json = Json::parse(text).unwrap();
        assert_eq!(json.get("a").items()[2].get("path").text(), Some(r#"C:\中 "x"]"#));
        let escapes = Json::parse(r#""\t\n\r\b\f\/\u0001\ud83e\udd80""#).unwrap();
        assert_eq!(escapes.text(), Some("\t\n\r\x08\x0c/\x01🦀"));
        assert!(json.get("b").get("absent").items().is_empty());
        assert!(text.char_indices().all(|(len, _)| Json::parse(&text[..len]).is_none()));
    }
}
