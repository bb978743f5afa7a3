//! `cargo judge run`: runs a solution on stdin under its limits, without judging its output.

use super::{solution, Args, Command, VersionOptions};
use crate::bundle::Bundler;
use crate::cargo::{self, Profile};
use crate::compile::Compilers;
use crate::failure::{Context, Failure, Result};
use crate::files::Scratch;
use crate::judging::verdict::{self, Outcome};
use crate::judging::{limits, report};
use crate::process::{os, Ending, Feed, Run};
use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

pub const COMMAND: Command = Command {
    name: "run",
    usage: "[PROBLEM] [--plain] [--lang rust|cpp] [--debug] < INPUT",
    help: "Runs the solution on stdin under the problem's limits, and prints its output.
The last line on stderr has the time and the memory, and the verdict if the run failed.
--plain     Run the plain version instead of src/main.rs.
--lang cpp  Run the C++ port, main.cpp.
--debug     Build with overflow checks and debug assertions.",
    run,
};

fn run(mut args: Args) -> Result {
    let profile = if args.flag("--debug") { Profile::Checked } else { Profile::Release };
    let options = VersionOptions::take(&mut args)?;
    let words = args.words()?;
    if words.len() > 1 {
        let fault = "expected one problem; to give an input file, write `< FILE`";
        return Err(Failure::Usage(fault.into()));
    }
    let workspace = cargo::find_workspace()?;
    let problem = workspace.one_problem(&words)?;
    let version = options.choose(&problem)?;
    let limits = limits::of(&problem)?;
    let bundler =
        Bundler { workspace: &workspace, problem: &problem, compilers: &Compilers::new(None) };
    let solution = solution::build(&bundler, version, profile, &limits)?;
    // Other systems keep the retry after a TLE, because antivirus software can delay a first start.
    if cfg!(target_os = "linux") {
        solution.skip_retry();
    }

    let scratch = Scratch::new()?;
    let input = scratch.0.join("input");
    store_stdin(&input)?;
    let run = verdict::run_solution(&solution, Feed::File(&input), None, limits.run)?;
    let outcome = Outcome::without_answer(run);
    let summary = report::run_summary(&outcome, &limits, version.holder(&problem).file());
    print(&outcome.run, &summary)?;
    if outcome.run.ending == Ending::Success {
        Ok(())
    } else {
        Err(Failure::Reported)
    }
}

/// The whole input is stored before the solution starts, so that waiting for the input does not
/// count as the solution's time.
fn store_stdin(file: &Path) -> Result {
    if os::is_terminal(&io::stdin()) {
        eprintln!("Type the input. To end it, press {} on a new line.", os::END_OF_INPUT_KEYS);
    }
    let mut copy = File::create(file).about(file.display())?;
    io::copy(&mut io::stdin(), &mut copy).map(drop).about("cannot store the input")
}

/// Prints the solution's two streams unchanged, and then the `summary` on a line of its own.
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
