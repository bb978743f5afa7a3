//! Ensures that each macro name means the same in the bundle as it did in the two separate crates.
//!
//! `#[macro_export]` puts a macro at the root of its crate, and in a bundle that root belongs to
//! the solution. So each exported macro is renamed to a hidden name, and the `shared` module
//! imports it under its real name. A call such as `chmax!(..)` is rewritten to
//! `crate::shared::chmax!(..)`.
//!
//! That rewrite would be wrong if another macro has the same name. In that case the calls are left
//! unchanged, and a small forwarding macro with the real name calls the hidden one.

use super::code::{Code, Place};
use super::{boundaries, conditions, imports};
use crate::failure::{Failure, Result};
use crate::text::Edit;
use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

const HIDDEN: &str = "__shared_";
const STD_MACROS: &str = "assert assert_eq assert_ne cfg column compile_error concat dbg \
    debug_assert debug_assert_eq debug_assert_ne env eprint eprintln file format format_args \
    include include_bytes include_str line matches module_path option_env panic print println \
    stringify thread_local todo try unimplemented unreachable vec write writeln";

struct Export<'a> {
    name: &'a str,
    /// The tokens from the macro's name to the end of its definition.
    tokens: Range<usize>,
    /// The `#[cfg]` attributes that apply to the macro. Its import and its forwarding macro need
    /// the same attributes.
    conditions: String,
}

pub struct Exports<'a> {
    all: Vec<Export<'a>>,
    /// The exported macros whose names cannot mean any other macro in the library's code. For
    /// example, `dbg` is excluded, because `std` has such a macro. The field `unambiguous` also
    /// excludes names that can mean another macro in the solution.
    unambiguous_in_library: HashSet<&'a str>,
    unambiguous: HashSet<&'a str>,
}

impl<'a> Exports<'a> {
    pub fn of(library: &Code<'a>, solution: &Code<'a>) -> Result<Self> {
        let all: Vec<_> = defined(library).filter_map(|at| Export::at(library, at)).collect();
        all.iter().try_for_each(|export| export.check(library))?;
        let names = all.iter().map(|export| export.name).collect::<HashSet<_>>();
        let is_private = |&at: &usize| Export::at(library, at).is_none();
        let unambiguous_in_library =
            &names - &conflicting_names(library, defined(library).filter(is_private));
        let unambiguous = &unambiguous_in_library - &conflicting_names(solution, defined(solution));
        Ok(Exports { all, unambiguous_in_library, unambiguous })
    }

    pub fn in_library(&self, code: &Code) -> Vec<Edit> {
        let (mut edits, mut aliases) =
            (self.qualify_calls(code, &self.unambiguous_in_library), BTreeSet::new());
        for export @ Export { name, tokens, conditions } in &self.all {
            edits.push(code.replace(tokens.start..tokens.start + 1, format!("{HIDDEN}{name}")));
            edits.push(Edit::insert(code.span(tokens.clone()).end, export.forwarding_macro()));
            aliases.insert(format!("\n{conditions}pub use crate::{HIDDEN}{name} as {name};"));
        }
        // A module can re-export the macro with `pub use name;`. That import must now use the
        // hidden name.
        for import in imports::within(code, code.all()) {
            if let Some(Export { name, .. }) = self.all.iter().find(|it| import.path == [it.name]) {
                let path = format!("crate::{HIDDEN}{name} as {}", import.name);
                edits.extend(
                    (import.name != imports::GLOB).then(|| code.replace(import.tokens, path)),
                );
            }
        }
        edits.push(Edit::insert(code.source.len(), String::from_iter(aliases)));
        edits
    }

    /// Rewrites the solution if it has `#[macro_use] extern crate shared`. All other ways to import
    /// a macro use a path, and `paths/` handles those.
    pub fn in_solution(&self, code: &Code) -> Vec<Edit> {
        let is_ours = |&at: &usize| code.has(code.keyword(at), "extern crate shared");
        let attribute = match code.each("# [ macro_use").find(is_ours) {
            Some(at) => at..code.after(at + 1),
            None => return Vec::new(),
        };
        let takes_all = code.has(attribute.start + 3, "]");
        let is_taken = |name| takes_all || code.find(attribute.clone(), name).is_some();
        let forwarded =
            self.all.iter().filter(|it| !self.unambiguous.contains(it.name) && is_taken(it.name));
        let mut edits = self.qualify_calls(code, &self.unambiguous);
        edits.push(Edit::insert(
            boundaries::after_heading(code),
            forwarded.map(Export::forwarding_macro).collect(),
        ));
        edits.push(code.replace(attribute, "#[allow(unused_imports)]"));
        edits
    }

