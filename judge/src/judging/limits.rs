//! A problem's limits, read from the line `//! Limits: 1 s, 256 MB` in its `main.rs`.

use crate::failure::{Failure, Result};
use crate::files;
use crate::process::{Limits, MIB};
use crate::workspace::Problem;
use std::time::Duration;

pub fn of(problem: &Problem) -> Result<Limits> {
    let source = files::read_source(&problem.main_rs())?;
    match source.lines().find_map(|line| line.strip_prefix("//! Limits:")) {
        None => Ok(Limits::new(Duration::from_secs(1), 256 * MIB)),
        Some(stated) => parse(stated).ok_or_else(|| {
            let file = problem.main_rs().display().to_string();
            Failure::Error(format!("{file}: expected limits like `1 s, 256 MB`, found `{stated}`"))
        }),
    }
}

/// The first two numbers that have a unit: a time, then a size.
fn parse(stated: &str) -> Option<Limits> {
    let stated = stated.to_lowercase();
    let mut quantities = quantities(&stated);
    let (time, memory) = (quantities.next()?, quantities.next()?);
    let seconds = time.times(match time.unit {
        "ms" | "msec" | "millisecond" | "milliseconds" | "\u{6beb}\u{79d2}" => 1e-3,
        "s" | "sec" | "secs" | "second" | "seconds" | "\u{79d2}" => 1.0,
        _ => return None,
    })?;
    // Judges write MB and mean MiB.
    let bytes = memory.times(match memory.unit.trim_end_matches('s') {
        "k" | "kb" | "kib" | "kbyte" | "kilobyte" | "kibibyte" => 1024.0,
        "m" | "mb" | "mib" | "mbyte" | "megabyte" | "mebibyte" => MIB as f64,
        "g" | "gb" | "gib" | "gbyte" | "gigabyte" | "gibibyte" => 1024.0 * MIB as f64,
        _ => return None,
    })?;
    Some(Limits::new(Duration::from_secs_f64(seconds), bytes as u64))
}

struct Quantity<'a> {
    number: &'a str,
    unit: &'a str,
}

impl Quantity<'_> {
    fn times(&self, scale: f64) -> Option<f64> {
        // A comma may only group thousands.
        let is_grouped =
            self.number.split(',').skip(1).all(|group| group.find('.').unwrap_or(group.len()) == 3);
        let value = self.number.replace(',', "").parse::<f64>().ok()? * scale;
        (is_grouped && value > 0.0 && value < 1e15).then_some(value)
    }
}

fn quantities(mut text: &str) -> impl Iterator<Item = Quantity<'_>> {
    let in_number = |symbol: char| symbol.is_ascii_digit() || "-.,".contains(symbol);
    std::iter::from_fn(move || loop {
        let from_number = &text[text.find(|symbol| symbol != ',' && in_number(symbol))?..];
        let after_number = from_number.trim_start_matches(in_number);
        let from_unit = after_number.trim_start();
        text = from_unit.trim_start_matches(char::is_alphabetic);
        let number = &from_number[..from_number.len() - after_number.len()];
        let unit = &from_unit[..from_unit.len() - text.len()];
        if !unit.is_empty() && number.contains(|symbol: char| symbol.is_ascii_digit()) {
            return Some(Quantity { number, unit });
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_unit_and_refuses_the_rest() {
        let limits = |millis, bytes| Some(Limits::new(Duration::from_millis(millis), bytes));
        assert_eq!(parse(" 1 s, 128000 KB"), limits(1000, 131_072_000));
        assert_eq!(parse("2.5s, 64MB (unconfirmed)"), limits(2500, 67_108_864));
        assert_eq!(parse("500 ms, 1 GiB."), limits(500, 1 << 30));
        assert_eq!(parse("3000MS, 65536K"), limits(3000, 64 << 20));
        assert_eq!(parse("2 seconds, 256 megabytes"), limits(2000, 256 << 20));
        assert_eq!(parse("1.00s, 125.00MB"), limits(1000, 125 << 20));
        assert_eq!(parse("Time: 2 sec / Memory: 1,024 MiB"), limits(2000, 1 << 30));
        assert_eq!(parse("2000/1000 MS (Java/Others), 65536/32768 K"), limits(1000, 32 << 20));
        assert_eq!(parse("1\u{79d2}\u{ff0c}64M"), limits(1000, 64 << 20));
        for wrong in ["", "1,5 s, 64 MB", "1 s", "1, 64", "-1 s, 64 MB", "1 h, 64 MB", "64 MB, 1 s"]
        {
            assert_eq!(parse(wrong), None, "{wrong}");
        }
    }
}
