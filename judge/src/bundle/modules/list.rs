//! Lists the files that rustc may read for a crate, and checks whether any `include!` inserts Rust
//! items. The crate does not need to compile.

use super::declarations::{path_in, SourceFile};
use crate::bundle::code::Code;
use crate::rustc::tokens::Kind;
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
    /// Every included file holds only a value, such as `[2, 3, 5]`. It is then safe to drop an
    /// unused `include!` call.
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

/// Whether an included file holds only a value, such as `[2, 3, 5]`. Any Rust item would need a
/// `{`, a final `;` or a macro call, so a file with none of these cannot define an item.
fn is_data(source: &str) -> bool {
    let code = Code::new(source);
    let has_item_end = code.outermost(code.all()).any(|at| code.has(at, ";"));
    !has_item_end && !code.contains("{") && !code.contains("!")
}

fn read(file: &Path) -> String {
    String::from_utf8_lossy(&std::fs::read(file).unwrap_or_default()).into_owned()
}

/// Finds the file that an `include!` call refers to, from the last string in the call. That string
/// is normally relative to the folder of `file`. But in `concat!(env!("CARGO_MANIFEST_DIR"),
/// "/a.rs")` it is relative to the package, so all the parent folders are tried too.
fn included(code: &Code, call: usize, file: &Path) -> Option<PathBuf> {
    let mut arguments = code.tokens.iter().take(code.after(call + 2)).skip(call);
    let path = path_in(arguments.rfind(|token| token.kind == Kind::Literal)?.text);
    let mut tried =
        file.ancestors().skip(1).map(|folder| folder.join(path.trim_start_matches('/')));
    tried.find(|path| path.is_file())
}
