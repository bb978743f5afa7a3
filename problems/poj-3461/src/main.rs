//! POJ 3461, Oulipo: http://poj.org/problem?id=3461
//!
//! Input: the number of cases. Each case has a pattern of up to 10^4 letters A-Z, then a text of up
//! to 10^6 letters.
//! Output: one line for each case with the number of matches, including those that overlap.
//! Limits: 1 s, 64 MB (unconfirmed)

use shared::search::Searcher;

fn main() {
    shared::run_cases(|input, output| {
        let mut searcher = Searcher::new(input.word("the pattern")?);
        let mut count = 0;
        input.stream("the text", |piece| count += searcher.count_in(piece))?;
        output.line(count);
        Ok(())
    })
}
