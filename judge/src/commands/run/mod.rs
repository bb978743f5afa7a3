//! `cargo judge run`: runs a solution on one input under its limits, without judging its output.
//! `arguments.rs` finds the problem and the input file, and `input.rs` stores a piped input.

mod arguments;
mod input;

use super::{solution, Args, Command, VersionOptions};
use crate::bundle::Bundler;
use crate::compile::{Profile, Project};
use crate::failure::{Context, Failure, Result};
use crate::files::Scratch;
use crate::judging::verdict::{self, Outcome};
use crate::judging::{encoding, limits, report};
use crate::process::{os, Ending, Feed, Run};
use arguments::Arguments;
use std::io::{self, ErrorKind, Write};

pub const COMMAND: Command = Command {
    name: "run",
    usage: "[PROBLEM] [INPUT] [OPTIONS]",
    help: "Runs the solution under the problem's limits, and prints its output.
The solution reads the file INPUT, or stdin if you name no file.
The last line on stderr has the time and the memory, and the verdict if the run failed.
--plain      Run the plain version.
--lang LANG  Run src/main.rs for `rust`, or main.cpp for `cpp`.
--debug      Build with overflow checks and debug assertions.",
    run,
};

fn run(mut args: Args) -> Result {
    let profile = if args.flag("--debug") { Profile::Checked } else { Profile::Release };
    let options = VersionOptions::take(&mut args)?;
    let words = args.words()?;
    let project = &Project::find(None)?;
    let Arguments { problem, input_file } = Arguments::read(&project.workspace, &words)?;
    let version = options.choose(project, &problem)?;
    let limits = limits::of(&problem)?;
    let bundler = Bundler { project, problem: &problem, limits: &limits, profile };
    let solution = solution::build(bundler, version)?;

    let scratch = Scratch::new()?;
    let input = encoding::decoded_file(&input::complete_file(input_file, &scratch)?, &scratch)?;
    let run = verdict::run_solution(&solution.executable, Feed::File(&input), None, limits.run)?;
    let outcome = Outcome::without_answer(run);
    let summary = report::run_summary(&outcome, &limits, &solution.label);
    print(&outcome.run, &summary)?;
    if outcome.run.ending == Ending::Success {
        Ok(())
    } else {
        Err(Failure::Reported)
    }
}

/// Prints the solution's two streams, and then the `summary` on a line of its own.
fn print(run: &Run, summary: &str) -> Result {
    write(io::stdout(), &run.stdout)?;
    write(io::stderr(), &run.stderr)?;
    // On a terminal, the summary appears after the solution's stdout too.
    let follows_stdout = run.stderr.is_empty() && os::is_terminal(&io::stdout());
    let before = if follows_stdout { &run.stdout } else { &run.stderr };
    let line_break = if before.is_empty() || before.ends_with(b"\n") { "" } else { "\n" };
    write(io::stderr(), format!("{line_break}{summary}\n").as_bytes())
}

/// A closed pipe is not an error, so that `| head` does not hide the summary or change the status.
fn write(mut stream: impl Write, bytes: &[u8]) -> Result {
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.about("cannot write the output"),
    }
}
