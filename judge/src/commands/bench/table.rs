//! The benchmark's results, printed as Markdown.

use super::contenders::Contender;
use super::shapes::{Group, Shape};
use crate::process::MIB;
use std::time::Duration;

pub struct Score {
    pub contender: Contender,
    pub times: Vec<Duration>,
    pub peak_bytes: u64,
    pub timed_out: bool,
}

pub struct Row {
    pub shape: Shape,
    /// Our binary's is first.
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
    /// How many times as long as our binary the contender in this column took.
    fn ratio(&self, column: usize) -> f64 {
        self.scores[column].median_millis() / self.scores[0].median_millis()
    }

    fn cell(&self, column: usize) -> String {
        let score = &self.scores[column];
        match score.median_millis() {
            _ if score.timed_out => "time-out".into(),
            millis if column == 0 => format!("{millis:.2}"),
            millis => format!("{millis:.2} ({:.2}x)", self.ratio(column)),
        }
    }
}

impl Table {
    pub fn standard_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.shape.group == Group::Standard)
    }

    pub fn print(&self) {
        let contenders: Vec<Contender> = self.rows[0].scores.iter().map(|s| s.contender).collect();
        let line = |label: &str, cell: &dyn Fn(usize) -> String| {
            let cells: Vec<String> =
                (0..contenders.len()).map(|at| format!("{:>16}", cell(at))).collect();
            say!("| {label:<20} | {} |", cells.join(" | "));
        };
        say!("\n{}: median ms (and as a multiple of our binary's)\n", self.problem);
        line("shape", &|column| contenders[column].to_string());
        line(&"-".repeat(20), &|_| "-".repeat(15) + ":");
        for row in &self.rows {
            line(row.shape.name, &|column| row.cell(column));
        }
        line("peak memory, MiB", &|column| {
            let peak = self.rows.iter().map(|row| row.scores[column].peak_bytes).max();
            format!("{:.1}", peak.unwrap_or(0) as f64 / MIB as f64)
        });

        let count = self.standard_rows().count();
        if count > 0 {
            say!("\nGeometric means over {count} standard shapes:");
        }
        for (column, contender) in contenders.iter().enumerate().skip(1).filter(|_| count > 0) {
            let logs: f64 = self.standard_rows().map(|row| row.ratio(column).ln()).sum();
            let mean = (logs / count as f64).exp();
            let timed_out = self.standard_rows().any(|row| row.scores[column].timed_out);
            let bound = if timed_out { "over " } else { "" };
            match contender {
                Contender::Floor => say!("- the binary takes {:.2}x the floor's time", 1.0 / mean),
                _ => say!("- {contender} takes {bound}{mean:.2}x the binary's time"),
            }
        }
    }
}
