//! `cargo judge bundle`.

mod clipboard;

use super::{Args, Command, Destination};
use crate::bundle::{self, Bundler, Version};
use crate::cargo;
use crate::compile::Compilers;
use crate::failure::{Failure, Result};

pub const COMMAND: Command = Command {
    name: "bundle",
    usage: "[PROBLEM] [--plain] [-o FILE] [--copy] [--lang rust|cpp] [--rustc FILE]",
    help: "Prints one file to paste into a judge, after checking that it compiles there.
--plain       the short form, on std and the snippet alone
-o FILE       write it to FILE instead, unless that is a source or a case
--copy        put it on the clipboard instead
--lang cpp    the C++ port, where the problem has one
--rustc FILE  check it with this compiler, and fail if that rejects it",
    run,
};

fn run(mut args: Args) -> Result {
    let (file, copy) = (args.value("-o")?, args.flag("--copy"));
    let version = match (args.value("--lang")?.as_deref(), args.flag("--plain")) {
        (None | Some("rust"), false) => Version::Fast,
        (None | Some("rust"), true) => Version::Plain,
        (Some("cpp"), false) => Version::Cpp,
        (Some("cpp"), true) => return Err(Failure::Usage("the plain form is in Rust".into())),
        (Some(other), _) => {
            return Err(Failure::Usage(format!("--lang is rust or cpp, not `{other}`")))
        }
    };
    let compilers = Compilers::new(args.value("--rustc")?);
    let words = args.words()?;
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    let destination = file.map(|file| Destination::new(&workspace, &file)).transpose()?;
    let bundler = Bundler { workspace: &workspace, problem: &problem, compilers: &compilers };
    let source = bundle::file(&bundler, version)?;
    if version == Version::Fast {
        bundle::warn(&problem);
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
