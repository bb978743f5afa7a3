//! Reads the limits from the pieces of one sentence.
//!
//! A sentence is a *header* if it starts with a label that contains the word "limit", and a value
//! follows that label directly. Only a header states limits. In it, a value counts only if no
//! ordinary word separates it from the previous label or comma.

use super::pieces::{Label, Piece, Resource, Unit, Value, KIB, MIB};

/// A time without a unit is in seconds if it is below this number, and in milliseconds otherwise.
const FEWEST_MILLIS: f64 = 100.0;
/// A memory limit without a unit is in MB if it is below this number, and in KB otherwise.
const FEWEST_KIB: f64 = 10_000.0;

pub struct Amount {
    pub resource: Resource,
    /// The limit in seconds or bytes. It is `None` if the value is invalid or unrealistic.
    pub size: Option<f64>,
}

/// The limits that the sentence states. There are none unless it is a header.
pub fn amounts(pieces: &[Piece]) -> Vec<Amount> {
    let opening = match pieces {
        [Piece::Label(label), Piece::Value(_), ..] if label.says_limit => label,
        _ => return Vec::new(),
    };
    let is_list = opening.resource.is_none() && opening.has_colon;
    let is_time =
        |it: &Piece| matches!(it, Piece::Value(Value { unit: Some(Unit::Seconds(_)), .. }));
    let has_time = pieces.iter().any(is_time);
    let mut amounts = Vec::new();
    // A bare `Limits` is skipped, because it is not the label of any one value.
    let clauses = if opening.resource.is_none() { &pieces[1..] } else { pieces };
    for clause in clauses.split(|it| *it == Piece::Comma) {
        // Labels come after their values in `64 MB memory 8 MB stack`.
        let labels_follow = matches!(clause, [Piece::Value(_), .., Piece::Label(_)]);
        let mut is_prose = false;
        for (index, &piece) in clause.iter().enumerate() {
            let next = clause.get(index + 1);
            let has_word_after = next == Some(&Piece::Word);
            let place_of_label = if labels_follow { next } else { clause[..index].last() };
            match (piece, place_of_label) {
                (Piece::Word, _) => is_prose = true,
                // A full label, such as `Memory limit`, ends any prose before it.
                (Piece::Label(Label { resource: Some(_), says_limit: true, .. }), _) => {
                    is_prose = false;
                }
                // In `Time limit: 2 minutes`, the unit is not missing but unknown.
                (Piece::Value(value), _) if is_prose || value.unit.is_none() && has_word_after => {}
                (Piece::Value(value), Some(&Piece::Label(Label { resource: Some(it), .. }))) => {
                    amounts.push(amount(value, it));
                }
                // A value without a label may measure something else. So `1M` counts only beside a
                // time, and a word after the value, as in `15 ms is enough`, usually rules it out.
                (Piece::Value(value), _)
                    if value.unit.is_some() && (has_time || !value.may_be_count) =>
                {
                    let found = amount(value, Resource::Memory);
                    let is_needed = is_list && !has(&amounts, found.resource);
                    if !has_word_after || is_needed && !value.may_be_count {
                        amounts.push(found);
                    }
                }
                _ => {}
            }
        }
    }
    amounts
}

/// Whether the sentence seems to state a limit that is missing from its `amounts`.
pub fn has_unread_limit(pieces: &[Piece], amounts: &[Amount]) -> bool {
    let is_header = !amounts.is_empty();
    let may_be_limit =
        |it: &&Piece| matches!(it, Piece::Value(it) if is_header || !it.may_be_count);
    let has_unused_value = pieces.iter().filter(may_be_limit).count() > amounts.len();
    let has_both = has(amounts, Resource::Time) && has(amounts, Resource::Memory);
    let is_unread = |index: usize| match pieces[index..] {
        // Two of three signs are enough, as in `Time limit: none` or `Oulipo Time Limit: 2 s`.
        [Piece::Label(Label { resource: Some(resource), says_limit: true, has_colon }), ..] => {
            // In a pasted table, the next label stands where the value should be.
            let has_value =
                matches!(pieces.get(index + 1), Some(Piece::Value(_) | Piece::Label(_)));
            let signs = [index == 0 || is_header, has_colon, has_value];
            signs.iter().filter(|&&sign| sign).count() >= 2 && !has(amounts, resource)
        }
        // After an ordinary word, a bare label is prose, as in `well within the limits: 15 ms`.
        [Piece::Label(Label { says_limit: true, has_colon: true, .. }), ..] => {
            has_unused_value && !has_both && pieces[..index].last() != Some(&Piece::Word)
        }
        _ => false,
    };
    amounts.iter().any(|amount| amount.size.is_none()) || (0..pieces.len()).any(is_unread)
}

/// The labels that are directly followed by a value with a unit, in a sentence of any kind.
pub fn labels_with_values(pieces: &[Piece]) -> impl Iterator<Item = Label> + '_ {
    pieces.windows(2).filter_map(|pair| match *pair {
        [Piece::Label(label), Piece::Value(Value { unit: Some(_), .. })] => Some(label),
        _ => None,
    })
}

fn has(amounts: &[Amount], resource: Resource) -> bool {
    amounts.iter().any(|amount| amount.resource == resource)
}

/// A value in seconds is a time limit, whatever its `label` is.
fn amount(value: Value, label: Resource) -> Amount {
    let Value { number, unit, .. } = value;
    let (resource, factor) = match (unit, label) {
        (Some(Unit::Seconds(factor)), _) => (Resource::Time, factor),
        (Some(Unit::Bytes(factor)), _) if label != Resource::Time => (label, factor),
        (None, Resource::Time) => (label, if number < Some(FEWEST_MILLIS) { 1.0 } else { 1e-3 }),
        (None, Resource::Memory) => (label, if number < Some(FEWEST_KIB) { MIB } else { KIB }),
        _ => return Amount { resource: label, size: None },
    };
    // No program can run in less than 1 MiB.
    let least = if resource == Resource::Memory { MIB } else { 1e-6 };
    let size = number.map(|number| number * factor).filter(|size| (least..1e15).contains(size));
    Amount { resource, size }
}
