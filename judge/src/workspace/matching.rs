//! Finds the problems whose names match what the user typed. `paths.rs` handles a path.

/// The ways in which the typed text can match a name, from best to worst. The examples are for
/// `poj-3461`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    /// `POJ3461`.
    AllWords,
    /// `3461`.
    SomeWords,
}

/// Returns the `names` that match best. It returns several names if `typed` is ambiguous.
pub fn fitting<'a>(names: &'a [String], typed: &str) -> Vec<&'a str> {
    let best = names.iter().filter_map(|name| fit(name, typed)).min();
    let names = names.iter().map(String::as_str);
    names.filter(|name| best.is_some() && fit(name, typed) == best).collect()
}

fn fit(name: &str, typed: &str) -> Option<Fit> {
    if typed == name {
        Some(Fit::Exact)
    } else if words(name) == words(typed) {
        Some(Fit::AllWords)
    } else {
        holds(&words(name), &words(typed)).then_some(Fit::SomeWords)
    }
}

/// Splits a name into lower-case runs of letters and runs of digits. `luogu-p3375` gives `luogu`,
/// `p` and `3375`.
fn words(name: &str) -> Vec<String> {
    let words = parts(name).into_iter().filter(|part| part.starts_with(char::is_alphanumeric));
    words.map(str::to_lowercase).collect()
}

/// Splits `text` into runs of letters, runs of digits, and single other characters.
pub fn parts(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(first) = text.chars().next() {
        let goes_on = |next: char| {
            first.is_alphabetic() && next.is_alphabetic() || first.is_numeric() && next.is_numeric()
        };
        let len = text.find(|next| !goes_on(next)).unwrap_or(text.len());
        let (part, rest) = text.split_at(len.max(first.len_utf8()));
        parts.push(part);
        text = rest;
    }
    parts
}

fn holds(words: &[String], part: &[String]) -> bool {
    !part.is_empty() && words.windows(part.len()).any(|window| window == part)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_words_fit_and_a_whole_name_fits_best() {
        let names =
            ["aoj-alds1-14-b", "luogu-p3375", "poj-3461", "poj-3461-fast", "hdu-34610", "A", "a"];
        let names = names.map(String::from);
        for (typed, expected) in [
            ("P3375", &["luogu-p3375"][..]),
            ("3375", &["luogu-p3375"]),
            ("ALDS1_14_B", &["aoj-alds1-14-b"]),
            ("POJ3461", &["poj-3461"]),
            ("3461", &["poj-3461", "poj-3461-fast"]),
            ("A", &["A"]),
            ("346", &[]),
            ("-", &[]),
            ("", &[]),
        ] {
            assert_eq!(fitting(&names, typed), expected, "{typed}");
        }
    }
}
