//! Makes bytes from a test file or a solution safe to print on a terminal.
//!
//! Ordinary UTF-8 text is left unchanged. Control characters, invisible characters and invalid
//! bytes are written as escapes, such as `\x1b` or `\u{feff}`.

use std::fmt::Write;

/// Returns `bytes` as printable text on one line.
pub fn escape(mut bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    while !bytes.is_empty() {
        let valid_len = std::str::from_utf8(bytes).map_or_else(|it| it.valid_up_to(), str::len);
        let (valid, rest) = bytes.split_at(valid_len);
        String::from_utf8_lossy(valid).chars().for_each(|it| push_escaped(&mut text, it));
        if let Some(invalid) = rest.first() {
            let _ = write!(text, "\\x{invalid:02x}");
        }
        bytes = rest.get(1..).unwrap_or_default();
    }
    text
}

/// Like `escape`, for the name of a file or a case.
pub fn escape_name(name: impl AsRef<std::path::Path>) -> String {
    escape(name.as_ref().to_string_lossy().as_bytes())
}

fn push_escaped(text: &mut String, character: char) {
    match character {
        '\t' | '\r' | '\n' => text.extend(character.escape_default()),
        _ if character.is_ascii_control() => {
            let _ = write!(text, "\\x{:02x}", character as u8);
        }
        _ if is_invisible(character) => {
            text.extend(character.escape_unicode());
        }
        _ => text.push(character),
    }
}

/// Whether the character would hide a difference between two lines, or would change the order in
/// which a terminal draws the text. Examples are the no-break space and the byte order mark.
fn is_invisible(character: char) -> bool {
    // `escape_debug` knows which characters are not printable or only modify their neighbour. It
    // does not cover the Hangul fillers and the blank Braille pattern.
    !character.is_ascii() && character.escape_debug().len() > 1
        || matches!(character, '\u{115f}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{ffa0}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_controls_and_keeps_ordinary_text() {
        assert_eq!(escape("中文 é \\ \"🦀\"".as_bytes()), "中文 é \\ \"🦀\"");
        assert_eq!(escape(b"\x1b[2J\x07\r\t\0\x7f"), r"\x1b[2J\x07\r\t\x00\x7f");
        assert_eq!(escape("\u{9b}\u{202e}\u{feff}".as_bytes()), r"\u{9b}\u{202e}\u{feff}");
        assert_eq!(escape(b"a\x9b\xe4\xb8b\xff"), r"a\x9b\xe4\xb8b\xff");
    }
}
