//! The table of known judges, with the compiler, editions, flags and size limit of each.
//! `docs/judges.md` says how reliable each of these facts is.

use crate::rustc::Edition;

pub struct Judge {
    pub name: &'static str,
    /// A problem belongs to this judge if its name starts with this prefix.
    prefix: &'static str,
    /// The judge's rustc version, without the patch number.
    pub version: &'static str,
    /// The editions that the judge offers, newest first.
    editions: &'static [Edition],
    pub flags: &'static str,
    /// The maximum size of a submitted file, if we know it.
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
        // Aizu's flags are unknown, so we use the most common one.
        flags: "-O",
        source_bytes: None,
    },
];

/// Luogu's settings are also used for problems from any judge that is not in the table.
pub const DEFAULT: &Judge = &ALL[0];

pub fn of(problem: &str) -> Option<&'static Judge> {
    ALL.iter().find(|judge| problem.to_lowercase().starts_with(judge.prefix))
}

/// The smallest size limit of any judge. A bundle is the same for every judge, so it must fit this
/// limit.
pub fn least_source_bytes() -> usize {
    ALL.iter().filter_map(|judge| judge.source_bytes).min().unwrap_or(usize::MAX)
}

impl Judge {
    /// The edition that a user would choose on this judge: the package's `own` edition if the judge
    /// offers it, and otherwise the judge's newest.
    pub fn edition_for(&self, own: Edition) -> Edition {
        if self.editions.contains(&own) {
            own
        } else {
            self.editions[0]
        }
    }
}
