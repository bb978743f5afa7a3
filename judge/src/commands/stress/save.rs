//! Saves the input on which a stress test failed. It normally becomes a case in `testdata/`. If
//! the brute force or the checker is at fault, only the input is saved, in `target/stress/`.

use crate::failure::Result;
use crate::files::{self, Draft};
use crate::judging::answer;
use crate::judging::cases::{self, Case, TakenNames};
use crate::judging::escape::escape_name;
use crate::judging::verdict::{Criterion, Verdict};
use crate::process::interrupt;
use crate::workspace::{Problem, Workspace};
use std::path::PathBuf;

/// The name of every saved case starts with this.
pub const PREFIX: &str = "stress-";

pub struct Saved {
    pub input_file: PathBuf,
    /// Tells the user what was saved, in one or more lines.
    pub message: String,
}

/// Never overwrites a file, and does not save a second copy of an existing case.
pub fn case(
    problem: &Problem,
    criterion: &Criterion,
    seed: usize,
    input: &[u8],
    expected: &[u8],
) -> Result<Saved> {
    let mut same_input = cases::list(&problem.testdata)?.cases;
    same_input.retain(|case| files::read(&case.input).map_or(false, |saved| saved == input));
    let shown = |case: &Case| escape_name(files::relative(&case.input));
    if let Some(case) = same_input.iter().find(|case| accepts(case, criterion, expected)) {
        let message = format!("this case is already saved as {}", shown(case));
        return Ok(Saved { input_file: case.input.clone(), message });
    }

    let file = |name: &str, extension| problem.testdata.join(format!("{name}.{extension}"));
    let (mut name, mut copy) = (format!("{PREFIX}{seed}"), 1);
    let taken = TakenNames::of(&problem.testdata)?;
    while taken.contains(&name) {
        copy += 1;
        name = format!("{PREFIX}{seed}-{copy}");
    }
    interrupt::postponed(|| -> Result {
        let mut draft = Draft::default();
        draft.file(&file(&name, "in"), input)?;
        draft.file(&file(&name, "out"), expected)?;
        draft.keep();
        Ok(())
    })?;
    let mut message = format!("saved testdata/{}/{name}.in and {name}.out", problem.name);
    if let Some(case) = same_input.first() {
        message += &format!(
            "\nwarning: {} has the same input but not the same expected output; delete the case \
             that is wrong",
            shown(case)
        );
    }
    Ok(Saved { input_file: file(&name, "in"), message })
}

/// Saves the input in `target/stress/`, where `test` does not run it, and returns its path.
pub fn input_only(
    workspace: &Workspace,
    problem: &Problem,
    seed: usize,
    input: &[u8],
) -> Result<PathBuf> {
    let path = workspace.target.join("stress").join(format!("{}-{seed}.in", problem.name));
    files::write_with_folders(&path, input).map(|()| path)
}

/// Whether `output` is a correct output for a case that is already saved.
fn accepts(case: &Case, criterion: &Criterion, output: &[u8]) -> bool {
    match answer::of(case, criterion.comparison()) {
        Ok(Some(saved)) => criterion
            .assess(&case.input, output, &saved)
            .map_or(false, |assessment| assessment.verdict() == Verdict::Accepted),
        _ => false,
    }
}
