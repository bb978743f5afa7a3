//! The table of known judges, with the compiler, editions, flags and size limit of each.
//! `docs/judges.md` says how reliable each of these facts is.

use super::edition::Edition;
use super::rustc::Release;
use crate::workspace::parts;

pub struct Judge {
    pub name: &'static str,
    /// A problem belongs to this judge if the first run of letters in its name is one of these.
    prefixes: &'static [&'static str],
    /// The judge's rustc version.
    pub release: Release,
    /// The editions that the judge offers, newest first.
    pub editions: &'static [Edition],
    pub flags: &'static str,
    /// The maximum size of a submitted file, if we know it.
    pub source_limit: Option<SourceLimit>,
}

pub struct SourceLimit {
    pub bytes: usize,
    /// The limit in the judge's own words. If "KB" may mean 1,000 or 1,024 bytes, `bytes` has the
    /// smaller value.
    pub stated: &'static str,
}

pub const ALL: [Judge; 5] = [
    Judge {
        name: "Luogu",
        prefixes: &["luogu"],
        release: Release { minor: 88 },
        editions: &[Edition::OF_2024],
        flags: "-W warnings -C opt-level=2",
        source_limit: Some(SourceLimit { bytes: 50_000, stated: "50 KB" }),
    },
    Judge {
        name: "CSES",
        prefixes: &["cses"],
        release: Release { minor: 75 },
        editions: &[Edition::OF_2021, Edition::OF_2018],
        flags: "-C opt-level=3",
        source_limit: Some(SourceLimit { bytes: 128_000, stated: "128 kB" }),
    },
    Judge {
        name: "Aizu",
        prefixes: &["aoj"],
        release: Release { minor: 79 },
        editions: &[Edition::OF_2018],
        // Aizu's flags are unknown, so we use the most common one.
        flags: "-O",
        source_limit: None,
    },
    Judge {
        name: "Codeforces",
        prefixes: &["cf", "codeforces"],
        release: Release { minor: 89 },
        editions: &[Edition::OF_2024, Edition::OF_2021],
        // These flags come from an unofficial source.
        flags: "-O --cfg ONLINE_JUDGE",
        source_limit: Some(SourceLimit { bytes: 64_000, stated: "64 KB" }),
    },
    Judge {
        name: "AtCoder",
        prefixes: &["atcoder", "abc", "arc", "agc"],
        release: Release { minor: 89 },
        editions: &[Edition::OF_2024],
        // AtCoder makes a release build with cargo, which uses this optimisation level.
        flags: "-C opt-level=3 --cfg atcoder",
        source_limit: Some(SourceLimit { bytes: 512 * 1024, stated: "512 KiB" }),
    },
];

/// Luogu's flags are also used for problems from any judge that is not in the table.
pub const DEFAULT: &Judge = &ALL[0];

/// The judges that do not support Rust. Each name is also the prefix of that judge's problems.
const WITHOUT_RUST: [&str; 2] = ["POJ", "HDU"];

pub fn of(problem: &str) -> Option<&'static Judge> {
    let prefix = prefix(problem)?;
    ALL.iter().find(|judge| judge.prefixes.contains(&prefix.as_str()))
}

/// The name of the problem's judge, if that judge does not support Rust.
pub fn without_rust(problem: &str) -> Option<&'static str> {
    let prefix = prefix(problem)?;
    WITHOUT_RUST.into_iter().find(|judge| judge.eq_ignore_ascii_case(&prefix))
}

/// The first run of letters in a problem's name, in lower case.
fn prefix(problem: &str) -> Option<String> {
    let is_letters = |part: &&str| part.starts_with(char::is_alphabetic);
    Some(parts(problem).into_iter().find(is_letters)?.to_lowercase())
}

/// The smallest size limit of any judge. A bundle is the same for every judge, so it must fit this
/// limit.
pub fn least_source_bytes() -> usize {
    ALL.iter()
        .filter_map(|judge| Some(judge.source_limit.as_ref()?.bytes))
        .min()
        .unwrap_or(usize::MAX)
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

#[test]
fn the_first_run_of_letters_selects_the_judge() {
    for (problems, expected) in [
        ("cf535d CF-535D Codeforces_1", Some("Codeforces")),
        ("abc257g ARC060-d agc1 atcoder-dp", Some("AtCoder")),
        ("luogu-p3375 Luogu3375 1-luogu", Some("Luogu")),
        ("cses1753", Some("CSES")),
        ("aoj-alds1-14-b", Some("Aizu")),
        ("cfg-1 archive abcd poj-cf 1", None),
    ] {
        for problem in problems.split(' ') {
            assert_eq!(of(problem).map(|judge| judge.name), expected, "{problem}");
        }
    }
}
