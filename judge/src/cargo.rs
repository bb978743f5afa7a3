//! Reads the little that we need from cargo's JSON.

use std::path::{Path, PathBuf};

/// The name of the binary whose root is `main`, by `cargo metadata`.
pub fn binary_of(metadata: &str, main: &Path) -> Option<String> {
    let main = main.canonicalize().ok()?;
    let is_main = |target: &&str| {
        let root = string(target, "src_path").and_then(|path| Path::new(&path).canonicalize().ok());
        root.as_ref() == Some(&main)
    };
    string(metadata.split(r#"{"kind":["bin"]"#).skip(1).find(is_main)?, "name")
}

/// The executable in the messages of a build of one binary.
pub fn executable(messages: &str) -> Option<PathBuf> {
    string(messages, "executable").map(PathBuf::from)
}

/// The first value of this key that is a string.
fn string(json: &str, key: &str) -> Option<String> {
    let mut letters = json.split_once(&format!("\"{key}\":\""))?.1.chars();
    let mut value = String::new();
    loop {
        match letters.next()? {
            '"' => return Some(value),
            '\\' => value.push(letters.next()?),
            letter => value.push(letter),
        }
    }
}
