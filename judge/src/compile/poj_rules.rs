//! Finds C++ code that g++ accepts here, but that does not work in the same way on POJ and HDU.
//!
//! The rules read the output of `g++ -E -dI`. It has no comments and no code that `#if` turns off,
//! but it keeps the `#include` lines.

use crate::tokens::{self, Kind};

pub struct Preprocessed {
    /// The lines that came from `main.cpp`.
    lines: Vec<Line>,
}

struct Line {
    number: usize,
    code: String,
}

impl Preprocessed {
    pub fn parse(output: &str) -> Self {
        let (mut lines, mut number, mut is_in_main) = (Vec::new(), 1, false);
        for code in output.lines() {
            // A marker such as `# 12 "main.cpp" 2` gives the place of the next line.
            if let Some((next, file)) = code.strip_prefix("# ").and_then(|it| it.split_once(' ')) {
                number = next.parse().unwrap_or(number);
                is_in_main = file.starts_with("\"main.cpp\"");
                continue;
            }
            if is_in_main {
                lines.push(Line { number, code: code.into() });
            }
            number += 1;
        }
        Preprocessed { lines }
    }

    /// The file is compiled in an empty folder, so only an absolute path or `..` can lead to one of
    /// the user's files.
    pub fn includes_a_users_file(&self) -> bool {
        self.lines.iter().filter_map(Line::header).any(is_users_file)
    }

    /// Returns one error for each line that breaks a rule, or `None` if there is no such line.
    pub fn errors_on_poj(&self) -> Option<String> {
        let error =
            |line: &Line| Some(format!("main.cpp:{}: error: {}\n", line.number, line.fault()?));
        Some(self.lines.iter().filter_map(error).collect::<String>()).filter(|it| !it.is_empty())
    }
}

impl Line {
    /// The name between the quotes or the angle brackets of an `#include`.
    fn header(&self) -> Option<&str> {
        Some(self.code.strip_prefix("#include ")?.trim().trim_matches(&['<', '>', '"'][..]))
    }

    fn fault(&self) -> Option<&'static str> {
        match self.header() {
            Some(header) if is_users_file(header) => {
                Some("the judge does not have this file; copy its contents into main.cpp")
            }
            Some("bits/stdc++.h" | "bits/extc++.h") => Some(
                "POJ and HDU may not have <bits/stdc++.h>; include each header that you need, such \
                 as <cstdio> and <vector>",
            ),
            _ if self.has_a_windows_format() => Some(
                "a format such as `%I64d` works only on Windows, so it cannot be judged here; use \
                 `%lld`, or `cin` and `cout`",
            ),
            _ => None,
        }
    }

    fn has_a_windows_format(&self) -> bool {
        let is_flag = |symbol: char| symbol.is_ascii_digit() || "-+ #.*".contains(symbol);
        let mut strings =
            tokens::split(&self.code).into_iter().filter(|it| it.kind == Kind::Literal);
        strings.any(|string| {
            let formats = string.text.replace("%%", "");
            formats.split('%').skip(1).any(|it| it.trim_start_matches(is_flag).starts_with("I64"))
        })
    }
}

fn is_users_file(header: &str) -> bool {
    // On Windows, an absolute path may start with a drive, as in `C:`.
    header.starts_with(['/', '\\']) || header.starts_with("..") || header.get(1..2) == Some(":")
}
