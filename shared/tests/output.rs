//! Tests `Output` against the formatting of the standard library.

mod common;

use common::Random;
use shared::batch::Batch;
use shared::output::Output;
use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// A writer that accepts only part of each write, and often fails with `Interrupted`.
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
    drop(output);
    String::from_utf8(written.take()).unwrap()
}

fn check(numbers: &[u64]) {
    let words: Vec<String> = numbers.iter().map(u64::to_string).collect();
    let lines: String = words.iter().flat_map(|word| [word, "\n"]).collect();
    let got = written(|output| {
        numbers.iter().for_each(|&number| output.word(number));
        output.end_line();
        numbers.iter().for_each(|&number| output.line(number));
        output.text(&lines);
        output.row(numbers);
    });
    assert!(got == words.join(" ") + "\n" + &lines + &lines + &words.join(" ") + "\n");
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
    for len in 21_840..21_850 {
        assert!(written(|output| output.row(vec![-7; len])) == vec!["-7"; len].join(" ") + "\n");
    }
}

#[test]
fn batches_of_every_kind() {
    let (mut random, mut expected) = (Random::new(3), String::new());
    let got = written(|output| {
        for _ in 0..3000 {
            let first =
                10u64.pow(random.below(14) as u32).saturating_sub(random.below(2000) as u64);
            let most = random.pick(&[3, 30, 3000]);
            let (count, step) = (random.below(most), random.pick(&[0, 1, 1, 2, 700]));
            let (bits, rarity) = (random.below(1 << 30).pow(2) as u64, random.pick(&[1, 20, 2000]));
            let byte =
                |_| if random.below(rarity) == 0 { random.below(256) } else { random.below(10) };
            let bytes: Vec<u8> = (0..count).map(byte).map(|byte| byte as u8).collect();
            output.words(Batch::Spaced { first, step, count });
            output.words(Batch::Listed(&bytes));
            output.lines(Batch::Marked { first, bits });
            expected.extend((0..count).map(|k| format!("{} ", first + (k * step) as u64)));
            expected.extend(bytes.iter().map(|byte| format!("{byte} ")));
            expected
                .extend((0..64).filter(|k| bits >> k & 1 > 0).map(|k| format!("{}\n", first + k)));
        }
    });
    assert!(got == expected);
}

#[test]
fn rows_and_formatted_text() {
    let got = written(|output| {
        write!(output, "Case #{}: ", 3);
        output.row(Vec::<u8>::new());
        output.row([i64::MIN, -1, 0, i64::MAX]);
        output.row([1usize, 2].iter().rev());
        output.row([-128i8].iter_mut());
        output.row([i128::MIN, 5]);
        writeln!(output, "{:>3}", -1);
        writeln!(output);
        output.text_line(b"a ");
        output.text_line("");
    });
    let expected = "Case #3: \n-9223372036854775808 -1 0 9223372036854775807\n2 1\n-128\n\
        -170141183460469231731687303715884105728 5\n -1\n\na \n\n";
    assert_eq!(got, expected);
}

#[test]
fn a_panic_loses_no_output() {
    let written = Rc::<RefCell<Vec<u8>>>::default();
    let writer = Reluctant { written: Rc::clone(&written), random: Random::new(1) };
    let solve = std::panic::AssertUnwindSafe(|| {
        let mut output = Output::new(writer);
        output.line(7);
        panic!("on purpose");
    });
    assert!(std::panic::catch_unwind(solve).is_err());
    assert_eq!(written.take(), b"7\n");
}

#[test]
fn output_is_written_when_the_buffer_is_full_or_flushed_and_not_before() {
    let written = Rc::<RefCell<Vec<u8>>>::default();
    let mut output =
        Output::new(Reluctant { written: Rc::clone(&written), random: Random::new(1) });
    output.line(7);
    output.text("a line\n");
    assert_eq!(written.borrow().len(), 0);
    output.flush();
    assert_eq!(written.take(), b"7\na line\n");
    (0..1_000_000).for_each(|_| output.line(7));
    assert!(written.borrow().len() > 1_900_000, "the buffer must not grow with the output");
}

/// A program that waits for a reply depends on this, if its writer has a buffer of its own.
#[test]
fn flush_also_flushes_the_writer() {
    let written = Rc::<RefCell<Vec<u8>>>::default();
    let writer = Reluctant { written: Rc::clone(&written), random: Random::new(1) };
    let mut output = Output::new(io::BufWriter::new(writer));
    output.line(7);
    output.flush();
    assert_eq!(written.take(), b"7\n");
}
