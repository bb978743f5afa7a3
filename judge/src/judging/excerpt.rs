//! Shows a text as numbered lines, and shortens the text if it is too large for a report.
//! `report.rs` uses one excerpt each for the input, the output, the expected output and stderr.

use super::compare::Position;
use super::escape::escape;
use std::ops::Range;

/// The part of a text that is still shown when the text is shortened.
#[derive(Clone, Copy)]
pub enum Focus {
    Start,
    /// The lines around a difference. The line with the difference is marked with `>`.
    Around(Position),
    /// The first and the last lines. On stderr, the cause of a failure can be at either end.
    BothEnds,
}

/// How much of a text an excerpt shows.
#[derive(Clone, Copy)]
struct Size {
    lines: usize,
    /// The most bytes that are shown of one line, counted after escaping.
    line_bytes: usize,
}

/// The size limit for one excerpt. It keeps a report with four excerpts and a few more lines under
/// 4,000 bytes. A checker's messages add up to two more excerpts.
const MAX_BYTES: usize = 600;
/// A text that has no more lines than this is shown whole, if it fits in `MAX_BYTES`.
const MAX_WHOLE_LINES: usize = 15;
const NORMAL: Size = Size { lines: 7, line_bytes: 120 };
/// For a text with many long lines. An excerpt of this size always fits in `MAX_BYTES`.
const SMALL: Size = Size { lines: 3, line_bytes: 100 };
const WHOLE: Size = Size { lines: usize::MAX, line_bytes: usize::MAX };

/// Every line of `text`, however large it is.
pub fn whole(text: &[u8], focus: Focus) -> String {
    Excerpt::new(text, focus).render(WHOLE)
}

/// At most `MAX_BYTES` bytes, including notes that say how much was omitted.
pub fn shortened(text: &[u8], focus: Focus) -> String {
    let excerpt = Excerpt::new(text, focus);
    let may_fit = excerpt.line_count <= MAX_WHOLE_LINES && text.len() <= MAX_BYTES;
    let sizes = may_fit.then_some(WHOLE).into_iter().chain([NORMAL]);
    let fitting = sizes.map(|size| excerpt.render(size)).find(|it| it.len() <= MAX_BYTES);
    fitting.unwrap_or_else(|| excerpt.render(SMALL))
}

/// Whether `shortened` omits nothing from `text`.
pub fn is_shown_whole(text: &[u8]) -> bool {
    text.len() <= MAX_BYTES && shortened(text, Focus::Start) == whole(text, Focus::Start)
}

/// The part of `line` around `column` that takes at most `max_bytes` bytes after escaping.
/// The range never starts or ends inside a UTF-8 character.
pub fn window(line: &[u8], column: usize, max_bytes: usize) -> Range<usize> {
    let is_inside_character = |at: usize| line.get(at).map_or(false, |byte| byte & 0xc0 == 0x80);
    // A UTF-8 character has at most four bytes, so look back at most three bytes for its start. In
    // invalid text, there may be no start.
    let align = |at: usize| (at.saturating_sub(3)..=at).rfind(|&at| !is_inside_character(at));
    let mut len = line.len().min(max_bytes);
    loop {
        let start = column.saturating_sub(len / 2).min(line.len() - len);
        let [start, end] = [start, start + len].map(|at| align(at).unwrap_or(at));
        if escape(&line[start..end]).len() <= max_bytes {
            return start..end;
        }
        len -= 1;
    }
}

struct Excerpt<'a> {
    text: &'a [u8],
    focus: Focus,
    line_count: usize,
}

impl<'a> Excerpt<'a> {
    fn new(text: &'a [u8], focus: Focus) -> Self {
        let has_open_line = !text.is_empty() && !text.ends_with(b"\n");
        let line_count =
            text.iter().filter(|&&byte| byte == b'\n').count() + has_open_line as usize;
        Excerpt { text, focus, line_count }
    }

