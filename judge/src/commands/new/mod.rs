//! `cargo judge new`: creates a problem from the files in `judge/template/`.
//!
//! This file reads the options and checks the name, and `create.rs` writes the files. With
//! `--listen`, `listen.rs` first waits for a problem from the browser. It reads each request with
//! `http.rs`, and the request's body with `message.rs`.

mod create;
mod http;
mod listen;
mod message;

use super::{solution, Args, Command, VersionOptions};
use crate::compile::{judges, Project};
use crate::failure::{Failure, Result};
use crate::workspace::{Problem, Version};
use create::Template;

pub const COMMAND: Command = Command {
    name: "new",
    usage: "NAME [--listen [--port N]] [--lang rust|cpp] [--plain | --fast]",
    help:
        "Creates problems/NAME and testdata/NAME with a working example. It never overwrites a file.
--listen     Get the samples and the limits from the browser extension Competitive Companion.
--port N     Listen on this port instead of the extension's usual ports. 0 means any free port.
--lang LANG  Create src/main.rs for `rust`, or main.cpp for `cpp`. POJ and HDU default to cpp.
--plain      Use Rust, with only std and the snippets. This is the default, except for POJ and HDU.
--fast       In Rust, use the fast input and output. The bundle is much longer.",
    run,
};

/// The names of our own packages, and the names that cargo does not allow for a binary.
const TAKEN: [&str; 7] =
    ["judge", "kmp-shared", "shared", "build", "deps", "examples", "incremental"];

fn run(mut args: Args) -> Result {
    let (options, wants_fast) = (VersionOptions::take(&mut args)?, args.flag("--fast"));
    let listens = args.flag("--listen");
    let port = args.value("--port")?.as_deref().map(parse_port).transpose()?;
    if port.is_some() && !listens {
        return Err(Failure::Usage("--port is used only with --listen; add that option".into()));
    }
    let [name] = args.exactly("one name, such as luogu-p4391")?;
    check_is_valid(&name)?;
    let template = choose_template(&name, options, wants_fast)?;
    let project = Project::find(None)?;
    let problem = project.workspace.place(&name);
    check_is_free(&project, &problem)?;
    if listens {
        let page = listen::receive_page(port)?;
        // The user may have taken the name while we were waiting, so ask cargo again.
        check_is_free(&Project::find(None)?, &problem)?;
        create::from_page(&problem, template, &page)?;
    } else {
        create::example(&problem, template)?;
    }
    say!("Then run: cargo judge test {name}");
    solution::note_a_missing_port(&problem);
    Ok(())
}

fn choose_template(name: &str, options: VersionOptions, wants_fast: bool) -> Result<Template> {
    if wants_fast && (options.wants_plain || options.wants_cpp()) {
        return Err(Failure::Usage("use only one of --plain, --fast and --lang cpp".into()));
    }
    let needs_cpp = judges::without_rust(name).is_some() && !options.wants_rust();
    Ok(if wants_fast {
        Template::Fast
    } else if options.wants_cpp() || needs_cpp {
        Template::Cpp
    } else {
        Template::Plain
    })
}

fn parse_port(text: &str) -> Result<u16> {
    let fault = || format!("--port needs a number from 0 to {}, not `{text}`", u16::MAX);
    text.parse().map_err(|_| Failure::Usage(fault()))
}

fn check_is_valid(name: &str) -> Result {
    let allowed = |symbol: char| symbol.is_ascii_alphanumeric() || symbol == '-' || symbol == '_';
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) || !name.chars().all(allowed) {
        let rule = "start with a letter, then use letters, digits, - and _";
        return Err(Failure::Usage(format!("`{name}` is not a valid name; {rule}")));
    }
    if TAKEN.contains(&name) {
        return Err(Failure::Usage(format!("the name `{name}` is reserved; choose another name")));
    }
    Ok(())
}

fn check_is_free(project: &Project, problem: &Problem) -> Result {
    let name = &problem.name;
    if problem.manifest().exists() || Version::of(problem).next().is_some() {
        return Err(Failure::Error(format!("problems/{name} already exists; choose another name")));
    }
    // Cargo does not allow two packages with the same name. The name may be in use even if the
    // folder is free, because renaming a problem's folder does not rename its package.
    if let Some(owner) = project.metadata()?.owner_of_name(name) {
        let (owner, advice) =
            (owner.manifest.display(), "choose another name, or change the name in that file");
        return Err(Failure::Error(format!("the name `{name}` is taken by {owner}; {advice}")));
    }
    Ok(())
}
