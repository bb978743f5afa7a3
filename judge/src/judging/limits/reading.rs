//! Collects every limit that the comments of one file state, and every line that seems to state a
//! limit but cannot be read.

use super::header;
use super::pieces::{self, Label, Piece, Resource};
use super::sentences::{self, Sentence};

pub struct Found {
    pub line: usize,
    pub resource: Resource,
    /// The limit in seconds or bytes.
    pub size: f64,
}

#[derive(Default)]
pub struct Reading {
    pub found: Vec<Found>,
    /// Each line appears once, in ascending order.
    pub unread_lines: Vec<usize>,
}

/// A label that is directly followed by a value with a unit, in a sentence of any kind.
struct Mention {
    line: usize,
    label: Label,
}

impl Reading {
    pub fn of(source: &str) -> Self {
        let sentences = sentences::of(source);
        let lines: Vec<&str> = source.lines().collect();
        let mut reading = Reading::default();
        let mut mentions = Vec::new();
        for (index, sentence) in sentences.iter().enumerate() {
            let line = sentence.line;
            let pieces = pieces_of(sentence, sentences.get(index + 1));
            let is_own_form =
                sentence.text.starts_with("Limits:") && lines[line - 1].starts_with("//!");
            reading.add_sentence(line, &pieces, is_own_form);
            mentions
                .extend(header::labels_with_values(&pieces).map(|label| Mention { line, label }));
        }
        for mention in mentions {
            if reading.was_meant_as_header(mention.label) {
                reading.unread_lines.push(mention.line);
            }
        }
        reading.unread_lines.sort_unstable();
        reading.unread_lines.dedup();
        reading
    }

    /// The manual's own form, `//! Limits:`, is always meant as a header, even if it has no value.
    fn add_sentence(&mut self, line: usize, pieces: &[Piece], is_own_form: bool) {
        let amounts = header::amounts(pieces);
        if header::has_unread_limit(pieces, &amounts) || is_own_form && amounts.is_empty() {
            self.unread_lines.push(line);
        }
        for amount in amounts {
            if let Some(size) = amount.size {
                self.found.push(Found { line, resource: amount.resource, size });
            }
        }
    }

    /// Text such as `the time limit is 2 s`, or `Memory: 64 MB` beside a header, is not a header.
    /// But if no header gives that limit, the user probably meant to set it there.
    fn was_meant_as_header(&self, label: Label) -> bool {
        let is_unset = match label.resource {
            Some(resource) => self.found.iter().all(|it| it.resource != resource),
            None => false,
        };
        let is_beside_header = label.has_colon && !self.found.is_empty();
        is_unset && (label.says_limit || is_beside_header)
    }
}

/// On some judges' pages, the value is on a line below its label. So a sentence that is only a
/// label continues with the `next` sentence.
fn pieces_of(sentence: &Sentence, next: Option<&Sentence>) -> Vec<Piece> {
    let pieces = pieces::cut(&sentence.text);
    let is_only_label = matches!(pieces[..], [Piece::Label(Label { says_limit: true, .. })]);
    match next {
        Some(next) if is_only_label && !next.follows_code => {
            pieces::cut(&format!("{} {}", sentence.text, next.text))
        }
        _ => pieces,
    }
}
