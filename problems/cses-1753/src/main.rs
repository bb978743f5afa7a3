//! CSES 1753, String Matching: https://cses.fi/problemset/task/1753
//!
//! Input: the text, then the pattern. Each has up to 10^6 letters a-z.
//! Output: the number of matches, including those that overlap.
//! Limits: 1 s, 512 MB (unconfirmed)

use shared::input::Deferred;
use shared::search::Searcher;

fn main() {
    shared::run(|input, output| {
        let text = Deferred::read(input, "the text")?;
        let mut searcher = Searcher::new(input.word("the pattern")?);
        let mut count = 0;
        text.stream(input, |piece| count += searcher.count_in(piece))?;
        output.line(count);
        Ok(())
    })
}
