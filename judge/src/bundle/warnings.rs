//! Warns about code that compiles, but may behave differently in a bundle than in cargo's build.

use super::code::{Code, Place};
use super::manifests::Manifests;
use super::{imports, paths};
use std::collections::{BTreeSet, HashMap, HashSet};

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
        if differs && index >= stderr_end {
            found.insert(identifier);
        }
    }
    for identifier in found {
        eprintln!(
            "warning: `{identifier}` may give a different result in the bundle than in \
             cargo's build; check the bundle with `cargo judge test --bundles`"
        );
    }
}
