//! `cargo judge bundle`: gets a bundle from the top-level `bundle` module, and sends it to stdout,
//! a file or the clipboard.

mod clipboard;

use super::{Args, Command, Destination};
use crate::bundle::{self, Bundler};
use crate::cargo;
use crate::compile::Compilers;
use crate::failure::{Failure, Result};
use crate::workspace::{Problem, Version};
use std::path::Path;

pub const COMMAND: Command = Command {
    name: "bundle",
    usage: "[PROBLEM] [--plain] [-o FILE] [--copy] [--lang rust|cpp] [--rustc FILE]",
    help: "Prints a bundle, which is the solution and its library code as one file to submit.
It first checks that the bundle compiles with the judge's settings.
--plain       Bundle the short plain version, which uses only std and the snippets.
-o FILE       Write the bundle to FILE. It never overwrites a solution or a case.
              A FILE that ends with .cpp selects the C++ port.
--copy        Copy the bundle to the clipboard.
--lang cpp    Print the C++ port, if the problem has one.
--rustc FILE  Check the bundle with this compiler, and fail if the compiler rejects it.",
    run,
};

#[derive(Clone, Copy, PartialEq)]
enum Language {
    Rust,
    Cpp,
}

fn run(mut args: Args) -> Result {
    let (file, copy) = (args.value("-o")?, args.flag("--copy"));
    let wants_plain = args.flag("--plain");
    let language = match args.value("--lang")?.as_deref() {
        None => None,
        Some("rust") => Some(Language::Rust),
        Some("cpp") => Some(Language::Cpp),
        Some(other) => {
            return Err(Failure::Usage(format!("--lang must be rust or cpp, not `{other}`")))
        }
    };
    let compilers = Compilers::new(args.value("--rustc")?);
    let words = args.words()?;
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    let destination = file.map(|file| Destination::new(&workspace, &file)).transpose()?;
    let output = destination.as_ref().map(|destination| &*destination.path);
    let version = choose_version(&problem, wants_plain, language, output)?;
    let bundler = Bundler { workspace: &workspace, problem: &problem, compilers: &compilers };
    let source = bundle::file(&bundler, version)?;
    if version != Version::Cpp {
        bundle::output_misuse::warn(&problem, version);
    }

    if let Some(destination) = &destination {
        destination.write(&source)?;
        eprintln!("wrote {} bytes to {}", source.len(), destination.path.display());
    }
    if copy {
        clipboard::copy(&source)?;
        eprintln!("copied {} bytes to the clipboard", source.len());
    }
    if destination.is_none() && !copy {
        crate::console::print(&source);
    }
    Ok(())
}

/// The path that named the problem, the options and the `output` file can each ask for a language.
/// Fails unless they agree.
fn choose_version(
    problem: &Problem,
    wants_plain: bool,
    language: Option<Language>,
    output: Option<&Path>,
) -> Result<Version> {
    let extension = output.and_then(Path::extension).unwrap_or_default().to_ascii_lowercase();
    let asks_for_rust = if wants_plain {
        Some("--plain")
    } else if problem.named == Some(Version::Plain) {
        Some("the path to plain.rs")
    } else if language == Some(Language::Rust) {
        Some("--lang rust")
    } else if extension == "rs" {
        Some("the .rs file after -o")
    } else {
        None
    };
    let asks_for_cpp = if problem.named == Some(Version::Cpp) {
        Some("the path to main.cpp")
    } else if language == Some(Language::Cpp) {
        Some("--lang cpp")
    } else if matches!(extension.to_str(), Some("cpp" | "cc" | "cxx")) {
        Some("the C++ file after -o")
    } else {
        None
    };
    match (asks_for_rust, asks_for_cpp) {
        (Some(rust), Some(cpp)) => Err(Failure::Usage(format!(
            "{rust} asks for Rust, but {cpp} asks for the C++ port; change one of them"
        ))),
        (None, Some(_)) => Ok(Version::Cpp),
        (_, None) => problem.version_to_run(wants_plain),
    }
}
