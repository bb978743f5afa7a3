//! Refuses a solution that uses our buffered input or output together with that of `std`. Such a
//! solution can lose or reorder text on an input that no case covers.
//!
//! Tokens show only which calls may be a problem. They do not show the type of a variable, or which
//! code a `#[cfg]` turns off. So we ask the compiler: we change the bundle in a way that makes a
//! call an error, and read the places of the errors.

use super::code::Code;
use super::imports;
use super::library_names::{FILE_READER, FLUSH, IO_MODULES, READERS, WRITERS};
use crate::compile::RustCompiler;
use crate::failure::{Failure, Result};
use crate::text::{Edit, Text};

/// Rustc's code for a call of a private method.
const PRIVATE_METHOD: &str = "E0624";
/// No item has this name, so rustc reports every use of it.
const UNDEFINED: &str = "undefined_on_purpose";

#[derive(Clone, Copy, PartialEq)]
enum Hazard {
    Print,
    Exit,
    Read,
}

/// A use of `std` that is wrong beside our input or output. `at` is the index of its name.
struct Suspect {
    at: usize,
    hazard: Hazard,
}

struct Audit<'a> {
    bundle: &'a Text,
    code: Code<'a>,
    compiler: &'a RustCompiler,
}

/// `bundle` must be pruned, so that it has only the library code which the solution may use.
pub fn check(bundle: &Text, compiler: &RustCompiler) -> Result {
    let audit = Audit { bundle, code: Code::new(bundle), compiler };
    let (mut reads, mut writes): (Vec<Suspect>, Vec<Suspect>) =
        audit.suspects().into_iter().partition(|suspect| suspect.hazard == Hazard::Read);
    if !reads.is_empty() && audit.calls_of(READERS)?.is_empty() {
        reads.clear();
    }
    if !writes.is_empty() {
        let flush = format!("`{FLUSH}`");
        let (flushes, prints): (Vec<String>, Vec<String>) =
            audit.calls_of(WRITERS)?.into_iter().partition(|error| error.contains(&flush));
        writes.retain(|suspect| !prints.is_empty() && !audit.follows_a_flush(suspect.at, &flushes));
    }
    writes.append(&mut reads);
    let faults: Vec<String> =
        audit.only_compiled(writes)?.iter().map(|it| audit.fault(it)).collect();
    if faults.is_empty() {
        return Ok(());
    }
    Err(Failure::Error(faults.join("\nerror: ")))
}