    fn render(&self, size: Size) -> String {
        let count = size.lines.min(self.line_count);
        let first = match self.focus {
            Focus::Around(at) => at.line.saturating_sub(count / 2).min(self.line_count - count),
            Focus::Start | Focus::BothEnds => 0,
        };
        // The excerpt shows two ranges of lines. `middle` is the main range. `tail` holds the last
        // lines of the text, and is empty unless both ends are shown.
        let tail = if let Focus::BothEnds = self.focus { count / 2 } else { 0 };
        let middle = first..first + count - tail;
        let tail = self.line_count - tail..self.line_count;

        let lines = || self.text.split_inclusive(|&byte| byte == b'\n');
        let render = |(index, line)| self.render_line(index, line, size.line_bytes);
        let last_lines: Vec<String> = tail.clone().rev().zip(lines().rev()).map(render).collect();
        let mut shown = omitted_lines(first);
        shown.extend(middle.clone().zip(lines().skip(first)).map(render));
        shown += &omitted_lines(tail.start - middle.end);
        shown.extend(last_lines.into_iter().rev());
        shown
    }

    fn render_line(&self, index: usize, line: &[u8], max_bytes: usize) -> String {
        let line = line.strip_suffix(b"\n").unwrap_or(line);
        let (mark, column) = match self.focus {
            Focus::Around(at) if at.line == index => ('>', at.column),
            _ => (' ', 0),
        };
        let shown = window(line, column, max_bytes);
        let (before, after) = (omitted_bytes(shown.start), omitted_bytes(line.len() - shown.end));
        let (number, digits) = (index + 1, self.line_count.to_string().len());
        format!("{mark} {number:>digits$} | {before}{}{after}\n", escape(&line[shown]))
    }
}

fn omitted_lines(count: usize) -> String {
    match count {
        0 => String::new(),
        _ => format!("  [{} omitted]\n", counted(count, "line")),
    }
}

fn omitted_bytes(count: usize) -> String {
    match count {
        0 => String::new(),
        _ => format!("[{} omitted]", counted(count, "byte")),
    }
}

/// `1 line` or `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shows_the_lines_around_a_difference_and_counts_the_others() {
        let text: String = (1..=100).flat_map(|number| [number.to_string(), "\n".into()]).collect();
        let shown = shortened(text.as_bytes(), Focus::Around(Position { line: 49, column: 0 }));
        assert!(shown.starts_with("  [46 lines omitted]\n   47 | 47\n"), "{shown}");
        assert!(shown.contains("\n>  50 | 50\n") && shown.ends_with("53\n  [47 lines omitted]\n"));
        let shown = shortened(text.as_bytes(), Focus::BothEnds);
        assert!(shown.contains("4 | 4\n  [93 lines omitted]\n   98 | 98\n"), "{shown}");
        assert!(shown.ends_with("100 | 100\n"));
    }

    #[test]
    fn shortens_a_long_line_between_characters() {
        let line = "中".repeat(1000) + "!" + &"文".repeat(1000);
        for column in 2999..3003 {
            let shown = shortened(line.as_bytes(), Focus::Around(Position { line: 0, column }));
            assert!(shown.contains("中!文") && !shown.contains('\\'), "{shown}");
            assert_eq!(shown.matches(" bytes omitted]").count(), 2);
        }
    }

    #[test]
    fn any_text_fits() {
        for unit in [&b"a"[..], b"\x1b", b"\x80", "中".as_bytes(), "\u{202e}".as_bytes()] {
            for len in [0, 1, 40, 130, 590, 5000] {
                for lines in [0, 1, 4, 15, 16, 40] {
                    let text = [unit.repeat(len), b"\n".to_vec()].concat().repeat(lines);
                    let around = |line| Focus::Around(Position { line, column: len / 2 });
                    for focus in [Focus::Start, Focus::BothEnds, around(lines / 2), around(99)] {
                        assert!(shortened(&text, focus).len() <= MAX_BYTES, "{len} {lines}");
                    }
                }
            }
        }
    }
}
