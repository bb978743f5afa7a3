//! Handles a disagreement in a stress test. It checks the brute force on the problem's samples,
//! looks for a shorter failing input, and then reports and saves the result.

use super::save;
use super::trial::{checker_failure, StressTest, Trial};
use crate::console;
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::cases::{self, Case};
use crate::judging::escape::escape_name;
use crate::judging::report::{self, Detail, InputFile};
use crate::judging::verdict::{Outcome, Verdict};
use crate::judging::{answer, encoding, excerpt};
use crate::workspace::Problem;
use std::time::{Duration, Instant};

/// The time that we spend on more seeds if the first failing input is too large to show in full.
const SEARCH_TIME: Duration = Duration::from_secs(3);

/// `seeds` are the requested seeds that have not been tried yet.
pub fn report(test: &StressTest, first: Trial, seeds: impl Iterator<Item = usize>) -> Result {
    let keep_input = || save::input_only(&test.workspace, &test.problem, first.seed, &first.input);
    if let Some(fault) = first.fault_of_the_answer() {
        console::print(&first.report(test, Some(&keep_input()?), Detail::Shortened));
        say!("No case was added: {fault}. The expected output is from the brute force.");
        return Ok(());
    }
    if let Some(fault) = fault_on_a_sample(test, Author::BruteForce)? {
        note_an_empty_answer(&first.outcome);
        let path = keep_input()?;
        return Err(Failure::Error(format!(
            "{fault}Adapt the brute force to your problem, or correct the sample. No case was \
             added.\nThe two programs disagreed on seed {}, whose input is saved as {}",
            first.seed,
            escape_name(files::relative(&path))
        )));
    }
    let trial = shortest(test, first, seeds);
    let expected = trial.outcome.expected.as_deref().unwrap_or_default();
    let saved = save::case(&test.problem, &test.criterion, trial.seed, &trial.input, expected);
    // The report is printed even if the case could not be saved.
    let path = saved.as_ref().ok().map(|saved| &*saved.input_file);
    console::print(&trial.report(test, path, Detail::Shortened));
    note_an_empty_answer(&trial.outcome);
    say!("{}", saved?.message);
    Ok(())
}

/// The program whose output is judged on a sample.
#[derive(Clone, Copy)]
pub enum Author {
    Solution,
    BruteForce,
}

/// Describes the first sample that the program fails. Fails if the checker cannot judge a sample.
pub fn fault_on_a_sample(test: &StressTest, author: Author) -> Result<Option<String>> {
    for case in samples(&test.problem)? {
        let expected = match answer::of(&case, test.criterion.comparison()) {
            Ok(Some(expected)) => expected,
            _ => continue,
        };
        let file = &encoding::decoded_file(&case.input, &test.scratch)?;
        let (title, outcome) = match author {
            Author::Solution => ("the solution", test.judge_solution(file, expected)?),
            Author::BruteForce => {
                let run = test.run_brute_force(file)?;
                ("the brute force", test.criterion.judge(file, run, Some(expected))?)
            }
        };
        let input = InputFile { path: &case.input, bytes: &files::read(file)? };
        match outcome.verdict() {
            Verdict::Accepted => {}
            Verdict::Unchecked => return Err(checker_failure("a sample", input, &outcome)),
            _ => {
                let fault = report::fault_and_texts(Some(input), &outcome);
                return Ok(Some(format!("{title} fails the sample: {fault}")));
            }
        }
    }
    Ok(None)
}

/// The cases with `sample` in their name, or otherwise the smallest case. A case from an earlier
/// stress test never counts, because its expected output came from a brute force.
fn samples(problem: &Problem) -> Result<Vec<Case>> {
    let mut cases = cases::list(&problem.testdata)?.cases;
    cases.retain(|case| !case.answers.is_empty() && !case.name.starts_with(save::PREFIX));
    let (named, others): (Vec<Case>, Vec<Case>) =
        cases.into_iter().partition(|case| case.name.to_lowercase().contains("sample"));
    let size = |case: &Case| case.input.metadata().map_or(u64::MAX, |file| file.len());
    if !named.is_empty() {
        return Ok(named);
    }
    match others.into_iter().min_by_key(size) {
        Some(smallest) => Ok(vec![smallest]),
        None => Ok(Vec::new()),
    }
}

/// A seed on which a helper fails is skipped, so that it cannot hide the disagreement that we
/// already have.
fn shortest(test: &StressTest, first: Trial, seeds: impl Iterator<Item = usize>) -> Trial {
    if excerpt::is_shown_whole(&first.input) {
        return first;
    }
    let (start, mut best) = (Instant::now(), first);
    for seed in seeds.take_while(|_| start.elapsed() < SEARCH_TIME) {
        let input = match test.generate(seed) {
            Ok(input) if input.len() < best.input.len() => input,
            _ => continue,
        };
        match test.compare(seed, input) {
            Ok(trial) if !trial.is_accepted() && trial.fault_of_the_answer().is_none() => {
                best = trial
            }
            _ => {}
        }
    }
    best
}

fn note_an_empty_answer(outcome: &Outcome) {
    let expected = outcome.expected.as_deref().unwrap_or_default();
    let is_wrong = outcome.assessment.verdict() == Verdict::WrongAnswer;
    if is_wrong && expected.iter().all(u8::is_ascii_whitespace) {
        say!("note: the expected output is empty; check that the brute force prints its answer");
    }
}
