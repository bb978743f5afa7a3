//! All that differs from judge to judge. `docs/judges.md` says how sure each fact is.

use crate::rustc::Edition;

pub struct Judge {
    pub name: &'static str,
    /// What the names of its problems start with.
    prefix: &'static str,
    /// The version of its rustc, without the last number.
    pub version: &'static str,
    /// Those that it offers, with the newest first.
    editions: &'static [Edition],
    pub flags: &'static str,
    /// The largest file that it takes, where we know.
    pub source_bytes: Option<usize>,
}

pub const ALL: [Judge; 3] = [
    Judge {
        name: "Luogu",
        prefix: "luogu-",
        version: "1.88",
        editions: &[Edition::OF_2024],
        flags: "-W warnings -C opt-level=2",
        source_bytes: Some(50_000),
    },
    Judge {
        name: "CSES",
        prefix: "cses-",
        version: "1.75",
        editions: &[Edition::OF_2021, Edition::OF_2018],
        flags: "-C opt-level=3",
        source_bytes: Some(128_000),
    },
    Judge {
        name: "Aizu",
        prefix: "aoj-",
        version: "1.79",
        editions: &[Edition::OF_2018],
        // Its flags are unknown, and these are the usual ones.
        flags: "-O",
        source_bytes: None,
    },
];

/// Luogu's row stands in for a judge that we do not know.
pub const DEFAULT: &Judge = &ALL[0];

pub fn of(problem: &str) -> Option<&'static Judge> {
    ALL.iter().find(|judge| problem.to_lowercase().starts_with(judge.prefix))
}

/// A paste is the same for every judge, so it is made to fit the strictest.
pub fn least_source_bytes() -> usize {
    ALL.iter().filter_map(|judge| judge.source_bytes).min().unwrap_or(usize::MAX)
}

impl Judge {
    /// The edition that a user would pick there, for a package of the edition `own`.
    pub fn edition_for(&self, own: Edition) -> Edition {
        if self.editions.contains(&own) {
            own
        } else {
            self.editions[0]
        }
    }
}
