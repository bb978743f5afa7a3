//! Reads the limits from the pieces of one sentence.
//!
//! A sentence is a *header* if it starts with a label that contains the word "limit", and a value
//! follows that label directly. A header states limits only if we can read all of it.

use super::pieces::{Piece, Resource, Unit, KIB, MIB};

/// A time without a unit is in seconds if it is below this number, and in milliseconds otherwise.
const FEWEST_MILLIS: f64 = 100.0;
/// A memory limit without a unit is in MB if it is below this number, and in KB otherwise.
const FEWEST_KIB: f64 = 10_000.0;

#[derive(Clone, Copy)]
pub struct Amount {
    pub resource: Resource,
    /// The limit in seconds or bytes.
    pub size: f64,
}

/// If the sentence starts with a label that contains the word "limit", returns what follows it.
pub fn after_the_label(pieces: &[Piece]) -> Option<&[Piece]> {
    match pieces {
        [Piece::Name(_), Piece::Limit, rest @ ..] => Some(rest),
        [Piece::Limit, Piece::Name(_), rest @ ..] | [Piece::Limit, rest @ ..] => Some(rest),
        _ => None,
    }
}

/// Returns `None` if any part of the header cannot be read.
pub fn amounts(header: &[Piece]) -> Option<Vec<Amount>> {
    // Nothing shows that `Limit: 2M` is a size and not a count.
    if let [Piece::Limit, Piece::Value { unit: Some(Unit::Letter(_)), .. }] = header {
        return None;
    }
    let mut amounts = Vec::new();
    for clause in header.split(|&piece| piece == Piece::Comma) {
        let mut clause = clause.to_vec();
        clause.retain(|&piece| piece != Piece::Limit);
        // The names come after their values in `64 MB memory 8 MB stack`.
        if let [Piece::Value { .. }, .., Piece::Name(_)] = clause[..] {
            clause.reverse();
        }
        let mut name = None;
        for piece in clause {
            match piece {
                Piece::Name(resource) if name.is_none() => name = Some(resource),
                Piece::Value { number, unit } => amounts.push(amount(number?, unit, name.take())?),
                _ => return None,
            }
        }
        if name.is_some() {
            return None;
        }
    }
    Some(amounts)
}

/// A value without a resource's `name` is a time limit or a memory limit, as its unit shows.
fn amount(number: f64, unit: Option<Unit>, name: Option<Resource>) -> Option<Amount> {
    use Resource::{Memory, Time};
    let (resource, factor) = match (unit, name) {
        (Some(Unit::Seconds(factor)), None | Some(Time)) => (Time, factor),
        (Some(Unit::Bytes(factor) | Unit::Letter(factor)), _) if name != Some(Time) => {
            (name.unwrap_or(Memory), factor)
        }
        (None, Some(Time)) => (Time, if number < FEWEST_MILLIS { 1.0 } else { 1e-3 }),
        (None, Some(Memory)) => (Memory, if number < FEWEST_KIB { MIB } else { KIB }),
        _ => return None,
    };
    // No program can run in less than 1 MiB.
    let least = if resource == Memory { MIB } else { 1e-6 };
    let size = number * factor;
    (least..1e15).contains(&size).then_some(Amount { resource, size })
}
