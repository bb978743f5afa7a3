//! CSES 1732, Finding Borders: https://cses.fi/problemset/task/1732
//!
//! Input: one string of up to 10^6 letters a-z.
//! Output: one line with the length of every proper border, ascending.
//! Limits: 1 s, 512 MB (unconfirmed)

fn main() {
    shared::run(|input, output| {
        let string = input.word("the string")?;
        let fail = shared::kmp::fail(&string);
        let borders: Vec<usize> = shared::kmp::borders(&fail, string.len()).collect();
        for &border in borders.iter().rev() {
            output.word(border as u64);
        }
        output.end_line();
        Ok(())
    })
}
