//! The second step in parsing limits. It takes the pieces from `pieces.rs`, gives each number its
//! unit, and decides which resource the number limits.

use super::pieces::{Piece, Resource, Unit};
use crate::process::MIB;

pub struct Amount {
    pub resource: Resource,
    /// The limit in seconds or bytes. It is `None` if the number is invalid, zero or
    /// unrealistically large.
    pub value: Option<f64>,
}

pub fn among(pieces: &[Piece]) -> Vec<Amount> {
    pieces.split(|&piece| piece == Piece::Stop).flat_map(in_clause).collect()
}

fn in_clause(clause: &[Piece]) -> Vec<Amount> {
    let mut amounts = Vec::new();
    for (index, &piece) in clause.iter().enumerate() {
        if let (Piece::Number(number), Some(unit)) = (piece, unit_of(&clause[index..])) {
            let label = if labels_follow(clause) {
                label_after(&clause[index..])
            } else {
                label_before(&clause[..index])
            };
            amounts.extend(amount(number, unit, label));
        }
    }
    amounts
}

/// The unit of the number at the start of `pieces`. In `2000/1000 ms`, both numbers have the unit
/// `ms`.
fn unit_of(pieces: &[Piece]) -> Option<Unit> {
    match pieces {
        [Piece::Number(_), Piece::Unit(unit), ..] => Some(*unit),
        [Piece::Number(_), Piece::Range, rest @ ..] => unit_of(rest),
        _ => None,
    }
}

/// Whether labels come after their numbers. This is true for `64 MB memory 8 MB stack`, and false
/// for `memory 64 MB stack 8 MB`.
fn labels_follow(clause: &[Piece]) -> bool {
    let first = clause.iter().find(|piece| matches!(piece, Piece::Number(_) | Piece::Label(_)));
    matches!(first, Some(Piece::Number(_)))
        && matches!(clause, [.., Piece::Unit(_), Piece::Label(_)])
}

fn label_after(from_number: &[Piece]) -> Option<Resource> {
    match from_number {
        [Piece::Unit(_), Piece::Label(resource), ..] => Some(*resource),
        [Piece::Unit(_), ..] | [] => None,
        [_, rest @ ..] => label_after(rest),
    }
}

/// Finds the label for a number, such as `memory` in `memory: 64 MB`. It is the last label since
/// the previous unit. As an exception, `memory and stack: 64 MB` gives the label `memory`.
fn label_before(before_number: &[Piece]) -> Option<Resource> {
    let mut label = None;
    for &piece in before_number {
        match piece {
            Piece::Unit(_) => label = None,
            Piece::Label(Resource::Stack) if label == Some(Resource::Memory) => {}
            Piece::Label(resource) => label = Some(resource),
            _ => {}
        }
    }
    label
}

fn amount(number: Option<f64>, unit: Unit, label: Option<Resource>) -> Option<Amount> {
    let (Unit::Seconds(factor) | Unit::Bytes(factor)) = unit;
    let value = number.map(|number| number * factor).filter(|value| (1e-6..1e15).contains(value));
    let resource = match (unit, label) {
        (Unit::Seconds(_), _) => Resource::Time,
        (_, Some(other @ (Resource::Stack | Resource::Source | Resource::Output))) => other,
        // No program can run in less than 1 MiB, so this is not a memory limit. It is some other
        // number, as in `n up to 200k`.
        _ if value.map_or(false, |bytes| bytes < MIB as f64) => return None,
        _ => Resource::Memory,
    };
    Some(Amount { resource, value })
}
