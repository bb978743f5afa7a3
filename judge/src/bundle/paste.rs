//! A Rust solution and the part of the library that it reaches, as one file.

use super::code::Code;
use super::prune::{self, Part};
use super::shrink::{with_tabs, without_comments, without_doctests};
use super::{modules, paths};
use crate::failure::Result;
use crate::workspace::Workspace;

/// Leaves room under Luogu's 50 KB for a browser that sends each line end as two bytes.
const ROOMY_BYTES: usize = 48_000;

pub struct Source {
    pub text: String,
    /// Says which comments there was no room for.
    pub note: Option<String>,
}

pub struct Paste {
    solution: String,
    library: Vec<Part>,
}

impl Paste {
    pub fn new(workspace: &Workspace, source: String) -> Result<Self> {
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

    /// The file, with every comment that there is room for. Those nearest its end go first.
    pub fn fitted(mut self) -> Source {
        if !self.fits() {
            self.library.iter_mut().for_each(|part| part.text = with_tabs(&part.text));
        }
        let full = self.text();
        if self.fits() {
            return Source { text: full, note: None };
        }
        let whose = self.drop_library_comments().unwrap_or_else(|| {
            self.solution = without_comments(&self.solution);
            "your own and the library's comments, but for the snippet's,".into()
        });
        let bytes = full.len();
        let note = format!(
            "Luogu's limit is 50 KB and the file had {bytes} bytes, so {whose} are dropped"
        );
        Source { text: self.text(), note: Some(note) }
    }

    /// Says which were dropped, if that was enough.
    fn drop_library_comments(&mut self) -> Option<String> {
        for index in (0..self.library.len()).rev() {
            let Part { name, text: full } = self.library[index].clone();
            let code = Code::new(&full);
            for at in code.all().rev().filter(|&at| code.has(at, "mod") && name != "kmp") {
                let (kept, rest) = full.split_at(code.tokens[at].start);
                self.library[index].text = kept.to_string() + &without_comments(rest);
                if self.fits() {
                    return Some(format!("the comments from `mod {}` on", code.text(at + 1)));
                }
            }
        }
        None
    }

    fn fits(&self) -> bool {
        self.text().len() <= ROOMY_BYTES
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
