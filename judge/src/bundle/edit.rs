//! Describes and applies changes to source text. Most bundler steps collect a list of edits first
//! and then apply them together, so that token positions stay valid while they work.

use std::ops::Range;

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

/// Returns `source` with all the edits applied. The edits must not overlap.
pub fn apply(source: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    let (mut edited, mut done) = (String::new(), 0);
    for Edit { span, text } in edits {
        edited += &source[done..span.start];
        edited += &text;
        done = span.end;
    }
    edited + &source[done..]
}
