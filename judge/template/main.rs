//! {name}: replace this example, and add the problem's link.
//!
//! Input: the text, then the pattern.
//! Output: the number of matches.
//!
//! To set the time limit and the memory limit, paste them from the problem's page into a comment.

fn main() {
    shared::run(|input, output| {
        // A word is read as bytes. To read a number instead, write:
        //     let n: usize = input.parse("n")?;
        let text = input.word("the text")?;
        let pattern = input.word("the pattern")?;
        let count = shared::kmp::count(&text, &pattern);
        // `writeln!` prints any value. On this `output` it returns nothing, so do not add `?`.
        // To print a word, write `output.text_line(&text)`.
        writeln!(output, "{count}");
        Ok(())
    })
}
