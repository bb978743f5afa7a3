//! POJ 3461 with the default input and output, and with the optimised search.

use shared::{search::Searcher, stdio};

fn main() {
    let (mut input, mut output) = stdio::open();
    for _ in 0..input.read::<u64>() {
        let (mut searcher, mut count) = (Searcher::new(input.word()), 0);
        input.stream(|piece| count += searcher.count_in(piece));
        output.line(count);
    }
}
