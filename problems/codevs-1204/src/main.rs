//! CodeVS 1204, Find the Substring (the judge is closed): http://codevs.cn/problem/1204/
//!
//! Input: one line with the text and the pattern, separated by spaces. Each has up to 100 bytes.
//! Output: the start position of the first match, counted from 1. The statement guarantees a match,
//! but this solution prints 0 if there is none.
//! Limits: 1 s, 128000 KB

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        // If the `fail` table does not fit in memory, print an error instead of aborting.
        shared::memory::ensure_room_for::<usize>(pattern.len() + 1);
        output.line(shared::kmp::find(&text, &pattern).unwrap_or(0) as u64);
        Ok(())
    })
}
