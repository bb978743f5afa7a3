//! Finds the problem that a path on the command line leads into. Folders are compared by identity
//! and not by name, so a problem in another checkout never matches.

use super::{Problem, Version};
use crate::files;
use std::path::{Path, PathBuf};

/// What the user typed to choose a problem or an input file, taken as a path.
pub struct TypedPath {
    /// The text, with `/` as its separator.
    text: String,
    /// The absolute path, if there is a file or a folder at that path.
    pub existing: Option<PathBuf>,
}

impl TypedPath {
    /// A relative path may start from the current folder, or otherwise from the checkout's `root`.
    pub fn new(text: &str, root: &Path) -> Self {
        // On Windows, a quoted path that ends with `\"` reaches us with a `"` at its end.
        let text = text.trim_end_matches('"').replace('\\', "/");
        let places = [files::absolute(&text), root.join(&text)];
        let existing = places.into_iter().find(|path| !text.is_empty() && path.exists());
        TypedPath { text, existing }
    }

    /// Whether the text can only be meant as a path. Other text may be the words of a problem's
    /// name, even if it has a `/`, as `cses/1753` does.
    pub fn is_only_a_path(&self) -> bool {
        self.text.starts_with(['.', '/']) || self.text.contains('/') && self.existing.is_some()
    }

    /// The problem whose folder or `testdata` folder contains this path, after links are resolved.
    /// If a link leads out of every problem, the folder that contains the link decides.
    pub fn owner<'a>(&self, problems: &'a [Problem]) -> Option<&'a Problem> {
        for place in self.existing.as_ref()?.ancestors() {
            let resolved = place.canonicalize().ok()?;
            let owner = resolved.ancestors().find_map(|folder| {
                let is_its = |own: &PathBuf| files::are_same(folder, own);
                problems.iter().find(|it| is_its(&it.folder) || is_its(&it.testdata))
            });
            // The path may have left any folder that comes before a `..`.
            if owner.is_some() || place.ends_with("..") {
                return owner;
            }
        }
        None
    }

    /// The version whose file this path is, if it is such a file.
    pub fn version(&self, problem: &Problem) -> Option<Version> {
        let path = self.existing.as_ref()?;
        Version::of(problem).find(|version| files::are_same(path, &version.path(problem)))
    }
}
