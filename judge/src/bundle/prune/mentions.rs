//! What a stretch of code may refer to.

use super::imports;
use crate::bundle::code::Code;
use crate::bundle::tokens::{word_len, Kind};
use std::ops::Range;

pub enum Mention<'a> {
    Path(Vec<&'a str>),
    /// `variable.name(…)`, or a call of `name` on anything else.
    Call {
        variable: Option<&'a str>,
        name: &'a str,
    },
    /// `name!`.
    Macro(&'a str),
    /// A macro puts a name together, as in `kmp::$name`: any word may be that name.
    Anything,
}

pub fn within<'a>(code: &Code<'a>, tokens: Range<usize>) -> Vec<Mention<'a>> {
    let imports = imports::within(code, tokens.clone());
    let mut mentions: Vec<_> = imports.into_iter().map(|it| Mention::Path(it.path)).collect();
    for index in tokens {
        let token = code.tokens[index];
        match token.kind {
            Kind::Word => mentions.extend(of_word(code, index)),
            Kind::Literal => {
                mentions.extend(captured(token.text).map(|it| Mention::Path(vec![it])))
            }
            _ if token.text == "$" && is_part_of_name(code, index) => {
                mentions.push(Mention::Anything)
            }
            _ => {}
        }
    }
    mentions
}

fn of_word<'a>(code: &Code<'a>, index: usize) -> Option<Mention<'a>> {
    let name = code.text(index);
    if code.is_after_dot(index) {
        let is_call = matches!(code.text(index + 1), "(" | "::");
        return is_call.then(|| Mention::Call { variable: variable_at(code, index - 2), name });
    }
    match (code.before(index, 2), code.before(index, 1), code.text(index + 1)) {
        (_, "fn", _) => None,
        (_, _, "!") if matches!(name, "write" | "writeln") => {
            let variable = variable_at(code, index + 3).filter(|_| code.has(index + 4, ","));
            Some(Mention::Call { variable, name: "write_fmt" })
        }
        (_, _, "!") if !code.has(index + 2, "=") => Some(Mention::Macro(name)),
        (">", "::", _) if name != "shared" => Some(Mention::Call { variable: None, name }),
        _ => Some(Mention::Path(code.path(index))),
    }
}

/// The word at `index`, unless it is a field, the end of a path or a macro's parameter.
fn variable_at<'a>(code: &Code<'a>, index: usize) -> Option<&'a str> {
    let stands_alone = !code.is_after_dot(index) && !matches!(code.before(index, 1), "::" | "$");
    (code.is_word(index) && stands_alone).then(|| code.text(index))
}

fn is_part_of_name(code: &Code, dollar: usize) -> bool {
    matches!(code.before(dollar, 1), "." | "::")
        || code.has(dollar + 2, "::") && !code.has(dollar + 1, "crate")
}

/// The words that a format string may capture, as `LIMIT` and `WIDTH` in `"{LIMIT:>WIDTH$}"`.
fn captured(literal: &str) -> impl Iterator<Item = &str> {
    let fields = literal.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    let words = fields.flat_map(|field| field.split([':', '<', '>', '^', '.', '+', '#']));
    words
        .map(|word| word.trim_start_matches('0'))
        .map(|word| &word[..word_len(word)])
        .filter(|word| !word.is_empty())
}
