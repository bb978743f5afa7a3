//! {name}: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//! Limits: 1 s, 256 MB

fn main() {
    shared::run(|input, output| {
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        output.line(shared::kmp::count(&text, &pattern) as u64);
        Ok(())
    })
}
