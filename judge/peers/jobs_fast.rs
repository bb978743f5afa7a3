//! The same jobs as in `jobs_plain.rs`, written with the fast input, output and search.

use shared::error::Result;
use shared::input::Input;
use shared::output::Output;
use shared::search::Searcher;
use shared::{kmp, views};

fn main() {
    shared::run(solve)
}

fn solve(input: &mut Input, output: &mut Output) -> Result<()> {
    match std::env::args().nth(1).unwrap_or_default().as_str() {
        "Reverse" => {
            let n = input.number("n")?;
            output.row(numbers(input, n)?.iter().rev());
        }
        "Integers" => {
            let (n, m) = (input.number("n")?, input.number("m")?);
            let (text, pattern) = (numbers(input, n)?, numbers(input, m)?);
            output.line(kmp::count(&text, &pattern) as u64);
        }
        "Lines" => {
            while !input.at_end()? {
                let mut searcher = Searcher::new(input.line("the pattern")?);
                searcher.feed(&input.line("the text")?, |starts| output.words(starts));
                output.end_line();
            }
        }
        "Periods" => {
            while !input.at_end()? {
                let word = input.word("a word")?;
                output.line((word.len() - kmp::fail(&word)[word.len()]) as u64);
            }
        }
        "Z" => output.row(views::z(&input.word("a word")?)),
        "Automaton" => {
            let word = input.word("a word")?;
            let table = views::compact_automaton(&word, b"ABCDEFGHIJKLMNOPQRSTUVWXYZ");
            output.line(table.iter().flatten().map(|&state| u64::from(state)).sum());
        }
        "List" => {
            let text = input.word("the text")?;
            let mut searcher = Searcher::new(input.word("the pattern")?);
            searcher.feed(&text, |starts| output.lines(starts));
            searcher.fail_table(|borders| output.words(borders));
            output.end_line();
        }
        "Count" => {
            for _ in 0..input.number("the case count")? {
                let (mut searcher, mut count) = (Searcher::new(input.word("the pattern")?), 0);
                input.stream("the text", |piece| count += searcher.count_in(piece))?;
                output.line(count);
            }
        }
        job => panic!("there is no job {}", job),
    }
    Ok(())
}

fn numbers(input: &mut Input, count: u64) -> Result<Vec<i64>> {
    let mut numbers = Vec::with_capacity(count as usize);
    for _ in 0..count {
        numbers.push(input.signed("a number")?);
    }
    Ok(numbers)
}
