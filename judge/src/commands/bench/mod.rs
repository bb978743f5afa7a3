//! `cargo judge bench`: times our solutions against other programs.
//!
//! `inputs.rs`, `slowest.rs`, `sweep.rs` and `jobs.rs` define the inputs, and `contenders.rs` builds the
//! programs. `race.rs` times them, and `table.rs` and `chart.rs` show the results.

mod chart;
mod contenders;
mod inputs;
mod jobs;
mod oracle;
mod race;
mod slowest;
mod sweep;
mod table;
mod texts;

use super::{Args, Command};
use crate::compile::Project;
use crate::failure::{Failure, Result};
use crate::files;
use contenders::Contender;
use inputs::Task;
use race::Race;
use std::time::Duration;
use table::Table;

pub const COMMAND: Command = Command {
    name: "bench",
    usage: "[PROBLEM...] [OPTIONS]",
    help:
        "Times poj-3461 and luogu-p3375 against other implementations and against an I/O baseline.
PROBLEM can also be hihocoder-1015, or `jobs` to time typical solutions with both APIs.
--runs N       Report the median of N runs. The default is 11.
--shape WORDS  Use only the benchmark inputs whose names contain WORDS.
--sweep N      Use N random inputs instead of the named ones, and list the slowest.
--scale N      Make the inputs N times as large. N is at most 10.
--chart FILE   Also write the results as an SVG chart.
--crates       Also time the crates memchr and stringzilla, which cargo downloads.",
    run,
};

/// The largest value for `--scale`, which multiplies the size of each input. Larger inputs would
/// not fit in the fixed-size arrays of the C++ programs that we compare with.
const LARGEST_SCALE: usize = 10;
/// The name of an extra benchmark that has no problem folder.
const JOBS: &str = "jobs";

fn run(mut args: Args) -> Result {
    let (runs, scale) = (args.positive("--runs", 11)?, args.positive("--scale", 1)?);
    let (words, chart) = (args.value("--shape")?.unwrap_or_default(), args.value("--chart")?);
    let sweep = Some(args.positive("--sweep", 0)?).filter(|&count| count > 0);
    let uses_crates = args.flag("--crates");
    let mut names = args.words()?;
    if names.is_empty() {
        names = ["poj-3461", "luogu-p3375"].map(String::from).into();
        if words.is_empty() && sweep.is_none() {
            names.push(JOBS.into());
        }
    }
    if scale > LARGEST_SCALE {
        return Err(Failure::Usage(format!("--scale must be at most {LARGEST_SCALE}")));
    }
    let project = Project::find(None)?;
    let workspace = &project.workspace;
    chart.as_deref().map_or(Ok(()), chart::check_destination)?;
    // `cargo run` sets this variable. It would slow down the start of every contender, because the
    // system searches those folders for libraries.
    std::env::remove_var("LD_LIBRARY_PATH");
    if !uses_crates {
        say!("Add --crates to download memchr and stringzilla, and to time their match counting too.");
    }
    let mut tables = Vec::new();
    for name in &names {
        let problem = if name == JOBS { workspace.place(name) } else { workspace.problem(name)? };
        let task = match problem.name.as_str() {
            "poj-3461" | "hihocoder-1015" => Task::Count,
            "luogu-p3375" => Task::List,
            JOBS => Task::Jobs,
            name => return Err(Failure::Usage(format!("{name} has no benchmark; see --help"))),
        };
        let sweep = sweep.filter(|_| task != Task::Jobs);
        let mut inputs: Vec<_> = match sweep {
            Some(count) => (1..=count).map(|seed| sweep::input(seed, task, scale)).collect(),
            None if task == Task::Jobs => jobs::inputs(scale),
            None => {
                inputs::of(task, scale).into_iter().chain(slowest::inputs(task, scale)).collect()
            }
        };
        inputs.retain(|input| input.name.contains(&words));
        if inputs.is_empty() {
            return Err(Failure::Usage(format!(
                "no benchmark input of {name} has `{words}` in its name; try --shape random"
            )));
        }
        eprintln!("{name}: building the programs");
        let contenders = Contender::of(task, sweep.is_some(), uses_crates);
        let entrants = contenders::entrants(&project, &problem, task, contenders)?;
        let peer_time_limit = Duration::from_millis(if sweep.is_some() { 50 } else { 2000 });
        let race = Race { entrants, task, scale, runs, peer_time_limit };
        let (mut table, count) = (Table { problem: problem.name, rows: Vec::new() }, inputs.len());
        for input in inputs {
            eprintln!("{name} [{}/{count}] {}", table.rows.len() + 1, input.name);
            table.rows.push(race.run(input)?);
        }
        if sweep.is_none() {
            table.print_rows();
        }
        table.print_summary();
        tables.extend((task != Task::Jobs).then_some(table));
    }
    chart.map_or(Ok(()), |chart| files::write(chart.as_ref(), chart::svg(&tables)))
}
