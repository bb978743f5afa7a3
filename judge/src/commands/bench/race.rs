//! Times all the contenders on one benchmark input, and checks the output of every run.

use super::contenders::{Contender, Entrant};
use super::inputs::{BenchInput, Content, Group, Task};
use super::jobs;
use super::oracle::Trial;
use super::table::{Row, Score};
use crate::failure::{Context, Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::compare::Comparison;
use crate::judging::report::{self, Detail};
use crate::judging::verdict::Criterion;
use crate::process::{self, Ending, Feed, Limits, Program, Run, MIB};
use std::path::Path;
use std::time::Duration;

/// The time limit for our own programs. If `--scale N` makes the input larger, the limit is
/// multiplied by N.
const TIME_LIMIT: Duration = Duration::from_secs(2);

pub struct Race {
    pub entrants: Vec<Entrant>,
    pub task: Task,
    pub scale: usize,
    pub runs: usize,
    /// The time limit for the other implementations that we compare with, at the normal input size.
    /// A program that exceeds it is not run again on this input.
    pub peer_time_limit: Duration,
}

impl Race {
    pub fn run(&self, input: BenchInput) -> Result<Row> {
        let Trial { input: bytes, answer } = match input.content {
            Content::Searches(ref text, pattern, size) => {
                Trial::of_searches(self.task, text, pattern, size)
            }
            Content::Repeats { ref unit, ref pattern, size } => {
                Trial::of_repeats(self.task, unit, pattern, size)
            }
            Content::Job { job, size, is_varied } => jobs::trial(job, size, is_varied),
        };
        let scratch = Scratch::new()?;
        let file = scratch.0.join("input");
        files::write(&file, &bytes)?;
        let feed = if input.group == Group::Piped { Feed::Pipe(&bytes) } else { Feed::File(&file) };

        let mut scores: Vec<_> = self.entrants.iter().map(|it| Score::new(it.contender)).collect();
        // Round 0 only warms the caches. Each round starts with a different contender, so that the
        // order favours none of them.
        for round in 0..=self.runs {
            for turn in 0..scores.len() {
                let index = (round + turn) % scores.len();
                let (Entrant { contender, executable }, score) =
                    (&self.entrants[index], &mut scores[index]);
                if score.timed_out {
                    continue;
                }
                let time = if contender.is_peer() { self.peer_time_limit } else { TIME_LIMIT };
                let mut limits = Limits::new(time * self.scale as u32, 4096 * MIB);
                limits.output_bytes += answer.len() as u64;
                let argument = match input.content {
                    _ if *contender == Contender::Baseline => Some(answer.len().to_string()),
                    Content::Job { job, .. } => Some(format!("{job:?}")),
                    _ => None,
                };
                let program = Program::Solution { executable, argument: argument.as_deref() };
                let run = process::run(program, feed, limits)?;
                score.timed_out = run.ending == Ending::OverTime && contender.is_peer();
                score.peak_bytes = score.peak_bytes.max(run.measure.peak_bytes);
                if round > 0 || score.timed_out {
                    score.times.push(run.measure.wall_time);
                }
                if !score.timed_out {
                    check(*contender, &file, run, &answer)
                        .about(format!("{contender} failed on {}", input.name))?;
                }
            }
        }
        Ok(Row { input, scores })
    }
}

fn check(contender: Contender, input: &Path, run: Run, answer: &str) -> Result {
    // The I/O baseline writes as many bytes as the answer has, but not the answer itself.
    let is_baseline = contender == Contender::Baseline;
    let has_wrong_size = is_baseline && run.stdout.len() != answer.len();
    let expected = (!is_baseline).then(|| answer.into());
    let outcome = Criterion::Comparison(Comparison::Luogu).judge(input, run, expected)?;
    let fault = outcome.fault().or(has_wrong_size.then(|| "the output has the wrong size".into()));
    fault.map_or(Ok(()), |fault| {
        let texts = report::texts(None, &outcome, Detail::Shortened);
        Err(Failure::Error(format!("{fault}\n{texts}")))
    })
}
