//! Times the entrants on one shape, and checks each of their answers.

use super::contenders::{Contender, Entrant};
use super::oracle::Trial;
use super::shapes::{Group, Shape, Task};
use super::table::{Row, Score};
use crate::failure::{Failure, Result};
use crate::files::{self, Scratch};
use crate::judging::compare::{self, Comparison};
use crate::process::{self, Ending, Feed, Limits, Program, Run, MIB};
use std::time::Duration;

/// For our own programs, at scale 1.
const TIME_LIMIT: Duration = Duration::from_secs(2);

pub struct Race {
    pub entrants: Vec<Entrant>,
    pub task: Task,
    pub scale: usize,
    pub runs: usize,
    /// A peer that takes longer than this, at scale 1, is stopped and not run again.
    pub patience: Duration,
}

impl Race {
    pub fn run(&self, shape: Shape) -> Result<Row> {
        let Trial { input, answer } = Trial::new(&shape.content, self.task, self.scale);
        let scratch = Scratch::new()?;
        let file = scratch.0.join("input");
        files::write(&file, &input)?;
        let feed = if shape.group == Group::Piped { Feed::Pipe(&input) } else { Feed::File(&file) };

        let mut scores: Vec<_> = self.entrants.iter().map(|it| Score::new(it.contender)).collect();
        // Round 0 warms the caches. Each round starts with another contender.
        for round in 0..=self.runs {
            for turn in 0..scores.len() {
                let index = (round + turn) % scores.len();
                let (Entrant { contender, executable }, score) =
                    (&self.entrants[index], &mut scores[index]);
                if score.timed_out {
                    continue;
                }
                let time = if contender.is_peer() { self.patience } else { TIME_LIMIT };
                let mut limits = Limits::new(time * self.scale as u32, 4096 * MIB);
                limits.output_bytes += answer.len() as u64;
                let argument = (*contender == Contender::Floor).then(|| answer.len().to_string());
                let program = Program::Solution { executable, argument: argument.as_deref() };
                let run = process::run(program, feed, limits)?;
                score.timed_out = run.ending == Ending::OverTime && contender.is_peer();
                score.peak_bytes = score.peak_bytes.max(run.measure.peak_bytes);
                score.times.extend((round > 0 || score.timed_out).then_some(run.measure.time));
                if let Some(fault) = fault(*contender, &run, &answer).filter(|_| !score.timed_out) {
                    let name = &shape.name;
                    return Err(Failure::Error(format!("{contender} failed on {name}: {fault}")));
                }
            }
        }
        Ok(Row { shape, scores })
    }
}

fn fault(contender: Contender, run: &Run, answer: &str) -> Option<String> {
    run.fault().or_else(|| match contender {
        Contender::Floor => (run.stdout.len() != answer.len()).then(|| "wrong size".into()),
        _ => compare::difference(answer.as_bytes(), &run.stdout, Comparison::Luogu),
    })
}
