//! Warns about code that compiles but may not print what its author expects. Some warnings are
//! about misusing `Output`, and the others about code that behaves differently in a bundle.

use super::code::{Code, Place};
use super::imports;
use super::manifests::Manifests;
use super::{modules, paths};
use crate::workspace::Problem;
use std::collections::{BTreeSet, HashMap, HashSet};

/// Warns if the solution can lose or reorder the contents of its `Output` buffer. It prints nothing
/// if the solution's files cannot be loaded, because cargo may still be able to build them.
pub fn warn(problem: &Problem) {
    let source = modules::load(&problem.main_rs()).unwrap_or_default();
    let code = Code::new(&source);
    if !paths::uses_shared(&code) || !has_output(&code) {
        return;
    }
    let warn_if_used = |signs: &[&str], text: &str| {
        let mut places = signs.iter().flat_map(|sign| code.each(sign));
        if places.any(|index| is_imported(&code, index) && !follows_flush(&code, index)) {
            eprintln!("warning: {}: {text}", problem.name);
        }
    };
    let out_of_order =
        "`println!` and `print!` can print before earlier text that is still in the \
        buffer of `output`; use `writeln!(output, ..)` and `write!(output, ..)`";
    warn_if_used(&["println !", "print !"], out_of_order);
    let lost = "`process::exit` and similar calls lose any text that is still in the buffer of \
        `output`; use `return Ok(())`, or call `output.flush()` first";
    warn_if_used(&["exit (", "quit (", "abort ("], lost);
}

/// Warns if the solution and the library have different editions. A bundle has only one edition,
/// and some code changes its meaning between editions.
pub fn warn_of_editions(manifests: &Manifests, solution: &str) {
    let (edition, library_edition) = (manifests.edition, manifests.library.edition);
    if edition != library_edition && paths::uses_shared(&Code::new(solution)) {
        eprintln!(
            "warning: the library has edition {library_edition} and the solution {edition}, but \
             a bundle is compiled under one edition; set the same edition in both Cargo.toml files"
        );
    }
}

/// Warns about features such as `line!`, whose result in the bundle can differ from their result in
/// cargo's build. Uses inside `eprint!`, `eprintln!` and `panic!` are ignored, because they affect
/// only stderr.
pub fn warn_of_differences(manifests: &Manifests, bundle: &str) {
    let code = Code::new(bundle);
    let has_moved_path = code.each("crate :: shared").any(|at| code.place(at) == Place::MacroCall);
    let (mut found, mut stderr_end) = (BTreeSet::new(), 0);
    let imports = imports::within(&code, code.all());
    let in_imports: HashSet<usize> = imports.iter().flat_map(|it| it.tokens.clone()).collect();
    let renamed: HashMap<&str, &str> = imports
        .iter()
        .map(|it| (it.name, it.original_name()))
        .filter(|(_, original)| original.starts_with("type_name"))
        .collect();
    // Do not warn about an import, because it has no effect by itself. After
    // `use std::any::type_name as name`, however, do warn about a call of `name`.
    for index in code.all().filter(|index| !in_imports.contains(index)) {
        let identifier = renamed.get(code.text(index)).copied().unwrap_or(code.text(index));
        if matches!(identifier, "eprint" | "eprintln" | "panic") && code.is_macro_call(index) {
            stderr_end = stderr_end.max(code.after(index + 2));
        }
        let differs = match identifier {
            "line" | "column" | "file" | "module_path" => code.is_macro_call(index),
            "type_name" | "type_name_of_val" => true,
            "caller" => code.before(index, 1) == "::",
            "option_env" => code.text(index + 3).starts_with("\"CARGO"),
            "stringify" => has_moved_path,
            "feature" => manifests.has_features && code.has(index + 1, "="),
            _ => false,
        };
        found.extend((differs && index >= stderr_end).then_some(identifier));
    }
    for identifier in found {
        eprintln!(
            "warning: `{identifier}` may give a different result in the bundle than in \
             cargo's build; check the bundle with `cargo judge test --bundles`"
        );
    }
}

/// Whether the solution may write to an `Output`. A solution can get an `Output` in two ways: by
/// calling `Output::new`, or as the second parameter of the closure that it passes to `run` or
/// `run_cases`. An ignored parameter, as in `|input, _|`, does not count.
fn has_output(code: &Code) -> bool {
    let is_runner = |&index: &usize| {
        let is_call = code.has(index, "run (") || code.has(index, "run_cases (");
        is_call && (code.before(index, 2) == "shared" || is_imported(code, index))
    };
    let ignores_output = |index| {
        let comma = code.find(index..code.after(index + 1), ",");
        comma.map_or(false, |at| code.text(at + 1).starts_with('_') && code.has(at + 2, "|"))
    };
    code.contains("Output :: new")
        || code.all().filter(is_runner).any(|index| !ignores_output(index))
}

/// Whether the identifier comes from outside the solution. Returns false for a method name, and for
/// the name of a function that the solution defines.
fn is_imported(code: &Code, index: usize) -> bool {
    let is_own = code.contains(&format!("fn {}", code.text(index))) && !code.has(index + 1, "!");
    !code.is_after_dot(index) && (!is_own || code.before(index, 2) == "process")
}

fn follows_flush(code: &Code, mut index: usize) -> bool {
    while code.before(index, 1) == "::" {
        index = index.saturating_sub(2);
    }
    index >= 4 && code.has(index - 4, "flush ( ) ;")
}
