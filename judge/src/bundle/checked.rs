//! A paste that is known to compile, or else the reason why there is none.

use super::cautions;
use super::code::Code;
use super::paste::Paste;
use crate::compile::Compiler;
use crate::failure::{Context, Failure, Result};
use crate::files;
use crate::process::Executable;
use crate::workspace::{Problem, Workspace};
use std::path::PathBuf;

pub struct Compiled {
    pub source: String,
    pub executable: Executable,
}

/// Tries the pruned library, and then the whole one.
pub fn compile_rust(
    workspace: &Workspace,
    problem: &Problem,
    solution: &str,
    compiler: Compiler,
) -> Result<Compiled> {
    let compile = |source: String| {
        compiler.compile(workspace, &source).map(|executable| Compiled { source, executable })
    };
    let unpruned = |_: Failure| {
        // It is tried unpacked first, so that a line that rustc names can be read.
        let whole = Paste::whole(workspace, solution)?;
        let (written, fitted) = (whole.as_written(), whole.fitted());
        match compile(written.clone()) {
            Ok(compiled) => {
                eprintln!(
                    "note: the pruned library does not compile, so the file holds it unpruned"
                );
                if fitted == written {
                    Ok(compiled)
                } else {
                    compile(fitted)
                }
            }
            Err(failure) => {
                let causes = causes(problem, solution, &failure.to_string());
                let kept = keep(workspace, problem, &written)?;
                let place =
                    format!("note: the file that rustc calls main.rs is {}", kept.display());
                Err(Failure::Error(format!("{failure}\n{causes}{place}")))
            }
        }
    };
    let compiled = compile(Paste::pruned(workspace, solution)?.fitted()).or_else(unpruned)?;
    cautions::warn_of_differences(workspace, problem, &compiled.source);
    Ok(compiled)
}

/// Saves a file that rustc has rejected, and says where.
fn keep(workspace: &Workspace, problem: &Problem, source: &str) -> Result<PathBuf> {
    let folder = workspace.target.join("rejected").join(&problem.name);
    std::fs::create_dir_all(&folder).about(folder.display())?;
    let file = folder.join("main.rs");
    files::write(&file, source).map(|()| file)
}

/// A line for each known reason why a solution that cargo builds got this `message`.
fn causes(problem: &Problem, solution: &str, message: &str) -> String {
    let (code, mut causes) = (Code::new(solution), String::new());
    if problem.folder.join("src/lib.rs").is_file() {
        causes += "note: a problem's own lib.rs is not bundled: make it a module of main.rs\n";
    }
    for index in code.each("# ! [ forbid").chain(code.each("# ! [ deny")) {
        let attribute = &solution[code.span(index..code.item_end(index))];
        if message.contains(attribute.lines().next().unwrap_or(attribute)) {
            causes += &format!(
                "note: in one file, the solution's `{attribute}` covers the library too: \
                 remove it, or put it on your own items without the `!`\n"
            );
        }
    }
    causes
}
