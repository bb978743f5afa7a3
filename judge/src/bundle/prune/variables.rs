//! The type of a variable, where that is beyond doubt. It tells `output.line` from `input.line`.

use super::items::{Id, Kind, Tree};
use super::resolve::Route;
use crate::bundle::code::Code;
use std::ops::Range;

/// Some code, and the module in which its names are looked up.
pub struct Stretch<'a> {
    pub code: &'a Code<'a>,
    pub tokens: Range<usize>,
    pub scope: Id,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Library(Id),
    /// What the `write!` in any `Display` impl writes to.
    Formatter,
}

impl Stretch<'_> {
    /// The type that every variable of this name is declared with.
    pub fn type_of(&self, tree: &Tree, variable: &str) -> Option<Type> {
        let places = self.tokens.clone().filter(|&index| self.code.has(index, variable));
        let mut types = places.filter(|&index| self.may_declare(index)).map(|index| {
            match self.code.text(index + 1) {
                ":" => stated_type(tree, self.code, index + 2, self.scope),
                _ => self.closure_parameter(tree, index),
            }
        });
        let first = types.next()??;
        types.all(|other| other == Some(first)).then_some(first)
    }

    fn may_declare(&self, index: usize) -> bool {
        let code = self.code;
        let is_used = matches!(code.text(index + 1), "." | "::") || code.is_after_dot(index);
        !is_used && code.before(index, 1) != "::" && !self.is_argument(index)
    }

    /// As in `solve(input)` or `write!(output, …)`, but not the pattern `Some(input)`.
    fn is_argument(&self, index: usize) -> bool {
        let code = self.code;
        let is_call = |open: usize| match code.before(open, 1) {
            "!" => matches!(code.before(open, 2), "write" | "writeln"),
            "let" | "for" | "mut" | "if" | "move" => false,
            callee => callee.starts_with(char::is_lowercase),
        };
        matches!(code.text(index + 1), "," | ")")
            && code.opener(index).map_or(false, |open| {
                code.has(open, "(") && is_call(open) && code.find(open..index, "|").is_none()
            })
    }

    /// In `run(|input, output| …)`, the type comes from the `Fn` bound of `run`.
    fn closure_parameter(&self, tree: &Tree, index: usize) -> Option<Type> {
        let code = self.code;
        let open = code.opener(index).filter(|&open| code.has(open, "("))?;
        let bar = open + 1 + code.has(open + 1, "move") as usize;
        let earlier = bar + 1..index;
        let is_simple = earlier.clone().all(|at| code.is_word(at) || code.has(at, ","));
        if !code.has(bar, "|") || !is_simple {
            return None;
        }
        let start = (0..open).rev().step_by(2).find(|&at| code.before(at, 1) != "::")?;
        let function = match Route::of(tree, self.scope, &code.path(start)).ends[..] {
            [id] if matches!(tree.items[id].kind, Kind::Named) && !code.is_after_dot(start) => id,
            _ => return None,
        };
        let library = tree.code;
        let is_bound = |&at: &usize| matches!(library.text(at), "Fn" | "FnMut" | "FnOnce");
        let bound = match tree.items[function].header.clone().filter(is_bound).collect::<Vec<_>>()[..]
        {
            [bound] => bound,
            _ => return None,
        };
        let position = earlier.filter(|&at| code.has(at, ",")).count();
        stated_type(tree, library, library.entries(bound + 1).nth(position)?, tree.scope(function))
    }
}

fn stated_type(tree: &Tree, code: &Code, mut index: usize, scope: Id) -> Option<Type> {
    while matches!(code.text(index), "&" | "mut") {
        index += 1;
    }
    match &code.path(index)[..] {
        [.., "fmt", "Formatter"] => Some(Type::Formatter),
        path => Route::of(tree, scope, path).only_type(tree).map(Type::Library),
    }
}
