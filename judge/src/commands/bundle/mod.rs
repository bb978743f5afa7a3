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
    let asks_for_rust = (wants_plain.then_some("--plain"))
        .or((problem.named == Version::Plain).then_some("the path to plain.rs"))
        .or((language == Some(Language::Rust)).then_some("--lang rust"))
        .or((extension == "rs").then_some("the .rs file after -o"));
    let is_cpp_file = matches!(extension.to_str(), Some("cpp" | "cc" | "cxx"));
    let asks_for_cpp = ((problem.named == Version::Cpp).then_some("the path to main.cpp"))
        .or((language == Some(Language::Cpp)).then_some("--lang cpp"))
        .or(is_cpp_file.then_some("the C++ file after -o"));
    match (asks_for_rust, asks_for_cpp) {
        (Some(rust), Some(cpp)) => Err(Failure::Usage(format!(
            "{rust} asks for Rust, but {cpp} asks for the C++ port; change one of them"
        ))),
        (None, Some(_)) => Ok(Version::Cpp),
        (_, None) => problem.version_to_run(wants_plain),
    }
}