impl Audit<'_> {
    fn suspects(&self) -> Vec<Suspect> {
        let code = &self.code;
        let imports = imports::within(code, code.all());
        let modules = IO_MODULES.iter().flat_map(|module| self.library_items(module));
        let mut skipped: Vec<_> = modules.map(|at| at..code.item_end(at)).collect();
        skipped.extend(imports.iter().map(|import| import.tokens.clone()));
        let hazard = |at: usize| {
            let import = imports.iter().find(|import| import.name == code.text(at));
            let name = import.map_or(code.text(at), |import| import.original_name());
            let is_call_of_std = || {
                let is_own = code.contains(&format!("fn {name}"));
                let has_module = ["io", "process"].contains(&code.before(at, 2));
                code.has(at + 1, "(") && !code.is_after_dot(at) && (has_module || !is_own)
            };
            match name {
                "print" | "println" if code.is_macro_call(at) => Some(Hazard::Print),
                "stdout" if is_call_of_std() => Some(Hazard::Print),
                "exit" | "abort" if is_call_of_std() => Some(Hazard::Exit),
                "stdin" if is_call_of_std() => Some(Hazard::Read),
                _ => None,
            }
        };
        let found = code.all().filter_map(|at| Some(Suspect { at, hazard: hazard(at)? }));
        found.filter(|it| !skipped.iter().any(|range| range.contains(&it.at))).collect()
    }

    /// The places in the library at which these tokens appear.
    fn library_items<'s>(&'s self, tokens: &'s str) -> impl Iterator<Item = usize> + 's {
        let library = self.code.each("mod shared {").next().map(|at| at..self.code.item_end(at));
        library.unwrap_or_default().filter(move |&at| self.code.has(at, tokens))
    }

    /// Finds the calls of a reader's or a writer's methods. It makes the methods private, and returns
    /// the error that rustc then reports for each call. It uses the first of `impls` that the bundle has.
    fn calls_of(&self, impls: [&str; 2]) -> Result<Vec<String>> {
        let code = &self.code;
        let body = match impls.into_iter().find_map(|header| self.library_items(header).next()) {
            Some(start) => start..code.item_end(start),
            None => return Ok(Vec::new()),
        };
        let methods = body.filter(|&at| code.has(at, "pub fn") && self.takes_self(at + 2));
        let mut edits: Vec<Edit> = methods.map(|at| code.replace(at..at + 1, "")).collect();
        // Calls on the reader of a file must not count. So we rename the function that creates such a
        // reader, because rustc does not check calls on the result of an undefined function.
        edits.extend(
            self.library_items(FILE_READER).map(|at| code.replace(at + 1..at + 2, UNDEFINED)),
        );
        // Dropping the output flushes it too, so rewrite `drop(output)` as `output.flush()`. Rustc then
        // reports that call at the place of `drop`.
        for at in
            code.each("drop (").filter(|&at| code.has(at + 3, ") ;") && !code.is_after_dot(at))
        {
            edits.push(Edit::insert(code.tokens[at].start, format!("{}.", code.text(at + 2))));
            edits.push(code.replace(at..at + 4, format!("{FLUSH}()")));
        }
        let mut errors = self.compiler.errors(&self.bundle.edited(edits))?;
        errors.retain(|error| error.contains(PRIVATE_METHOD));
        Ok(errors)
    }

    fn takes_self(&self, name: usize) -> bool {
        let code = &self.code;
        code.find(name..code.tokens.len(), "(")
            .map_or(false, |open| code.has(open + 1, "& mut self"))
    }

    /// Whether the statement of this token comes directly after one of the `flushes`. Statements
    /// that only print with `std` may come between them. A `let` does not count, because it can keep
    /// `stdout` for later.
    fn follows_a_flush(&self, at: usize, flushes: &[String]) -> bool {
        let code = &self.code;
        let start = code.statement_start(at);
        if code.has(start, "let") || code.before(start, 1) != ";" {
            return false;
        }
        let previous = code.statement_start(start - 2);
        let is_print = ["print", "println", "eprint", "eprintln"].contains(&code.text(previous));
        let is_flush = match code.has(previous, "drop (") {
            true => self.has_error(previous, flushes),
            false => code.before(start, 4) == FLUSH && self.has_error(start - 4, flushes),
        };
        is_flush || is_print && self.follows_a_flush(previous, flushes)
    }

    /// Leaves out the suspects that a `#[cfg]` or a `cfg!` turns off, and those in unused macros.
    fn only_compiled(&self, mut suspects: Vec<Suspect>) -> Result<Vec<Suspect>> {
        if suspects.is_empty() {
            return Ok(suspects);
        }
        let code = &self.code;
        let mut edits: Vec<Edit> =
            suspects.iter().map(|it| code.replace(it.at..it.at + 1, UNDEFINED)).collect();
        edits.extend(code.each("if").flat_map(|at| self.condition_as_attribute(at)));
        let errors = self.compiler.errors(&self.bundle.edited(edits))?;
        suspects.retain(|it| self.has_error(it.at, &errors));
        Ok(suspects)
    }

    /// Rewrites `if cfg!(local) { .. }` as `if cfg!(local) { #[cfg(local)] { .. } }`, and does the
    /// same for a negated condition.
    fn condition_as_attribute(&self, at: usize) -> Vec<Edit> {
        let code = &self.code;
        let is_negated = code.has(at + 1, "!");
        let call = at + 1 + is_negated as usize;
        let block = code.after(call + 2);
        if !code.has(call, "cfg ! (") || !code.has(block, "{") {
            return Vec::new();
        }
        let condition = &code.source[code.span(call + 2..block)];
        let attribute = format!("#[cfg({}{condition})] {{", if is_negated { "not" } else { "all" });
        let end = code.tokens[code.after(block) - 1].start;
        vec![Edit::insert(code.tokens[block].span().end, attribute), Edit::insert(end, "}".into())]
    }

    /// Whether one of the errors is about this token.
    fn has_error(&self, at: usize, errors: &[String]) -> bool {
        let place = format!("{}:", self.place(at));
        errors.iter().any(|error| error.starts_with(&place))
    }

    fn place(&self, at: usize) -> String {
        self.bundle.origin(self.code.tokens[at].start).map(|it| it.to_string()).unwrap_or_default()
    }

    fn fault(&self, suspect: &Suspect) -> String {
        let (place, name) = (self.place(suspect.at), self.code.text(suspect.at));
        let fault = match suspect.hazard {
            Hazard::Print => {
                "can print before earlier text that is still in the buffer of `output`; use \
                 `writeln!(output, ..)` or `write!(output, ..)` instead, or `eprintln!` for debugging"
            }
            Hazard::Exit => {
                "loses any text that is still in the buffer of `output`; return instead, or call \
                 `output.flush();` directly before it"
            }
            Hazard::Read => {
                "misses any text that `input` has already read ahead; use `input.line` or \
                 `input.word` instead"
            }
        };
        let bang = if self.code.is_macro_call(suspect.at) { "!" } else { "" };
        format!("{place}: `{name}{bang}` {fault}")
    }
}
