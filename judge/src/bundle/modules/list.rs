//! Lists the files that rustc may read for a crate, even while the crate does not compile.

use super::declarations::{path_in, SourceFile};
use crate::bundle::code::Code;
use crate::bundle::tokens::Kind;
use std::path::{Path, PathBuf};

/// Its root, its modules under any `#[cfg]`, and what they include. Each path is canonical.
pub fn files_of_crate(root: &Path) -> Vec<PathBuf> {
    let (mut found, mut waiting) = (Vec::new(), vec![SourceFile::root(root)]);
    while let Some(file) = waiting.pop() {
        match file.path.canonicalize() {
            Ok(path) if !found.contains(&path) => found.push(path),
            _ => continue,
        }
        let bytes = std::fs::read(&file.path).unwrap_or_default();
        let source = String::from_utf8_lossy(&bytes);
        let code = Code::new(&source);
        for declaration in file.declarations(&code) {
            waiting.push(declaration.file);
            waiting.extend(declaration.alternatives);
        }
        waiting.extend(included(&code, &file.path).iter().map(|path| SourceFile::root(path)));
    }
    found
}

/// The files of `include!("…")` and its like. As the path may be put together with `concat!`, its
/// last piece is tried from each folder above `file`.
fn included(code: &Code, file: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for call in
        ["include !", "include_str !", "include_bytes !"].iter().flat_map(|it| code.each(it))
    {
        let mut arguments = code.tokens.iter().take(code.after(call + 2)).skip(call);
        if let Some(literal) = arguments.rfind(|token| token.kind == Kind::Literal) {
            let path = path_in(literal.text);
            let folders = file.ancestors().skip(1);
            let mut tried = folders.map(|folder| folder.join(path.trim_start_matches('/')));
            paths.extend(tried.find(|path| path.is_file()));
        }
    }
    paths
}
