//! Decides which problems `test` judges, and which Rust versions of each.

use crate::bundle;
use crate::failure::Result;
use crate::workspace::{Problem, Version, Workspace};

pub struct Selection {
    pub problem: Problem,
    pub versions: Vec<Version>,
}

/// Selects one version of each named problem.
pub fn named(workspace: &Workspace, names: &[String], wants_plain: bool) -> Result<Vec<Selection>> {
    let mut selections = Vec::new();
    for name in names {
        let problem = workspace.problem(name)?;
        let versions = vec![problem.version_to_run(wants_plain)?];
        selections.push(Selection { problem, versions });
    }
    Ok(selections)
}

/// Selects the `main.rs` of every problem, and its `plain.rs` if it has one. With `--plain`, it
/// selects only the plain versions, and skips each problem that has none.
pub fn every_problem(workspace: &Workspace, wants_plain: bool) -> Result<Vec<Selection>> {
    let mut selections = Vec::new();
    for name in workspace.names()? {
        let problem = workspace.place(&name);
        if wants_plain && bundle::lacks_plain(workspace, &problem) {
            say!("SKIP {name}: it has no plain version");
            continue;
        }
        let versions = if wants_plain {
            vec![Version::Plain]
        } else if Version::Plain.path(&problem).is_file() {
            vec![Version::Main, Version::Plain]
        } else {
            vec![Version::Main]
        };
        selections.push(Selection { problem, versions });
    }
    Ok(selections)
}
