//! The jobs of `cargo judge bench jobs`, written with the default calls. The program's argument
//! selects the job. `Job` in `bench/inputs.rs` describes each job.

use shared::{kmp, stdio, views};

fn main() {
    let (mut input, mut output) = stdio::open();
    match std::env::args().nth(1).unwrap_or_default().as_str() {
        "Reverse" => {
            let n = input.read();
            output.row(input.vec::<i64>(n).iter().rev());
        }
        "Integers" => {
            let (n, m) = (input.read(), input.read());
            let (text, pattern) = (input.vec::<i32>(n), input.vec::<i32>(m));
            output.line(kmp::count(&text, &pattern));
        }
        "Lines" => {
            while !input.at_end() {
                let (pattern, text) = (input.line(), input.line());
                output.row(kmp::starts(&text, &pattern));
            }
        }
        "Periods" => {
            while !input.at_end() {
                let word = input.word();
                output.line(word.len() - kmp::fail(&word)[word.len()]);
            }
        }
        "Z" => output.row(views::z(&input.word())),
        "Automaton" => {
            let table = views::compact_automaton(&input.word(), b"ABCDEFGHIJKLMNOPQRSTUVWXYZ");
            output.line(table.iter().flatten().map(|&state| u64::from(state)).sum::<u64>());
        }
        "List" => {
            let (text, pattern) = (input.word(), input.word());
            for start in kmp::starts(&text, &pattern) {
                output.line(start);
            }
            output.row(&kmp::fail(&pattern)[1..]);
        }
        "Count" => {
            for _ in 0..input.read::<u64>() {
                let (pattern, text) = (input.word(), input.word());
                output.line(kmp::count(&text, &pattern));
            }
        }
        job => panic!("there is no job {}", job),
    }
}
