//! Compares a solution's output with the expected output, and finds the first difference.
//! `report.rs` shows that difference to the user.

use std::fmt;

/// Two numbers are nearly equal if their absolute or relative difference is at most this.
const SMALL_ERROR: f64 = 1e-4;

#[derive(Clone, Copy)]
pub enum Comparison {
    /// Ignores spaces and CRs at the end of a line, and blank lines at the end of the output.
    Luogu,
    /// Compares every byte.
    Exact,
}

/// A place in a text. Both numbers count from 0, and the column counts bytes.
#[derive(Clone, Copy)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// The first place at which two texts differ.
pub struct Difference {
    pub position: Position,
    /// The comparison that found this difference.
    pub comparison: Comparison,
    /// The first word of that line that differs, counted from 0, if the line has several words.
    word: Option<usize>,
    /// Whether the texts have the same words, so that only their whitespace differs.
    pub is_only_whitespace: bool,
    /// Whether the first words that differ are nearly equal numbers, and not two integers.
    pub is_nearly_equal: bool,
}

pub fn difference(expected: &[u8], output: &[u8], comparison: Comparison) -> Option<Difference> {
    if expected == output {
        return None;
    }
    let (mut wanted, mut found) = (comparison.lines(expected), comparison.lines(output));
    let mut line = 0;
    let (a, b) = loop {
        match (wanted.next(), found.next()) {
            (None, None) => return None,
            (a, b) if a == b => line += 1,
            (a, b) => break (a.unwrap_or_default(), b.unwrap_or_default()),
        }
    };
    let column = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let word_count = words(a).count().max(words(b).count());
    let same_words = words(a).zip(words(b)).take_while(|(a, b)| a == b).count();
    let word = (word_count > 1 && same_words < word_count).then_some(same_words);
    let is_only_whitespace = words(expected).eq(words(output));
    let first_different = words(expected).zip(words(output)).find(|(a, b)| a != b);
    let is_nearly_equal = first_different.map_or(false, |(a, b)| are_nearly_equal_decimals(a, b));
    let position = Position { line, column };
    Some(Difference { position, comparison, word, is_only_whitespace, is_nearly_equal })
}

fn are_nearly_equal_decimals(expected: &[u8], found: &[u8]) -> bool {
    let number = |word| String::from_utf8_lossy(word).parse().ok().filter(|x: &f64| x.is_finite());
    let is_near = |(a, b): (f64, f64)| (a - b).abs() <= SMALL_ERROR * a.abs().max(1.0);
    let has_point = expected.contains(&b'.') || found.contains(&b'.');
    has_point && number(expected).zip(number(found)).map_or(false, is_near)
}

impl Comparison {
    /// The lines of `text`, without the bytes that this comparison ignores.
    pub fn lines(self, text: &[u8]) -> impl Iterator<Item = &[u8]> {
        let lines = self.trim_end(text).split_inclusive(|&byte| byte == b'\n');
        lines.map(move |line| self.trim_end(line))
    }

    fn trim_end(self, text: &[u8]) -> &[u8] {
        let is_compared = |byte: &u8| !matches!(byte, b' ' | b'\r' | b'\n');
        match self {
            Comparison::Luogu => &text[..text.iter().rposition(is_compared).map_or(0, |at| at + 1)],
            Comparison::Exact => text,
        }
    }
}

fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Position { line, column } = self.position;
        write!(f, "the first difference is at line {}, column {}", line + 1, column + 1)?;
        self.word.map_or(Ok(()), |word| write!(f, ", in word {}", word + 1))?;
        f.write_str(if self.is_only_whitespace { "; only whitespace differs" } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn luogu(expected: &str, output: &str) -> Option<String> {
        difference(expected.as_bytes(), output.as_bytes(), Comparison::Luogu)
            .map(|it| it.to_string())
    }

    #[test]
    fn ignores_only_what_luogu_ignores() {
        for output in ["1\n2 3", "1 \r\n2 3  \r\n", "1\n2 3\n\n \n", "1\r \r\n2 3\r"] {
            assert_eq!(luogu("1\n2 3\n", output), None, "{output:?}");
        }
        for output in ["\n1\n2 3\n", "1 2 3\n", " 1\n2 3\n", "1\n\n2 3\n", "1\n2  3\n", "1\n", ""] {
            assert!(luogu("1\n2 3\n", output).is_some(), "{output:?}");
        }
    }

    #[test]
    fn a_cr_counts_anywhere_but_at_a_line_end() {
        assert!(luogu("1\n", "\r1\n").is_some());
        assert!(luogu("12\n", "1\r2\n").is_some());
    }

    #[test]
    fn gives_the_line_and_the_column() {
        assert!(luogu("1\n2 3\n", "1\n2 4\n").unwrap().ends_with("line 2, column 3, in word 2"));
        assert!(luogu("1\n2\n", "1\n").unwrap().ends_with("line 2, column 1"));
        assert!(luogu("1\n", "1\n2\n").unwrap().ends_with("line 2, column 1"));
        assert!(luogu("12\n", "1\n").unwrap().ends_with("line 1, column 2"));
    }

    #[test]
    fn only_close_decimals_are_nearly_equal() {
        for (expected, output, is_near) in [
            ("0.3333333333", "0.33333333", true),
            ("1 2.50\n7", "1 2.5\n9", true),
            ("2", "1.9999999", true),
            ("0.0", "-1e-9", true),
            ("123456789.5", "123456790", true),
            ("0.5", "0.25", false),
            ("1000000000", "1000000001", false),
            ("1 0.5", "2 0.50", false),
            ("0.5", "NaN", false),
            ("inf", "0.5", false),
            ("0.5 1", "0.5", false),
        ] {
            let found = difference(expected.as_bytes(), output.as_bytes(), Comparison::Luogu);
            assert_eq!(found.unwrap().is_nearly_equal, is_near, "{expected} and {output}");
        }
    }

    #[test]
    fn exact_says_when_only_whitespace_differs() {
        let exact = |output| difference(b"1 2\n", output, Comparison::Exact).unwrap();
        for output in [&b"1 2"[..], b"1 2 \n", b"1 2\r\n", b"1 2\n\n"] {
            assert!(exact(output).is_only_whitespace);
        }
        assert!(!exact(b"12\n").is_only_whitespace);
    }
}
