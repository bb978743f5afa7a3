//! Source text that remembers which file each of its parts came from. A bundle is such a text, so a
//! message about a place in the bundle can name the user's own file and line.
//!
//! Most bundler steps collect a list of edits first and then apply them together, so that token
//! positions stay valid while they work.

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Text {
    string: String,
    /// These are sorted by `start`. Text that came from no file belongs to the part before it.
    parts: Vec<Part>,
}

/// The text from byte `start` on was copied from byte `offset` of `file`.
#[derive(Clone)]
struct Part {
    start: usize,
    file: Arc<File>,
    offset: usize,
}

struct File {
    name: String,
    content: String,
}

/// A place in a file. As in rustc's messages, both numbers count from 1, and the column counts
/// characters.
pub struct Place {
    pub file: String,
    pub line: usize,
    pub column: usize,
}

pub struct Edit {
    /// The bytes that `text` replaces.
    pub span: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn insert(byte: usize, text: String) -> Self {
        Edit { span: byte..byte, text }
    }

    pub fn delete(span: Range<usize>) -> Self {
        Edit { span, text: String::new() }
    }
}

impl Text {
    /// `name` is the file's name in messages.
    pub fn of_file(name: impl fmt::Display, content: &str) -> Self {
        let file = Arc::new(File { name: name.to_string(), content: content.into() });
        Text { string: content.into(), parts: vec![Part { start: 0, file, offset: 0 }] }
    }

    pub fn slice(&self, span: Range<usize>) -> Text {
        let mut slice = Text::default();
        slice.push_slice(self, span);
        slice
    }

    pub fn trimmed(&self) -> Text {
        let end = self.trim_end().len();
        self.slice(end - self.trim().len()..end)
    }

    pub fn push(&mut self, other: &Text) {
        self.push_slice(other, 0..other.len());
    }

    pub fn push_slice(&mut self, other: &Text, span: Range<usize>) {
        let parts = &other.parts[other.parts_until(span.start).saturating_sub(1)..];
        for part in parts.iter().take_while(|part| part.start <= span.end) {
            let from = part.start.max(span.start);
            self.parts.push(Part {
                start: self.string.len() + (from - span.start),
                file: part.file.clone(),
                offset: part.offset + (from - part.start),
            });
        }
        self.string += &other.string[span];
    }

    pub fn push_str(&mut self, generated: &str) {
        self.string += generated;
    }

    /// Returns this text with all the edits applied. The edits must not overlap.
    pub fn edited(&self, mut edits: Vec<Edit>) -> Text {
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        let (mut edited, mut done) = (Text::default(), 0);
        for Edit { span, text } in edits {
            edited.push_slice(self, done..span.start);
            edited.push_str(&text);
            done = span.end;
        }
        edited.push_slice(self, done..self.len());
        edited
    }

    /// The place that this byte came from.
    pub fn origin(&self, byte: usize) -> Option<Place> {
        let Part { start, file, offset } = self.parts[..self.parts_until(byte)].last()?;
        let offset = (offset + (byte - start)).min(file.content.len());
        let before = String::from_utf8_lossy(&file.content.as_bytes()[..offset]);
        let column = before.rsplit('\n').next()?.chars().count() + 1;
        Some(Place { file: file.name.clone(), line: before.split('\n').count(), column })
    }

    /// Like `origin`, for a line and a column of this text.
    pub fn origin_at(&self, line: usize, column: usize) -> Option<Place> {
        let start: usize =
            self.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
        let before = self.string[start..].chars().take(column.checked_sub(1)?);
        self.origin(start + before.map(char::len_utf8).sum::<usize>())
    }

    /// Finds a place such as `main.rs:7:34` in one line of a message about this text, and replaces
    /// it with its origin. Returns `None` if the line has no such place.
    pub fn with_origin(&self, message: &str) -> Option<String> {
        let (before, rest) = message.split_once("main.rs:")?;
        let (line, rest) = rest.split_once(':')?;
        let (column, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        let origin = self.origin_at(line.parse().ok()?, column.parse().ok()?)?;
        Some(format!("{before}{origin}{after}"))
    }

    /// The number of parts that start at or before this byte.
    fn parts_until(&self, byte: usize) -> usize {
        self.parts.partition_point(|part| part.start <= byte)
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.string
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}
