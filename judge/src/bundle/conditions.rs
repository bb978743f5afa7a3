//! Finds the `#[cfg]` conditions that apply to a token. When the bundler adds code that refers to
//! an item, it gives that code the same conditions.

use super::code::Code;

/// Returns the `cfg` attributes of all the items that enclose the token at `index`, written as
/// outer attributes. For `here` in this example, it returns all three:
///
///     #[cfg(unix)] mod outer { #![cfg(debug_assertions)] #[cfg(test)] fn here() {} }
pub fn at(code: &Code, index: usize) -> String {
    let (mut conditions, mut start) = (String::new(), 0);
    let mut add = |bracket: usize| {
        conditions += "#";
        conditions += &code.source[code.span(bracket..code.after(bracket))];
    };
    loop {
        let end = code.item_end(start).max(start + 1);
        if code.has(start, "# ! [ cfg (") {
            add(start + 2);
        }
        if end <= index {
            start = end;
            continue;
        }
        let attributes = code.outermost(start..code.keyword(start));
        attributes.filter(|&at| code.has(at, "[ cfg (")).for_each(&mut add);
        match code.outermost(start..end).find(|&open| open < index && index < code.after(open)) {
            Some(open) => start = open + 1,
            None => return conditions,
        }
    }
}
