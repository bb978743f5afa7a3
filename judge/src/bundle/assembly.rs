//! Combines a Rust solution and the library into one file. It calls the steps in `prune/`,
//! `paths/`, `macros.rs` and `minify.rs`, and `bundler.rs` then checks the result.

use super::code::Code;
use super::library_names::FAST_ITEMS;
use super::macros::{self, Exports};
use super::manifests::Library;
use super::minify::Snippet;
use super::size::submitted_len;
use super::{boundaries, minify, modules, paths, prune};
use crate::compile::judges;
use crate::failure::Result;

const MINIFIED_NOTE: &str = "\
    // To fit the judge's size limit, this library is minified: its comments and spaces are removed.\n\
    // The readable source is in the shared/src folder of the workspace.";

pub struct Bundle {
    solution: String,
    library: String,
}

impl Bundle {
    pub fn pruned(origin: &Library, solution: &str) -> Result<Self> {
        let includes = modules::Includes::of(&origin.root);
        Bundle::new(origin, solution, |library, solution| {
            prune::needed(library, solution, &includes, origin.edition)
        })
    }

    pub fn whole(origin: &Library, solution: &str) -> Result<Self> {
        Bundle::new(origin, solution, |library, _| library.source.into())
    }

    fn new(origin: &Library, source: &str, cut: impl Fn(&Code, &Code) -> String) -> Result<Self> {
        let solution = Code::new(source);
        if !paths::uses_shared(&solution) {
            return Ok(Bundle { solution: source.into(), library: String::new() });
        }
        let library = minify::without_doctests(&modules::load(&origin.root)?);
        let library = Code::new(&library);
        // Drop the comment at the top of `lib.rs`. It describes the whole library, of which a
        // bundle has only a part.
        let heading = boundaries::before(&library, 0);
        let library = cut(&Code::new(&library.source[heading..]), &solution);
        let library = paths::move_into_module(&Code::new(&library));
        let library = Code::new(&library);
        let exports = Exports::of(&library, &solution)?;
        Ok(Bundle {
            solution: paths::point_into_bundle(&Code::new(&exports.in_solution(&solution))),
            library: exports.in_library(&library).trim().into(),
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
    pub fn within_size_limit(&self) -> String {
        let fits = |text: &String| submitted_len(text) <= judges::least_source_bytes();
        let written = self.as_written();
        if fits(&written) || self.library.is_empty() {
            return written;
        }
        let code = Code::new(&written);
        let uses_stringify = code.contains("stringify") || code.contains("doc = $");
        let minified = |snippet| {
            let library = minify::minified(&self.library, uses_stringify, snippet);
            self.with(&format!("{MINIFIED_NOTE}\n{library}"))
        };
        let readable = minified(Snippet::Readable);
        if fits(&readable) {
            return readable;
        }
        Some(minified(Snippet::Minified)).filter(fits).unwrap_or(readable)
    }

    pub fn as_written(&self) -> String {
        self.with(&self.library)
    }

    fn with(&self, library: &str) -> String {
        if library.is_empty() {
            return self.solution.clone();
        }
        let (solution, code) = (Code::new(&self.solution), Code::new(library));
        let macros = if code.contains("macro_rules") { ", unused_macros" } else { "" };
        let module = format!(
            "\n#[allow(dead_code, unused_imports{macros})]\nmod shared {{\n{library}\n}} // mod shared\n{}",
            paths::for_the_root(&code, &solution)
        );
        // A macro is visible in all the code that follows it. So if one of the solution's macros
        // could affect the library, the library is placed before the solution.
        let is_first = macros::would_leak(&solution, &code);
        let at = if is_first { boundaries::after_heading(&solution) } else { self.solution.len() };
        [&self.solution[..at], &module, &self.solution[at..]].concat()
    }
}
