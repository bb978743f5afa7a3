//! `cargo judge bench`.

mod chart;
mod contenders;
mod oracle;
mod shapes;
mod table;

use super::args::Args;
use super::command::Command;
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::compare::{self, Comparison};
use crate::process::{self, Ending, Feed};
use crate::process::{Limits, MIB};
use crate::workspace::Workspace;
use contenders::{Contender, Entrant};
use shapes::{Group, Shape, Task};
use std::time::Duration;
use table::{Row, Score, Table};

pub const COMMAND: Command = Command {
    name: "bench",
    usage: "[PROBLEM...] [--runs N] [--shape WORDS] [--scale N] [--chart FILE]",
    help: "Times poj-3461 and luogu-p3375 (or hihocoder-1015) against peers and the bare I/O.
--runs N       take the median of N runs (11)
--shape WORDS  only the shapes whose name contains WORDS
--scale N      make the input N times as large (1, at most 10)
--chart FILE   also write an SVG chart",
    run,
};

/// The peers' arrays hold this much.
const LARGEST_SCALE: usize = 10;

fn run(mut args: Args) -> Result {
    let (runs, scale) = (args.positive("--runs", 11)?, args.positive("--scale", 1)?);
    let (words, chart) = (args.value("--shape")?.unwrap_or_default(), args.value("--chart")?);
    let mut names = args.words()?;
    if names.is_empty() {
        names = ["poj-3461", "luogu-p3375"].map(String::from).into();
    }
    if scale > LARGEST_SCALE {
        return Err(Failure::Usage(format!("--scale is at most {LARGEST_SCALE}")));
    }
    let workspace = Workspace::find()?;
    // `cargo run` sets this, and searching it would add to the start of every process.
    std::env::remove_var("LD_LIBRARY_PATH");
    let mut tables = Vec::new();
    for name in &names {
        let problem = workspace.problem(name)?;
        let task = match problem.name.as_str() {
            "poj-3461" | "hihocoder-1015" => Task::Count,
            "luogu-p3375" => Task::List,
            _ => return Err(Failure::Usage(format!("{name} has no benchmark; see --help"))),
        };
        let shapes: Vec<Shape> =
            shapes::of(task).filter(|shape| shape.name.contains(&words)).collect();
        if shapes.is_empty() {
            return Err(Failure::Usage(format!("no shape of {name} is named like `{words}`")));
        }
        eprintln!("{name}: building the contenders");
        let entrants = contenders::build(&workspace, &problem, task)?;
        let mut rows = Vec::new();
        for (index, shape) in shapes.iter().enumerate() {
            eprintln!("{name} [{}/{}] {}", index + 1, shapes.len(), shape.name);
            rows.push(race(&entrants, shape, task, scale, runs)?);
        }
        let table = Table { problem: problem.name, rows };
        table.print();
        tables.push(table);
    }
    chart.map_or(Ok(()), |file| files::write(file.as_ref(), chart::svg(&tables)))
}

fn race(entrants: &[Entrant], shape: &Shape, task: Task, scale: usize, runs: usize) -> Result<Row> {
    let searches = shape.searches(task, scale);
    let (input, answer) = (oracle::input(task, &searches), oracle::answer(task, &searches));
    let scratch = Scratch::new()?;
    let file = scratch.0.join("input");
    files::write(&file, &input)?;
    let feed = if shape.group == Group::Piped { Feed::Pipe(&input) } else { Feed::File(&file) };
    let mut limits = Limits::new(Duration::from_secs(2 * scale as u64), 4096 * MIB);
    limits.output_bytes += answer.len() as u64;

    let mut scores: Vec<Score> =
        entrants.iter().map(|entrant| Score::new(entrant.contender)).collect();
    // Round 0 warms the caches. Each round starts with another contender.
    for round in 0..=runs {
        for turn in 0..entrants.len() {
            let index = (round + turn) % entrants.len();
            let (Entrant { contender, executable }, score) = (&entrants[index], &mut scores[index]);
            if score.timed_out {
                continue;
            }
            // Only the floor reads its argument.
            let program = [executable.path.clone().into(), answer.len().to_string().into()];
            let run = process::run(&program, feed, limits)?;
            score.timed_out = run.ending == Ending::OverTime && *contender == Contender::Memmem;
            let fault = run.fault().or_else(|| match contender {
                Contender::Floor => (run.stdout.len() != answer.len()).then(|| "wrong size".into()),
                _ => compare::difference(&answer, &run.stdout, Comparison::Luogu),
            });
            if let Some(fault) = fault.filter(|_| !score.timed_out) {
                return Err(Failure::Error(format!(
                    "{contender} failed on {}: {fault}",
                    shape.name
                )));
            }
            score.peak_bytes = score.peak_bytes.max(run.measure.peak_bytes);
            if round > 0 || score.timed_out {
                score.times.push(run.measure.time);
            }
        }
    }
    Ok(Row { shape: *shape, scores })
}
