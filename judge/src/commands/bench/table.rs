//! Stores the benchmark's results, and prints them as a Markdown table and a summary.

use super::contenders::Contender;
use super::inputs::{BenchInput, Group};
use crate::process::MIB;
use std::time::Duration;

/// The summary lists this many of the inputs on which we are slowest, relative to other programs.
const WORST: usize = 5;

pub struct Score {
    pub contender: Contender,
    pub times: Vec<Duration>,
    pub peak_bytes: u64,
    pub timed_out: bool,
}

pub struct Row {
    pub input: BenchInput,
    /// One score for each contender, starting with our own program.
    pub scores: Vec<Score>,
}

pub struct Table {
    pub problem: String,
    pub rows: Vec<Row>,
}

impl Score {
    pub fn new(contender: Contender) -> Self {
        Score { contender, times: Vec::new(), peak_bytes: 0, timed_out: false }
    }

    pub fn median_millis(&self) -> f64 {
        let mut times = self.times.clone();
        times.sort();
        times[times.len() / 2].as_secs_f64() * 1e3
    }
}

impl Row {
    fn score(&self, contender: Contender) -> Option<&Score> {
        self.scores.iter().find(|score| score.contender == contender)
    }

    /// The median time of `contender` divided by the median time of `other`.
    fn ratio(&self, contender: Contender, other: Contender) -> Option<f64> {
        Some(self.score(contender)?.median_millis() / self.score(other)?.median_millis())
    }

    fn fastest_peer(&self) -> Option<Contender> {
        let peers = self.scores.iter().filter(|score| score.contender.is_peer());
        Some(peers.min_by(|a, b| a.median_millis().total_cmp(&b.median_millis()))?.contender)
    }

    fn cell(&self, column: usize) -> String {
        let score = &self.scores[column];
        match score.median_millis() {
            _ if score.timed_out => "time-out".into(),
            millis if column == 0 => format!("{millis:.2}"),
            millis => format!("{millis:.2} ({:.2}x)", millis / self.scores[0].median_millis()),
        }
    }
}

impl Table {
    pub fn standard_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.input.group == Group::Standard)
    }

    pub fn contenders(&self) -> Vec<Contender> {
        self.rows[0].scores.iter().map(|score| score.contender).collect()
    }

    pub fn print_rows(&self) {
        let contenders = self.contenders();
        let line = |label: &str, cell: &dyn Fn(usize) -> String| {
            let cells: Vec<String> =
                (0..contenders.len()).map(|at| format!("{:>15}", cell(at))).collect();
            say!("| {label:<20} | {} |", cells.join(" | "));
        };
        say!(
            "\n{}: median time in ms, and in brackets as a multiple of the first column\n",
            self.problem
        );
        line("input", &|column| contenders[column].to_string());
        line(&"-".repeat(20), &|_| "-".repeat(14) + ":");
        for row in &self.rows {
            line(&row.input.name, &|column| row.cell(column));
        }
        line("peak memory, MiB", &|column| {
            let peak = self.rows.iter().map(|row| row.scores[column].peak_bytes).max();
            format!("{:.1}", peak.unwrap_or(0) as f64 / MIB as f64)
        });
    }

    pub fn print_summary(&self) {
        let mut rows: Vec<&Row> = self.standard_rows().collect();
        let kind = if rows.is_empty() { "" } else { "standard " };
        if rows.is_empty() {
            rows = self.rows.iter().collect();
        }
        say!("\n{}: geometric means over {} {kind}inputs", self.problem, rows.len());
        let contenders = self.contenders();
        for &ours in contenders.iter().filter(|it| !it.is_peer() && **it != Contender::Baseline) {
            let others = contenders.iter().filter_map(|&other| mean_against(&rows, ours, other));
            say!("- {ours}: {}", others.collect::<Vec<_>>().join(", "));
        }
        self.print_worst("the I/O baseline", |_| Some(Contender::Baseline));
        self.print_worst("the fastest peer", Row::fastest_peer);
    }

    fn print_worst(&self, title: &str, other: fn(&Row) -> Option<Contender>) {
        let ours = self.contenders()[0];
        let ratio = |row: &Row| other(row).and_then(|other| row.ratio(ours, other)).unwrap_or(0.0);
        let mut rows: Vec<&Row> = self.rows.iter().collect();
        rows.sort_by(|a, b| ratio(b).total_cmp(&ratio(a)));
        say!("\nThe {ours}'s worst times against {title}:");
        for (row, other) in rows.into_iter().filter_map(|row| Some(row).zip(other(row))).take(WORST)
        {
            say!("- {:.2}x {other} on {}", ratio(row), row.input.name);
        }
    }
}

/// Describes the geometric mean of the time ratios between `ours` and `other`. Returns `None` if
/// `other` is one of our own solutions, because the summary does not compare those with each other.
fn mean_against(rows: &[&Row], ours: Contender, other: Contender) -> Option<String> {
    let logs: Option<f64> = rows.iter().map(|row| Some(row.ratio(ours, other)?.ln())).sum();
    let mean = (logs? / rows.len() as f64).exp();
    let timed_out = rows.iter().any(|row| row.score(other).map_or(false, |it| it.timed_out));
    let bound = if timed_out { "over " } else { "" };
    match other {
        Contender::Baseline => Some(format!("{mean:.2}x the baseline's time")),
        _ => other.is_peer().then(|| format!("{bound}{:.2}x as fast as {other}", 1.0 / mean)),
    }
}
