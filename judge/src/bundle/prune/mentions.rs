//! Lists the identifiers that a piece of code mentions, as facts for the pruning rules. Each fact
//! also says what the identifier may refer to, such as a module, a method or a macro.

use super::calls::Macros;
use super::facts::{Fact, Role};
use crate::bundle::code::{Code, Place};
use crate::bundle::imports::{self, Import};
use crate::tokens::{is_identifier, Kind};
use std::ops::Range;

pub fn in_code<'a>(code: &Code<'a>, tokens: Range<usize>, macros: &Macros) -> Vec<Fact<'a>> {
    let mut mentioned: Vec<_> =
        imports::within(code, tokens.clone()).iter().flat_map(imported).collect();
    for index in tokens {
        let identifier = code.text(index);
        if code.tokens[index].kind == Kind::Literal {
            mentioned.extend(captured(identifier).map(|name| Fact::Mentioned(Role::Item, name)));
        } else if code.is_identifier(index) {
            mentioned
                .extend(roles(code, index, macros).map(|role| Fact::Mentioned(role, identifier)));
        }
        // In `$name::item`, the module comes from a macro's argument.
        if code.has(index, "$") && code.has(index + 2, "::") && !code.has(index + 1, "crate") {
            mentioned.push(Fact::Mentioned(Role::Module, "$"));
        }
        // `write!(output, ..)` calls `output.write_fmt(..)`, although that name is not in the
        // source.
        if matches!(identifier, "write" | "writeln") {
            mentioned.push(Fact::Mentioned(Role::Member, "write_fmt"));
        }
    }
    mentioned
}

fn roles(code: &Code, index: usize, macros: &Macros) -> impl Iterator<Item = Role> {
    let before = code.before(index, 1);
    // `fn count` declares a name, so it does not count as a mention of another `count`.
    let is_declared = matches!(before, "fn" | "mod");
    // This matches `it.count()` and `it.parse::<u8>()`, but not the field in `it.count + 1`.
    let is_method = before == "." && matches!(code.text(index + 1), "(" | "::");
    // A name after `::` may be a member too, as in `Table::new`.
    let is_member = is_method || before == "::";
    let roles = [
        (!is_declared && !code.is_after_dot(index)).then_some(Role::Item),
        is_member.then_some(Role::Member),
        (is_member && !is_call_with_argument(code, index, macros)).then_some(Role::SelfOnlyMethod),
        code.has(index + 1, "::").then_some(Role::Module),
        code.is_macro_call(index).then_some(Role::Macro),
        macros.may_change_role(code, index).then_some(Role::InMacro),
    ];
    roles.into_iter().flatten()
}

/// Whether the identifier is certainly the method in a call such as `.line(value)`. A user's macro
/// or a `#[cfg]` attribute could remove the argument, so those calls do not count.
fn is_call_with_argument(code: &Code, index: usize, macros: &Macros) -> bool {
    let is_call = code.is_after_dot(index) && code.has(index + 1, "(");
    let has_argument = !matches!(code.text(index + 2), ")" | "#");
    let is_in_macro =
        || code.place(index) == Place::MacroBody || macros.is_passed_to_own_macro(code, index);
    is_call && has_argument && !is_in_macro()
}

/// The facts for one import. It may refer to several kinds of item at once: `use shared::input`
/// imports both a module and a macro with that name.
pub fn imported<'a>(import: &Import<'a>) -> Vec<Fact<'a>> {
    let modules = import.path.iter().map(|identifier| Fact::Mentioned(Role::Module, identifier));
    let others =
        [Role::Item, Role::Macro].map(|role| Fact::Mentioned(role, import.original_name()));
    modules.chain(others).collect()
}

/// The identifiers that a format string may capture, such as `LIMIT` and `WIDTH` in
/// `"{LIMIT:0WIDTH$}"`.
fn captured(literal: &str) -> impl Iterator<Item = &str> {
    let fields = literal.split('{').skip(1).filter_map(|rest| rest.split('}').next());
    let identifiers = fields.flat_map(|field| field.split(|symbol| !is_identifier(symbol)));
    identifiers.map(|identifier| identifier.trim_start_matches('0'))
}
