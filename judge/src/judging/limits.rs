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

fn parse(stated: &str) -> Option<Limits> {
    let (time, memory) = stated.split_once(',')?;
    let seconds = quantity(time, |unit| match unit {
        "s" => Some(1.0),
        "ms" => Some(1e-3),
        _ => None,
    })?;
    // Judges write MB and mean MiB.
    let bytes = quantity(memory, |unit| match unit {
        "KB" | "KiB" => Some(1024.0),
        "MB" | "MiB" => Some(MIB as f64),
        "GB" | "GiB" => Some(1024.0 * MIB as f64),
        _ => None,
    })?;
    Some(Limits::new(Duration::from_secs_f64(seconds), bytes as u64))
}

fn quantity(text: &str, scale: fn(&str) -> Option<f64>) -> Option<f64> {
    let (number, rest) = text.split_at(text.find(char::is_alphabetic)?);
    let unit = rest.split(|letter: char| !letter.is_alphabetic()).next()?;
    Some(number.trim().parse::<f64>().ok()? * scale(unit)?).filter(|&n| n > 0.0 && n < 1e15)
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
        for wrong in ["", "1 s", "1, 64", "-1 s, 64 MB", "1 h, 64 MB", "64 MB, 1 s"] {
            assert_eq!(parse(wrong), None, "{wrong}");
        }
    }
}
