//! Luogu P3375, KMP: https://www.luogu.com.cn/problem/P3375
//!
//! Input: the text, then the pattern. Each has 1 to 10^6 letters A-Z.
//! Output: the start position of each match, counted from 1, on its own line. The last line has the
//! length of the longest border of each prefix of the pattern.
//! Limits: 1 s, 512 MB (from an unofficial source)

use shared::input::Deferred;
use shared::search::Searcher;

fn main() {
    shared::run(|input, output| {
        let text = Deferred::read(input, "the text")?;
        let mut searcher = Searcher::new(input.word("the pattern")?);
        text.stream(input, |piece| searcher.feed(piece, |starts| output.lines(starts)))?;
        searcher.fail_table(|borders| output.words(borders));
        output.end_line();
        Ok(())
    })
}
