//! `cargo judge bundle`.

mod clipboard;

use super::args::Args;
use super::command::Command;
use crate::bundle::{self, Form};
use crate::compile::{self, Compiler};
use crate::failure::{Failure, Result};
use crate::files;
use crate::workspace::Workspace;

pub const COMMAND: Command = Command {
    name: "bundle",
    usage: "PROBLEM [--plain] [-o FILE] [--copy] [--lang rust|cpp]",
    help: "Prints one file to paste into a judge, after checking that it compiles.
--plain     the short form, on std and the snippet alone
-o FILE     write it to FILE instead
--copy      put it on the clipboard instead
--lang cpp  the C++ port, where the problem has one",
    run,
};

const LUOGU_LIMIT_BYTES: usize = 50_000;

/// The editions that judges use besides the workspace's own.
const OTHER_EDITIONS: [Compiler; 2] = [
    Compiler { flags: "--edition 2024 --emit=metadata -Awarnings", ..compile::RUST },
    Compiler { flags: "--edition 2015 --emit=metadata -Awarnings", ..compile::RUST },
];

fn run(mut args: Args) -> Result {
    let (file, copy) = (args.value("-o")?, args.flag("--copy"));
    let form = match (args.value("--lang")?.as_deref(), args.flag("--plain")) {
        (None | Some("rust"), false) => Form::Fast,
        (None | Some("rust"), true) => Form::Plain,
        (Some("cpp"), false) => Form::Cpp,
        (Some("cpp"), true) => return Err(Failure::Usage("the plain form is in Rust".into())),
        (Some(other), _) => {
            return Err(Failure::Usage(format!("--lang is rust or cpp, not `{other}`")))
        }
    };
    let [name] = args.exactly("one problem")?;
    let workspace = Workspace::find()?;
    let problem = workspace.problem(&name)?;
    let paste = form.source(&workspace, &problem)?;
    let source = paste.text;
    if form == Form::Cpp {
        check_cpp(&source)?;
    } else if let Err(failure) = check_rust(&source) {
        failure.report();
        for cause in bundle::unsupported(&workspace, &problem, &source)? {
            eprintln!("note: {cause}");
        }
        return Err(Failure::Reported);
    }
    if let Some(note) = paste.note {
        eprintln!("note: {note}");
    }
    if form == Form::Fast {
        bundle::warn(&problem);
    }
    if source.len() > LUOGU_LIMIT_BYTES {
        eprintln!("warning: the file has {} bytes; Luogu's limit is 50 KB", source.len());
    }

    if let Some(file) = &file {
        files::write(file.as_ref(), &source)?;
        eprintln!("wrote {} bytes to {file}", source.len());
    }
    if copy {
        clipboard::copy(&source)?;
        eprintln!("copied {} bytes to the clipboard", source.len());
    }
    if file.is_none() && !copy {
        crate::console::print(&source);
    }
    Ok(())
}

fn check_cpp(source: &str) -> Result {
    if !compile::CPP98.is_installed() {
        eprintln!("warning: g++ is not installed, so the file is unchecked");
        return Ok(());
    }
    compile::CPP98.compile(source).map(drop)
}

fn check_rust(source: &str) -> Result {
    compile::RUST.compile(source)?;
    for edition in OTHER_EDITIONS {
        // An old rustc rejects even an empty program under an edition that it does not know.
        if let Err(Failure::Error(message)) = edition.compile(source) {
            if edition.compile("fn main() {}").is_ok() {
                eprintln!("warning: some judges use another edition, and {message}");
            }
        }
    }
    Ok(())
}
