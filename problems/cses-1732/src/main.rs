//! CSES 1732, Finding Borders: https://cses.fi/problemset/task/1732
//!
//! Input: one string of up to 10^6 letters a-z.
//! Output: one line with the length of every proper border, ascending.
//! Limits: 1 s, 512 MB (unconfirmed)

use shared::search::Searcher;

fn main() {
    shared::run(|input, output| {
        let mut string = Searcher::new(input.word("the string")?);
        string.borders(|lengths| output.words(lengths));
        output.end_line();
        Ok(())
    })
}