    /// Rewrites calls such as `chmax!(..)` to use a full path, for the macros in `names`. A call
    /// inside a macro definition may be expanded in either the library or the solution. So it is
    /// rewritten only if neither of them has another macro with the same name.
    fn qualify_calls(&self, code: &Code, names: &HashSet<&str>) -> Vec<Edit> {
        let is_bare =
            |&at: &usize| code.is_macro_call(at) && !matches!(code.before(at, 1), "::" | "$");
        let path = |at: usize| {
            let (names, path) = match code.place(at) {
                Place::MacroBody => (&self.unambiguous, "$crate::shared::"),
                _ => (names, "crate::shared::"),
            };
            names.contains(code.text(at)).then(|| Edit::insert(code.tokens[at].start, path.into()))
        };
        code.all().filter(is_bare).filter_map(path).collect()
    }
}

impl<'a> Export<'a> {
    /// Returns the macro whose name is at `index`, if it has `#[macro_export]`.
    fn at(code: &Code<'a>, index: usize) -> Option<Self> {
        let keyword = index - 2;
        let before = (0..keyword).rev().find(|&at| matches!(code.text(at), ";" | "{" | "}"));
        let attributes = before.map_or(0, |at| at + 1)..keyword;
        code.find(attributes, "# [ macro_export").filter(|_| code.is_identifier(index))?;
        let conditions = conditions::at(code, index);
        Some(Export { name: code.text(index), tokens: index..code.item_end(keyword), conditions })
    }

    /// Fails if the macro uses `crate` without `$`, and the library also calls the macro. In a
    /// macro, `crate` means the crate of the caller, which may be the library or the solution. A
    /// bundle has only one crate, so it cannot keep both meanings.
    fn check(&self, code: &Code) -> Result {
        let (name, call) = (self.name, format!("{} !", self.name));
        let is_bare = |at| code.has(at, "crate") && !code.has(at + 1, ":: shared");
        if self.tokens.clone().any(is_bare) && code.each(&call).any(|at| !self.tokens.contains(&at))
        {
            return Err(Failure::Error(format!(
                "the library calls its own exported macro `{name}!`, which uses `crate`. In a \
                 bundle, that `crate` would mean the solution. In the macro, write `$crate::` \
                 instead of `crate::`, and `pub` instead of `pub(crate)`"
            )));
        }
        Ok(())
    }

    /// Defines a macro with the real name that forwards all its arguments to the hidden macro.
    fn forwarding_macro(&self) -> String {
        let Export { name, conditions, .. } = self;
        let rule = format!("($($all:tt)*) => {{ $crate::{HIDDEN}{name}! {{ $($all)* }} }}");
        format!("\n{conditions}#[allow(unused_macros)] macro_rules! {name} {{ {rule} }}\n")
    }
}

/// Collects the macro names that could conflict with an exported macro. They come from three
/// sources: the macros of `std`, the macros defined in `code`, and imports that are renamed with
/// `as`. `definitions` gives the token index of each defined macro's name.
fn conflicting_names<'a>(
    code: &Code<'a>,
    definitions: impl Iterator<Item = usize>,
) -> HashSet<&'a str> {
    let imports = imports::within(code, code.all()).into_iter();
    let renamed = imports.filter(|it| it.name != it.original_name()).map(|it| it.name);
    definitions.map(|at| code.text(at)).chain(renamed).chain(STD_MACROS.split(' ')).collect()
}

/// The macros of `std` whose names neither crate can give to a macro of its own.
pub fn unshadowed_std_macros(crates: [&Code; 2]) -> HashSet<&'static str> {
    let mut names: HashSet<&str> = STD_MACROS.split(' ').collect();
    // A macro with `macro_rules! $name` or `use .. as $name` takes the new name from its caller.
    let takes_names = crates.iter().any(|it| it.contains("macro_rules ! $") || it.contains("as $"));
    for code in crates {
        for at in code.all().filter(|&at| !code.is_macro_call(at)) {
            let is_new_name = code.before(at, 2) == "macro_rules" || code.before(at, 1) == "as";
            if is_new_name || takes_names && code.place(at) != Place::Plain {
                names.remove(code.text(at));
            }
        }
    }
    names
}

/// Whether the solution may define a macro with the same name as one that the library calls. We
/// must also consider library macros that contain `macro_rules!`, because calling them defines a
/// new macro inside the solution.
pub fn would_leak(solution: &Code, library: &Code) -> bool {
    let nested = defined(library).filter(|&at| library.place(at) == Place::MacroBody);
    let mut names: HashSet<_> = defined(solution).map(|at| solution.text(at)).collect();
    names.extend(nested.map(|at| library.text(at)));
    names.contains("$") || library.all().any(|at| names.contains(library.text(at)))
}

/// The index of the name in each `macro_rules!` definition.
fn defined<'a>(code: &'a Code) -> impl Iterator<Item = usize> + 'a {
    code.each("macro_rules !").map(|at| at + 2)
}
