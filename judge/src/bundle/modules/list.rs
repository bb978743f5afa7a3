//! Lists the files that rustc may read for a crate, and checks whether any `include!` inserts Rust
//! items. The crate does not need to compile.

use super::declarations::{path_in, SourceFile};
use crate::bundle::code::Code;
use crate::tokens::Kind;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// Returns the canonical paths of the crate's root, its modules and the files that they include.
/// `#[cfg]` attributes are ignored, so every module is listed.
fn files_of_crate(root: &Path) -> Vec<PathBuf> {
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

/// For the string in each `include!` call of a crate, whether its file holds only a value. Calls in
/// different folders may share a string, and then every one of their files must be a value.
#[derive(Default)]
pub struct Includes(HashMap<String, bool>);

impl Includes {
    pub fn of(root: &Path) -> Self {
        let mut all = HashMap::new();
        for file in files_of_crate(root) {
            let source = read(&file);
            if !source.contains("include") {
                continue;
            }
            let code = Code::new(&source);
            for at in code.each("include !") {
                let is_data = included(&code, at, &file).map_or(false, |it| is_data(&read(&it)));
                let all_are_data = all.entry(last_string(&code, at).into()).or_insert(true);
                if !is_data {
                    *all_are_data = false;
                }
            }
        }
        Includes(all)
    }

    /// Whether the token at `call` starts an `include!` of a value, which is safe to drop.
    pub fn is_data(&self, code: &Code, call: usize) -> bool {
        code.has(call, "include") && self.0.get(last_string(code, call)) == Some(&true)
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
    let path = path_in(last_string(code, call));
    let mut tried =
        file.ancestors().skip(1).map(|folder| folder.join(path.trim_start_matches('/')));
    tried.find(|path| path.is_file())
}

/// The last literal in a macro call, or `""` if it has none.
fn last_string<'a>(code: &Code<'a>, call: usize) -> &'a str {
    let mut arguments = code.tokens.iter().take(code.after(call + 2)).skip(call);
    arguments.rfind(|token| token.kind == Kind::Literal).map_or("", |token| token.text)
}
