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

/// A unit by the letters that it starts with, and how many seconds or bytes it is.
/// Judges write MB and mean MiB. A `.` stands for the end of the word.
struct Unit(&'static str, f64);

const TIMES: [Unit; 2] = [Unit("ms milli 毫秒", 1e-3), Unit("s. sec 秒", 1.0)];
const SIZES: [Unit; 3] = [
    Unit("k. kb kib kilo", 1024.0),
    Unit("m. mb mib mega mebi 兆", MIB as f64),
    Unit("g. gb gib giga gibi", 1024.0 * MIB as f64),
];

/// The least time and the least size, wherever they stand.
fn parse(stated: &str) -> Option<Limits> {
    // Text copied from a table may have no space between its cells.
    let stated = stated.to_lowercase().replace("time", " ").replace("mem", " ");
    let least = |units: &[Unit], from: f64| {
        amounts(&stated, units)
            .into_iter()
            .filter(|amount| (from..1e15).contains(amount))
            .reduce(f64::min)
    };
    // No program runs in less than 1 MiB, so such a size is a limit on its source.
    let (seconds, bytes) = (least(&TIMES, 1e-6)?, least(&SIZES, MIB as f64)?);
    Some(Limits::new(Duration::from_secs_f64(seconds), bytes as u64))
}

/// Each number that has one of these units. In `2000/1000 ms` and `1~2 s`, both do.
fn amounts(mut text: &str, units: &[Unit]) -> Vec<f64> {
    let in_number = |symbol: char| symbol.is_ascii_digit() || ".,".contains(symbol);
    let (mut amounts, mut unit) = (Vec::new(), None);
    while let Some(last_digit) = text.rfind(|symbol: char| symbol.is_ascii_digit()) {
        let after = text[last_digit + 1..].trim();
        if !matches!(after, "/" | "~" | "-") {
            let marked = after.replacen(|symbol: char| !symbol.is_ascii_alphabetic(), ".", 1) + ".";
            let is_next = |name| after.starts_with(name) || marked.starts_with(name);
            unit = units.iter().find(|unit| unit.0.split(' ').any(is_next));
        }
        let before = text[..last_digit].trim_end_matches(in_number);
        let number = text[before.len()..=last_digit].trim_start_matches(',');
        // A comma may only group thousands.
        let is_grouped = number.split(',').skip(1).all(|it| it.find('.').unwrap_or(it.len()) == 3);
        let value = number.replace(',', "").parse::<f64>().ok().filter(|_| is_grouped);
        let is_negative = before.trim_start() == "-";
        amounts
            .extend(value.zip(unit).filter(|_| !is_negative).map(|(value, unit)| value * unit.1));
        text = before;
    }
    amounts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_unit_in_any_order_and_takes_the_strictest() {
        for (stated, millis, mib) in [
            (" 1 s, 128000 KB", 1000, 125),
            ("2.5s, 64MB (unconfirmed)", 2500, 64),
            ("500 ms, 1 GiB.", 500, 1024),
            ("3000MS, 65536K", 3000, 64),
            ("2 seconds, 256 megabytes", 2000, 256),
            ("1.00s, 125.00MB", 1000, 125),
            ("1秒，64M", 1000, 64),
            ("2000/1000 MS (Java/Others), 65536/32768 K", 1000, 32),
            ("Time: 2 sec / Memory: 1,024 MiB", 2000, 1024),
            ("2000/1000 MS (Java/Others), 32768/65536 K", 1000, 32),
            ("时间限制:10000ms 单点时限:1000ms 内存限制:256MB", 1000, 256),
            ("64 MB,1 s", 1000, 64),
            ("1.00s ~ 1.20s, 64.00MB", 1000, 64),
            ("1秒，64M内存", 1000, 64),
            ("1s64M", 1000, 64),
            ("Memory Limit: 65536KTime Limit: 1-2s", 1000, 64),
            ("2 secondsmemory limit per test256 megabytesinput", 2000, 256),
            ("1 sample, 10 marks, 2 s, 64 MB, source 50 KB", 2000, 64),
        ] {
            let limits = Limits::new(Duration::from_millis(millis), mib * MIB);
            assert_eq!(parse(stated), Some(limits), "{stated}");
        }
        for wrong in ["", "1,5 s, 64 MB", "1 s", "1, 64", "-1 s, 64 MB", "1 h, 64 MB", "1 s, 2 ms"]
        {
            assert_eq!(parse(wrong), None, "{wrong}");
        }
    }
}
