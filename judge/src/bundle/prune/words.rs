//! The words of some code, each in every role that it may have.

use super::facts::{Fact, Role};
use crate::bundle::code::{Code, Place};
use crate::bundle::imports::{self, Import};
use crate::bundle::tokens::{is_word, Kind};
use std::ops::Range;

pub fn said_in<'a>(code: &Code<'a>, tokens: Range<usize>) -> Vec<Fact<'a>> {
    let mut said: Vec<_> =
        imports::within(code, tokens.clone()).iter().flat_map(imported).collect();
    for index in tokens {
        let (word, before) = (code.text(index), code.before(index, 1));
        if code.tokens[index].kind == Kind::Literal {
            said.extend(captured(word).map(|name| Fact::Said(Role::Item, name)));
        } else if code.is_word(index) {
            // A field is not called, and a crate has no members.
            let is_member = before == "." && matches!(code.text(index + 1), "(" | "::")
                || before == "::" && !matches!(code.before(index, 2), "shared" | "crate");
            let roles = [
                (!matches!(before, "fn" | "mod") && !code.is_after_dot(index))
                    .then_some(Role::Item),
                is_member.then_some(Role::Member),
                code.has(index + 1, "::").then_some(Role::Module),
                code.is_macro_call(index).then_some(Role::Macro),
                (code.place(index) != Place::Plain).then_some(Role::Loose),
            ];
            said.extend(roles.into_iter().flatten().map(|role| Fact::Said(role, word)));
        }
        // These two macros of `std` call a method that the source does not name.
        if matches!(word, "write" | "writeln") {
            said.push(Fact::Said(Role::Member, "write_fmt"));
        }
    }
    said
}

/// An import brings in whatever has its name.
pub fn imported<'a>(import: &Import<'a>) -> Vec<Fact<'a>> {
    let modules = import.path.iter().map(|word| Fact::Said(Role::Module, word));
    let last = import.path.last().copied().unwrap_or_default();
    modules.chain([Role::Item, Role::Macro].map(|role| Fact::Said(role, last))).collect()
}

/// The words that a format string may capture, as `LIMIT` and `WIDTH` in `"{LIMIT:0WIDTH$}"`.
fn captured(literal: &str) -> impl Iterator<Item = &str> {
    let fields = literal.split('{').skip(1).filter_map(|rest| rest.split('}').next());
    let words = fields.flat_map(|field| field.split(|symbol| !is_word(symbol)));
    words.map(|word| word.trim_start_matches('0'))
}
