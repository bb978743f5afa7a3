//! Tests that the modules of `cargo judge` form layers, so that they have no import cycles.

use crate::common::{files_under, repository};

/// The top-level modules. Each may use only the modules before it in this list.
const LAYERS: [&str; 14] = [
    "json",
    "tokens",
    "text",
    "parallel",
    "failure",
    "files",
    "process",
    "console",
    "diagnostics",
    "workspace",
    "compile",
    "judging",
    "bundle",
    "commands",
];

#[test]
fn no_module_uses_a_later_one() {
    let sources = repository().join("judge/src");
    for file in files_under(&sources) {
        let path = file.strip_prefix(&sources).unwrap().with_extension("");
        let module = path.iter().next().unwrap();
        if module == "main" {
            continue;
        }
        let layer = LAYERS.iter().position(|layer| module == *layer).expect("a new module");
        let source = std::fs::read_to_string(&file).unwrap();
        let depth = path.iter().filter(|&part| part != "mod").count();
        for used in modules_used(&source, depth) {
            assert!(!LAYERS[layer + 1..].contains(&used), "{path:?} uses {used}");
        }
    }
}

/// The first names of the paths that start at the crate's root, in a file that is `depth` modules
/// below that root.
fn modules_used(source: &str, depth: usize) -> Vec<&str> {
    let up = "super::".repeat(depth);
    let mut names = Vec::new();
    for mut rest in source.split("crate::").skip(1).chain(source.split(&up).skip(1)) {
        let (mut nesting, mut starts_a_path) = (0, true);
        while let Some(end) = rest.find(['{', '}', ',', ':', ';', ' ', '\n']) {
            if starts_a_path && end > 0 {
                names.push(&rest[..end]);
                starts_a_path = false;
            }
            match &rest[end..=end] {
                "{" => nesting += 1,
                "}" => nesting -= 1,
                "," => starts_a_path = nesting == 1,
                _ => {}
            }
            rest = if nesting > 0 { &rest[end + 1..] } else { "" };
        }
    }
    names
}

#[test]
fn every_form_of_import_is_noticed() {
    let source = "use crate::{a, b::{x, y},\n    c as z};\nuse crate::d::e; use super::super::f;";
    assert_eq!(modules_used(source, 2), ["a", "b", "c", "d", "f"]);
}
