//! Explains why rustc rejects a bundle, if cargo might build its solution. Each known cause
//! becomes a `note:` line after rustc's own errors.

use super::code::Code;
use super::imports;
use crate::workspace::Problem;
use std::collections::BTreeSet;

pub struct Rejection<'a> {
    pub problem: &'a Problem,
    /// The crates that cargo would give to the solution.
    pub dependencies: &'a [String],
    /// The solution's own code, without the library.
    pub solution: &'a str,
    pub bundle: &'a str,
    /// The errors that rustc printed.
    pub errors: &'a str,
}

impl Rejection<'_> {
    /// Returns one `note: ...` line for each known cause. If no cause is known, the result is
    /// empty.
    pub fn notes(&self) -> String {
        let notes = self.own_library().into_iter().chain(self.third_party_crates());
        let notes = notes.chain(self.included_file()).chain(self.denied_lints());
        notes.flat_map(|note| ["note: ".into(), note, "\n".into()]).collect()
    }

    fn own_library(&self) -> Option<String> {
        let note = "a problem's own lib.rs is not bundled; make its code a module of main.rs";
        self.problem.folder.join("src/lib.rs").is_file().then(|| note.into())
    }

    /// Finds the third-party crates that the code uses. An example is `rand` in `rand::random()`,
    /// if the bundle does not define `rand` and rustc reports it as missing.
    ///
    /// Such a name could also be a typing mistake. So we report it only if it starts a `use` path,
    /// if it is in the manifest's dependencies, or if rustc suggests no correction for it.
    fn third_party_crates(&self) -> Option<String> {
        let code = Code::new(self.bundle);
        let imports = imports::within(&code, code.all());
        let imported = imports.iter().filter_map(|import| import.path.first().copied());
        // The package `ac-library-rs` has the crate name `ac_library`.
        let is_dependency = |name: &&str| {
            let mut packages = self.dependencies.iter().map(|it| it.replace('-', "_"));
            packages.any(|package| package == *name || package.starts_with(&format!("{name}_")))
        };
        // For a typing mistake or a forgotten import, rustc usually suggests another name.
        let has_no_suggestion = |name: &&str| {
            let suggestions = [&format!("::{name};"), "similar name"];
            self.errors.contains(&format!("crate `{name}`"))
                && !suggestions.iter().any(|it| self.errors.contains(it))
        };
        let in_paths = code.each("::").map(|at| code.before(at, 1));
        let in_paths = in_paths.filter(|name| is_dependency(name) || has_no_suggestion(name));
        let is_missing_crate = |name: &&str| {
            let is_built_in =
                ["std", "core", "alloc", "shared", "crate", "self", "super"].contains(name);
            let is_defined = code.contains(&format!("mod {name}"))
                || imports.iter().any(|it| it.name == *name && it.path.len() > 1)
                || *name == self.problem.name.replace('-', "_");
            let is_reported = [format!("`{name}`"), format!("`{name}::")]
                .iter()
                .any(|it| self.errors.contains(it));
            name.starts_with(char::is_lowercase) && is_reported && !is_built_in && !is_defined
        };
        let names: BTreeSet<&str> = imported.chain(in_paths).filter(is_missing_crate).collect();
        let names = Vec::from_iter(names).join("` and the crate `");
        (!names.is_empty()).then(|| {
            format!(
                "the code uses the crate `{names}`, but a bundle can use only `std` and `shared`"
            )
        })
    }

    fn included_file(&self) -> Option<String> {
        let note = "a bundle cannot include another file, even in an unused module; replace \
                    `include!` with a `mod` declaration, or with the file's contents";
        let is_cause =
            self.errors.contains("include") && Code::new(self.bundle).contains("include !");
        is_cause.then(|| note.into())
    }

    fn denied_lints(&self) -> Vec<String> {
        let (code, mut notes) = (Code::new(self.solution), Vec::new());
        for index in code.each("# ! [ forbid").chain(code.each("# ! [ deny")) {
            let attribute = &self.solution[code.span(index..code.item_end(index))];
            if self.errors.contains(attribute.lines().next().unwrap_or(attribute)) {
                notes.push(format!(
                    "in a bundle, the solution's `{attribute}` covers the library too; remove it, \
                     or put it on your own items without the `!`"
                ));
            }
        }
        notes
    }
}
