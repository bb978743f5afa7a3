//! CodeVS 1204, Find the Substring (closed): http://codevs.cn/problem/1204/
//!
//! Input: one line with the text, spaces, then the pattern; each up to 100 bytes.
//! Output: the 1-based start of the first match. One is promised; 0 without it.
//! Limits: 1 s, 128000 KB

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        shared::memory::ensure_room_for::<usize>(pattern.len() + 1); // its `fail` table
        output.line(shared::kmp::find(&text, &pattern).unwrap_or(0) as u64);
        Ok(())
    })
}
