//! Finds the comments in a solution that may state limits. `pieces.rs` and `amounts.rs` then parse
//! them.

/// Instead of `Limits:`, a comment may start with one of these phrases from judges' problem pages.
const OPENINGS: [&str; 16] = [
    "limit",
    "time limit",
    "memory limit",
    "mem limit",
    "stack limit",
    "source limit",
    "output limit",
    "限制",
    "时限",
    "时间限制",
    "时空限制",
    "内存限制",
    "空间限制",
    "栈限制",
    "代码长度限制",
    "输出限制",
];

pub struct Statement<'a> {
    pub line: &'a str,
    /// The text of the comment in lower case. Full-width characters, except the comma, are
    /// converted to ASCII.
    pub text: String,
    /// Whether the comment starts with `Limits:`. The solution must then state both a time limit
    /// and a memory limit.
    pub is_whole: bool,
    /// Whether the comment certainly states one of the judge's limits. If such a comment cannot be
    /// parsed, we report an error. Any other comment may be ordinary text, such as
    /// `// limit: the last index`.
    pub is_sure: bool,
}

pub fn all(source: &str) -> Vec<Statement<'_>> {
    let (mut statements, mut in_heading, mut in_block) = (Vec::new(), true, false);
    for line in source.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let comment = if in_block || line.starts_with("/*") {
            in_block = !line.contains("*/");
            Some(line)
        } else {
            in_heading &= line.starts_with("//") || line.starts_with("#!");
            // If an odd number of quotes comes before `//`, the slashes are inside a string.
            let parts =
                line.split_once("//").filter(|(code, _)| code.matches('"').count() % 2 == 0);
            parts.map(|(_, comment)| comment)
        };
        statements.extend(comment.and_then(|comment| Statement::of(line, comment, in_heading)));
    }
    statements
}

impl<'a> Statement<'a> {
    fn of(line: &'a str, comment: &str, in_heading: bool) -> Option<Self> {
        let comment = comment.chars().map(narrow).collect::<String>().to_lowercase();
        let comment = comment.trim_start_matches(|symbol: char| !symbol.is_alphanumeric());
        let stated =
            comment.strip_prefix("limits").and_then(|it| it.trim_start().strip_prefix(':'));
        let opens = OPENINGS.iter().any(|opening| comment.starts_with(opening));
        if !opens && !comment.contains("limits:") {
            return None;
        }
        // A comment such as `// Limits: n <= 100` describes the input, not the time or the memory.
        let is_about_input = comment.contains(['<', '=', '^', '≤']);
        let is_labelled = stated.is_some() || comment.contains("limit:") || comment.contains("制:");
        Some(Statement {
            line,
            text: stated.unwrap_or(comment).into(),
            is_whole: stated.is_some(),
            is_sure: line.starts_with("//! Limits:")
                || in_heading && opens && is_labelled && !is_about_input,
        })
    }
}

/// Converts a full-width character such as `：` to ASCII. The full-width comma is left unchanged, so
/// that it is never read as a thousands separator.
fn narrow(symbol: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
    match symbol {
        '，' => symbol,
        '！'..='～' => char::from_u32(symbol as u32 - FULL_WIDTH_OFFSET).unwrap_or(symbol),
        _ => symbol,
    }
}
