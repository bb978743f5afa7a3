//! `cargo judge bundle`: gets a bundle from the top-level `bundle` module, and sends it to stdout,
//! a file or the clipboard.

mod clipboard;

use super::{solution, Args, Command, Destination, VersionOptions};
use crate::bundle::{self, Bundler};
use crate::cargo;
use crate::compile::Compilers;
use crate::failure::Result;
use crate::workspace::Version;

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

fn run(mut args: Args) -> Result {
    let (file, copy) = (args.value("-o")?, args.flag("--copy"));
    let mut options = VersionOptions::take(&mut args)?;
    let compilers = Compilers::new(args.value("--rustc")?);
    let words = args.words()?;
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    let destination = file.map(|file| Destination::new(&workspace, &file)).transpose()?;
    if let Some(destination) = &destination {
        options.add_output(&destination.path)?;
    }
    let version = options.choose(&problem)?;
    if version == Version::Cpp && compilers.is_named() {
        eprintln!("warning: --rustc is not used, because the C++ port is checked with g++");
    }
    let bundler = Bundler { workspace: &workspace, problem: &problem, compilers: &compilers };
    let source = bundle::file(&bundler, version)?;
    bundle::output_misuse::warn(&problem, version);
    solution::note_an_unsupported_version(&problem, version);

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
