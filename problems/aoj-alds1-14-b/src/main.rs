//! Aizu ALDS1_14_B, String Search: https://onlinejudge.u-aizu.ac.jp/problems/ALDS1_14_B
//!
//! Input: a text of up to 10^6 letters and digits, then a pattern of up to 10^4.
//! Output: the start position of each match, counted from 0, on its own line.
//! Limits: 1 s, 128 MB (unconfirmed)

use shared::search::Searcher;

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let mut searcher = Searcher::new(input.word("the pattern")?);
        searcher.feed(&text, |starts| starts.for_each(|start| output.line(start - 1)));
        Ok(())
    })
}
