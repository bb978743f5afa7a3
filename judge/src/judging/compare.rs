//! Compares an output with its answer.

/// Bytes shown on each side of a difference.
const CONTEXT: usize = 30;

#[derive(Clone, Copy)]
pub enum Comparison {
    /// Ignores spaces and CRs at line ends, and blank lines at the end.
    Luogu,
    Exact,
}

/// The first difference, described in a few short lines.
pub fn difference(answer: &[u8], output: &[u8], comparison: Comparison) -> Option<String> {
    if answer == output {
        return None;
    }
    let described = match comparison {
        Comparison::Luogu => describe(&trim(answer), &trim(output)),
        Comparison::Exact => describe(answer, output),
    }?;
    let only_spaces = words(answer).eq(words(output));
    Some(described + if only_spaces { "\nonly whitespace differs" } else { "" })
}

fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

fn trim(text: &[u8]) -> Vec<u8> {
    let mut trimmed = Vec::with_capacity(text.len());
    for line in text.split(|&byte| byte == b'\n') {
        let len = line.iter().rposition(|byte| !b" \r".contains(byte)).map_or(0, |last| last + 1);
        trimmed.extend(&line[..len]);
        trimmed.push(b'\n');
    }
    while trimmed.last() == Some(&b'\n') {
        trimmed.pop();
    }
    trimmed
}

fn describe(answer: &[u8], output: &[u8]) -> Option<String> {
    if answer == output {
        return None;
    }
    let mut at = answer.iter().zip(output).take_while(|(a, b)| a == b).count();
    // Where one text has a further line, that line is the difference.
    if at == answer.len().min(output.len()) && answer.get(at).or(output.get(at)) == Some(&b'\n') {
        at += (answer.len().max(output.len()) > at + 1) as usize;
    }
    let same = &(if answer.len() >= at { answer } else { output })[..at];
    let line = 1 + same.iter().filter(|&&byte| byte == b'\n').count();
    let before = same.iter().rev().take_while(|&&byte| byte != b'\n').count();
    let [expected, got] = [answer, output].map(|text| excerpt(text, at, before));
    Some(format!("line {line}, column {}\nexpected: {expected}\n     got: {got}", before + 1))
}

/// The line around `at`, which has `before` bytes in front of it.
fn excerpt(text: &[u8], at: usize, before: usize) -> String {
    if at - before >= text.len() {
        return "the end of the output".into();
    }
    let after = text[at..].iter().take_while(|&&byte| byte != b'\n').count();
    let shown = String::from_utf8_lossy(&text[at - before.min(CONTEXT)..at + after.min(CONTEXT)]);
    let dots = |len| if len > CONTEXT { "..." } else { "" };
    format!("{}{shown:?}{}", dots(before), dots(after))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn luogu(answer: &str, output: &str) -> Option<String> {
        difference(answer.as_bytes(), output.as_bytes(), Comparison::Luogu)
    }

    #[test]
    fn forgives_only_what_luogu_does() {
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
    fn names_the_place() {
        let wrong = "line 2, column 3\nexpected: \"2 3\"\n     got: \"2 4\"";
        assert_eq!(luogu("1\n2 3\n", "1\n2 4\n").unwrap(), wrong);
        let missing = "line 2, column 1\nexpected: \"2\"\n     got: the end of the output";
        assert_eq!(luogu("1\n2\n", "1\n").unwrap(), missing);
        let extra = "line 2, column 1\nexpected: the end of the output\n     got: \"2\"";
        assert_eq!(luogu("1\n", "1\n2\n").unwrap(), extra);
    }

    #[test]
    fn stays_short_on_a_long_line() {
        let half = "1 ".repeat(1_750_000);
        let described = luogu(&format!("{half}2 {half}"), &format!("{half}3 {half}")).unwrap();
        assert!(described.starts_with("line 1, column 3500001\n") && described.len() < 200);
    }

    #[test]
    fn exact_says_when_only_whitespace_differs() {
        let exact = |output| difference(b"1 2\n", output, Comparison::Exact).unwrap();
        for output in [&b"1 2"[..], b"1 2 \n", b"1 2\r\n", b"1 2\n\n"] {
            assert!(exact(output).ends_with("only whitespace differs"));
        }
        assert!(!exact(b"12\n").contains("whitespace"));
    }
}
