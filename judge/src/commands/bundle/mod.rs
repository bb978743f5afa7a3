//! `cargo judge bundle`.

mod clipboard;

use super::{Args, Command, Destination};
use crate::bundle::{self, Form};
use crate::compile::{Build, Compiler, Edition};
use crate::failure::{Failure, Result};
use crate::judging::limits;
use crate::workspace::{Problem, Workspace};

pub const COMMAND: Command = Command {
    name: "bundle",
    usage: "[PROBLEM] [--plain] [-o FILE] [--copy] [--lang rust|cpp]",
    help: "Prints one file to paste into a judge, after checking that it compiles.
--plain     the short form, on std and the snippet alone
-o FILE     write it to FILE instead, unless that is a source or a case
--copy      put it on the clipboard instead
--lang cpp  the C++ port, where the problem has one",
    run,
};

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
    let words = args.words()?;
    let workspace = Workspace::find()?;
    let problem = workspace.one_problem(&words)?;
    let destination = file.map(|file| Destination::new(&workspace, &file)).transpose()?;
    let source = checked(&workspace, &problem, form)?;
    if form == Form::Fast {
        bundle::warn(&problem);
    }
    let sent = bundle::sent_len(&source);
    if sent > bundle::LIMIT_BYTES {
        eprintln!(
            "warning: the file has {sent} bytes with a browser's CRLF; Luogu's limit is 50 KB"
        );
    }

    let stated = limits::of(&problem).ok().and_then(|stated| stated.source_bytes);
    if let Some(limit) = stated.filter(|&limit| sent as u64 > limit) {
        eprintln!("warning: the file has {sent} bytes with a browser's CRLF; main.rs states a limit of {limit}");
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

/// The file, once it has compiled.
fn checked(workspace: &Workspace, problem: &Problem, form: Form) -> Result<String> {
    if form == Form::Cpp {
        if Compiler::Cpp98.is_installed() {
            return Ok(form.compile(workspace, problem, Compiler::Cpp98)?.source);
        }
        eprintln!("warning: g++ is not installed, so the file is unchecked");
        return form.solution(workspace, problem);
    }
    let own = Compiler::Rust(Edition::Of2021, Build::Unoptimised);
    let source = form.compile(workspace, problem, own)?.source;
    for edition in [Edition::Of2024, Edition::Of2015] {
        let other = Compiler::Rust(edition, Build::Errors);
        match other.compile(workspace, &source) {
            Err(Failure::Error(message)) if other.is_installed() => {
                eprintln!("warning: some judges use another edition, and {message}");
            }
            _ => {}
        }
    }
    Ok(source)
}
