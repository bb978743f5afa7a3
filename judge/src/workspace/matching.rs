//! Which problems the user may mean by what they have typed.

use std::path::{Path, PathBuf};

/// How a problem's name fits what was typed. The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// `poj-3461`, or `problems/poj-3461/src`.
    Exact,
    /// `.`, inside its folder.
    ResolvedPath,
    /// `POJ3461`.
    AllWords,
    /// `3461`.
    SomeWords,
}

/// The `names` that fit best. There are several only if `typed` is ambiguous.
pub fn fitting<'a>(names: &'a [String], typed: &str) -> Vec<&'a str> {
    let best = names.iter().filter_map(|name| fit(name, typed)).min();
    let names = names.iter().map(String::as_str);
    names.filter(|name| best.is_some() && fit(name, typed) == best).collect()
}

fn fit(name: &str, typed: &str) -> Option<Fit> {
    // Windows turns the `\"` that ends a quoted path into a quote.
    let path = PathBuf::from(typed.trim_end_matches('"').replace('\\', "/"));
    if Path::new(name) == owner(&path) {
        Some(Fit::Exact)
    } else if Path::new(name) == owner(&path.canonicalize().unwrap_or_default()) {
        Some(Fit::ResolvedPath)
    } else if words(name) == words(typed) {
        Some(Fit::AllWords)
    } else {
        holds(&words(name), &words(typed)).then_some(Fit::SomeWords)
    }
}

/// The `NAME` of any path into `problems/NAME` or `testdata/NAME`, or else the path as it is.
fn owner(path: &Path) -> &Path {
    let is_home = |home: &Path| home.ends_with("problems") || home.ends_with("testdata");
    let folder = path.ancestors().find(|folder| folder.parent().map_or(false, is_home));
    folder.and_then(Path::file_name).map_or(path, Path::new)
}

/// Each run of letters, in lower case, and each run of digits: `luogu`, `p` and `3375`.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::new(), '-');
    for symbol in name.to_lowercase().chars() {
        let goes_on = last.is_alphanumeric() && last.is_numeric() == symbol.is_numeric();
        match words.last_mut() {
            _ if !symbol.is_alphanumeric() => {}
            Some(word) if goes_on => String::push(word, symbol),
            _ => words.push(symbol.to_string()),
        }
        last = symbol;
    }
    words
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
