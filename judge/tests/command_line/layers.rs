//! Tests that the modules of `cargo judge` form layers, so that they have no import cycles.

use crate::common::{files_under, repository};

/// The top-level modules. Each may use only the modules before it in this list.
const LAYERS: [&str; 12] = [
    "json",
    "failure",
    "files",
    "process",
    "console",
    "rustc",
    "workspace",
    "cargo",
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
        for later in &LAYERS[layer + 1..] {
            assert!(!source.contains(&format!("crate::{later}")), "{path:?} uses {later}");
        }
    }
}
