//! The writer against `fmt`.

mod common;

use common::Random;
use shared::output::Output;
use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// Takes a little at a time, and is often interrupted.
struct Reluctant {
    written: Rc<RefCell<Vec<u8>>>,
    random: Random,
}

impl Write for Reluctant {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.random.below(3) {
            0 => Err(io::ErrorKind::Interrupted.into()),
            _ => self.written.borrow_mut().write(&bytes[..1 + self.random.below(bytes.len())]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn written(write: impl FnOnce(&mut Output)) -> String {
    let written = Rc::default();
    let mut output =
        Output::new(Reluctant { written: Rc::clone(&written), random: Random::new(1) });
    write(&mut output);
    output.flush();
    String::from_utf8(written.take()).unwrap()
}

fn check(numbers: &[u64]) {
    let words: Vec<String> = numbers.iter().map(u64::to_string).collect();
    let lines: String = words.iter().flat_map(|word| [word, "\n"]).collect();
    let got = written(|output| {
        output.row(numbers.iter().copied());
        output.lines(numbers.iter().copied());
        output.text(&lines);
    });
    assert!(got == words.join(" ") + "\n" + &lines + &lines);
}

#[test]
fn numbers_of_every_length() {
    check(&[]);
    check(&(0..200_000).collect::<Vec<_>>());
    let around_powers = (0..20).flat_map(|power| [0, 1, 2].map(|step| 10u64.pow(power) - 1 + step));
    check(&around_powers.chain([u64::MAX, 0, 1000, u64::MAX - 700]).collect::<Vec<_>>());
    let mut random = Random::new(2);
    let any = |_| (random.below(1 << 31) as u64).pow(2) >> random.below(64);
    check(&(0..50_000).map(any).collect::<Vec<_>>());
}

#[test]
fn a_row_may_end_at_the_edge_of_a_block() {
    (32_765..32_771).for_each(|len| check(&vec![7; len]));
}
