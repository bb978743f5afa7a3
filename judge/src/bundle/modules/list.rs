//! Lists the files that rustc may read for a crate, and checks what the included files contain.
//! This works even if the crate does not compile.

use super::declarations::{path_in, SourceFile};
use crate::bundle::code::Code;
use crate::bundle::tokens::Kind;
use std::path::{Path, PathBuf};

/// Returns the canonical paths of the crate's root, its modules and the files that they include.
/// `#[cfg]` attributes are ignored, so every module is listed.
pub fn files_of_crate(root: &Path) -> Vec<PathBuf> {
    let (mut found, mut waiting) = (Vec::new(), vec![SourceFile::root(root)]);
    while let Some(file) = waiting.pop() {
        match file.path.canonicalize() {
            Ok(path) if !found.contains(&path) => found.push(path),
            _ => continue,
        }
        let source = read(&file.path);
        let code = Code::new(&source);
        for declaration in file.declarations(&code) {
            waiting.push(declaration.file);
            waiting.extend(declaration.alternatives);
        }
        let calls = ["include !", "include_str !", "include_bytes !"].map(|call| code.each(call));
        let paths = calls.into_iter().flatten().filter_map(|at| included(&code, at, &file.path));
        waiting.extend(paths.map(|path| SourceFile::root(&path)));
    }
    found
}

/// What the `include!` calls in a crate may insert.
#[derive(Clone, Copy, PartialEq)]
pub enum Includes {
    /// Only constants such as `[2, 3, 5]`. An unused item that includes them can be dropped.
    Data,
    Code,
}

pub fn includes(root: &Path) -> Includes {
    let includes_code = |file: &PathBuf| {
        let source = read(file);
        if !source.contains("include") {
            return false;
        }
        let code = Code::new(&source);
        let may_be_code =
            |at| !included(&code, at, file).map_or(false, |path| is_data(&read(&path)));
        code.all().filter(|&at| code.has(at, "include")).any(may_be_code)
    };
    if files_of_crate(root).iter().any(includes_code) {
        Includes::Code
    } else {
        Includes::Data
    }
}

/// Every item has braces, ends with `;`, or comes from a macro.
fn is_data(source: &str) -> bool {
    let code = Code::new(source);
    let has_item_end = code.outermost(code.all()).any(|at| code.has(at, ";"));
    !has_item_end && !code.contains("{") && !code.contains("!")
}

fn read(file: &Path) -> String {
    String::from_utf8_lossy(&std::fs::read(file).unwrap_or_default()).into_owned()
}

/// The file that the macro call at `call` includes. The path may be built with `concat!`, so the
/// last string in the call is tried relative to each folder above `file`.
fn included(code: &Code, call: usize, file: &Path) -> Option<PathBuf> {
    let mut arguments = code.tokens.iter().take(code.after(call + 2)).skip(call);
    let path = path_in(arguments.rfind(|token| token.kind == Kind::Literal)?.text);
    let mut tried =
        file.ancestors().skip(1).map(|folder| folder.join(path.trim_start_matches('/')));
    tried.find(|path| path.is_file())
}
