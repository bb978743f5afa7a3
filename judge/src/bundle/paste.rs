//! A Rust solution and the part of the library that it reaches, as one file.

use super::code::Code;
use super::prune::{self, Part};
use super::shrink::{with_tabs, without_comments, without_doctests};
use super::{modules, paths};
use crate::failure::Result;
use crate::workspace::Workspace;
use std::path::Path;

/// Leaves room under Luogu's 50 KB for a browser that sends each line end as two bytes.
const ROOMY_BYTES: usize = 48_000;

pub struct Paste {
    solution: String,
    library: Vec<Part>,
}

impl Paste {
    pub fn new(workspace: &Workspace, main: &Path) -> Result<Self> {
        let source = modules::load(main)?;
        let solution = Code::new(&source);
        if !paths::uses_shared(&solution) {
            return Ok(Paste { solution: source, library: Vec::new() });
        }
        let library = without_doctests(&modules::load(&workspace.library())?);
        let library = prune::needed(&Code::new(&library), &solution);
        Ok(Paste { solution: paths::point_into_bundle(&solution), library })
    }

    /// Whether it takes no more from the library than the snippet and its views.
    pub fn is_plain(&self) -> bool {
        self.library.iter().all(|part| matches!(part.name.as_str(), "kmp" | "views"))
    }

    /// The file, with every comment that there is room for.
    pub fn fitted(mut self) -> String {
        if self.text().len() > ROOMY_BYTES {
            self.library.iter_mut().for_each(|part| part.text = with_tabs(&part.text));
        }
        let full = self.text();
        if full.len() <= ROOMY_BYTES {
            return full;
        }
        for part in self.library.iter_mut().filter(|part| part.name != "kmp") {
            part.text = without_comments(&part.text);
        }
        let mut whose = "the library's";
        if self.text().len() > ROOMY_BYTES {
            self.solution = without_comments(&self.solution);
            whose = "your own and the library's";
        }
        eprintln!(
            "note: the file had {} bytes and Luogu's limit is 50 KB, so {whose} comments are \
             dropped, but for the snippet's",
            full.len()
        );
        self.text()
    }

    fn text(&self) -> String {
        if self.library.is_empty() {
            return self.solution.clone();
        }
        let library: String = self.library.iter().map(|part| part.text.as_str()).collect();
        let (solution, library) = (&self.solution, paths::move_into_module(&library));
        format!("{solution}\n#[allow(dead_code, unused_imports)]\nmod shared {{{library}\n}} // mod shared\n")
    }
}
