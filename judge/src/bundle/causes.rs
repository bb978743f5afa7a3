//! Why a solution that cargo builds may not compile as one file.

use super::code::Code;
use super::modules;
use crate::failure::Result;
use crate::workspace::{Problem, Workspace};

/// A line for each thing that `bundle` uses and that cannot be pasted.
pub fn unsupported(workspace: &Workspace, problem: &Problem, bundle: &str) -> Result<Vec<String>> {
    let library = modules::load(&workspace.library())?;
    let (library, bundle) = (Code::new(&library), Code::new(bundle));
    let mut causes = Vec::new();
    if problem.folder.join("src/lib.rs").is_file() {
        causes.push("a problem's own lib.rs is not bundled: make it a module of main.rs".into());
    }
    for attribute in library.all().filter(|&index| library.has(index, "# [ macro_export")) {
        let name = library.text(library.keyword(attribute) + 2);
        if bundle.contains(name) {
            causes.push(format!(
                "`{name}!` is an exported macro of the library, which cannot be bundled: \
                 define it in the solution, or make it a function"
            ));
        }
    }
    Ok(causes)
}
