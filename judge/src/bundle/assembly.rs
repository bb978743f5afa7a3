//! Combines a Rust solution and the library into one file. It calls the steps in `prune/`,
//! `paths/`, `macros.rs` and `minify.rs`, and `bundler.rs` then compiles the result.

use super::code::Code;
use super::library_names::FAST_ITEMS;
use super::macros::{self, Exports};
use super::minify::Snippet;
use super::size::submitted_len;
use super::sources::{Library, Sources};
use super::{boundaries, minify, paths, prune};
use crate::compile::{judges, Project};
use crate::failure::Result;
use crate::text::{Edit, Text};
use std::path::Path;

const MINIFIED_NOTE: &str = "\
    // To fit the judge's size limit, this library is minified: its comments and spaces are removed.\n\
    // The readable source is in the shared/src folder of the workspace.";

pub struct Bundle {
    solution: Text,
    library: Text,
}

impl Bundle {
    /// The pruned bundle of the program whose main file is `root`, or `None` if it cannot be bundled.
    pub fn of_file(project: &Project, root: &Path) -> Option<Self> {
        Bundle::pruned(&Sources::load(project, root).ok()?).ok()
    }

    pub fn pruned(sources: &Sources) -> Result<Self> {
        Bundle::new(sources, |Library { includes, edition, .. }, library, solution| {
            prune::unneeded(library, solution, includes, *edition)
        })
    }

    pub fn whole(sources: &Sources) -> Result<Self> {
        Bundle::new(sources, |_, _, _| Vec::new())
    }

    /// `cut` returns the edits that remove items from the library's code.
    fn new(sources: &Sources, cut: impl Fn(&Library, &Code, &Code) -> Vec<Edit>) -> Result<Self> {
        let origin = match &sources.library {
            Some(library) => library,
            None => {
                return Ok(Bundle { solution: sources.solution.clone(), library: Text::default() })
            }
        };
        let solution_code = Code::new(&sources.solution);
        let library = origin.text.edited(minify::remove_doctests(&origin.text));
        // Drop the comment at the top of `lib.rs`. It describes the whole library, of which a
        // bundle has only a part.
        let library = library.slice(boundaries::before(&Code::new(&library), 0)..library.len());
        let library = library.edited(cut(origin, &Code::new(&library), &solution_code));
        let library = library.edited(paths::move_into_module(&Code::new(&library)));
        let library_code = Code::new(&library);
        let exports = Exports::of(&library_code, &solution_code)?;
        let solution = sources.solution.edited(exports.in_solution(&solution_code));
        Ok(Bundle {
            solution: solution.edited(paths::point_into_bundle(&Code::new(&solution))),
            library: library.edited(exports.in_library(&library_code)).trimmed(),
        })
    }

    /// Whether the bundle uses neither the optimised search nor `shared::run`.
    pub fn is_plain(&self) -> bool {
        let library = Code::new(&self.library);
        !FAST_ITEMS.iter().any(|item| library.contains(item))
    }

    /// Returns the first of these forms that fits the size limit:
    ///
    /// 1. The bundle with its original formatting.
    /// 2. The bundle with its library minified, except for the `kmp` module.
    /// 3. The bundle with its whole library minified.
    ///
    /// If none of them fits, it returns the second form.
    pub fn within_size_limit(&self) -> Text {
        let fits = |text: &Text| submitted_len(text) <= judges::least_source_bytes();
        let written = self.as_written();
        if fits(&written) || self.library.is_empty() {
            return written;
        }
        let code = Code::new(&written);
        let uses_stringify = code.contains("stringify") || code.contains("doc = $");
        let minified = |snippet| {
            let mut edits = vec![Edit::insert(0, format!("{MINIFIED_NOTE}\n"))];
            edits.extend(minify::minify(&self.library, uses_stringify, snippet));
            self.with(&self.library.edited(edits))
        };
        let readable = minified(Snippet::Readable);
        if fits(&readable) {
            return readable;
        }
        Some(minified(Snippet::Minified)).filter(fits).unwrap_or(readable)
    }

    pub fn as_written(&self) -> Text {
        self.with(&self.library)
    }

    fn with(&self, library: &Text) -> Text {
        if library.is_empty() {
            return self.solution.clone();
        }
        let (solution, code) = (Code::new(&self.solution), Code::new(library));
        let macros = if code.contains("macro_rules") { ", unused_macros" } else { "" };
        // A macro is visible in all the code that follows it. So if one of the solution's macros
        // could affect the library, the library is placed before the solution.
        let is_first = macros::would_leak(&solution, &code);
        let at = if is_first { boundaries::after_heading(&solution) } else { self.solution.len() };
        let mut bundle = self.solution.slice(0..at);
        bundle.push_str(&format!("\n#[allow(dead_code, unused_imports{macros})]\nmod shared {{\n"));
        bundle.push(library);
        bundle.push_str(&format!("\n}} // mod shared\n{}", paths::for_the_root(&code, &solution)));
        bundle.push_slice(&self.solution, at..self.solution.len());
        bundle
    }
}
