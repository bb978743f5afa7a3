//! `cargo judge bundle`: gets a bundle from the top-level `bundle` module, and sends it to stdout,
//! a file or the clipboard.

mod checks;
mod clipboard;
mod destination;

use super::{Args, Command, VersionOptions};
use crate::bundle::Bundler;
use crate::compile::{judges, Profile, Project};
use crate::failure::{Failure, Result};
use crate::judging::limits;
use crate::workspace::Version;
use destination::Destination;

pub const COMMAND: Command = Command {
    name: "bundle",
    usage: "[PROBLEM] [--plain] [-o FILE] [--copy] [--lang rust|cpp] [--rustc FILE]",
    help: "Prints a bundle, which is the solution and its library code as one file to submit.
It fails if the judge's settings reject the bundle.
--plain       Bundle the short plain version, which uses only std and the snippets.
-o FILE       Write the bundle to FILE. It overwrites only a bundle that you have not edited.
              A FILE that ends with .cpp selects the C++ port.
--copy        Copy the bundle to the clipboard.
--lang LANG   Bundle src/main.rs for `rust`, or main.cpp for `cpp`.
--rustc FILE  Compile the bundle with this compiler.",
    run,
};

fn run(mut args: Args) -> Result {
    let (file, copy) = (args.value("-o")?, args.flag("--copy"));
    let mut options = VersionOptions::take(&mut args)?;
    let rustc = args.value("--rustc")?;
    let words = args.words()?;
    let project = &Project::find(rustc)?;
    let problem = &project.workspace.one_problem(&words)?;
    let destination = file.map(|file| Destination::new(project, &file)).transpose()?;
    if let Some(destination) = &destination {
        options.add_output(&destination.path)?;
    }
    let version = options.choose(project, problem)?;
    let is_unasked_rust = version != Version::Cpp && !options.with_path(problem)?.wants_rust();
    if let Some(judge) = judges::without_rust(&problem.name).filter(|_| is_unasked_rust) {
        return Err(Failure::Usage(format!(
            "{judge} does not accept Rust; write problems/{}/main.cpp, or add --lang rust to bundle \
             the Rust solution for another judge",
            problem.name
        )));
    }
    if version == Version::Cpp && project.compilers.is_named() {
        eprintln!("warning: --rustc is not used, because the C++ port is checked with g++");
    }
    let bundler =
        Bundler { project, problem, limits: &limits::of(problem)?, profile: Profile::Release };
    let source = checks::checked_file(bundler, version)?;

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
