//! CSES 1732, Finding Borders: https://cses.fi/problemset/task/1732
//!
//! Input: one string of up to 10^6 letters a-z.
//! Output: one line with the lengths of all non-empty borders, in ascending order. A border is a
//! shorter string that is both a prefix and a suffix.
//! Limits: 1 s, 512 MB (unconfirmed)

fn main() {
    shared::run(|input, output| {
        let string = input.word("the string")?;
        shared::search::borders(&string, |lengths| output.words(lengths));
        output.end_line();
        Ok(())
    })
}
