//! Reads a problem's limits from a comment in its `main.rs`, such as `//! Limits: 1 s, 256 MB`.
//!
//! `sentences.rs` finds the sentences in the comments, `pieces.rs` splits a sentence into labels
//! and values, and `header.rs` decides which limits it states. `reading.rs` collects the results
//! for a whole file. If one resource has several limits, this file chooses the smallest.

mod header;
mod pieces;
mod reading;
mod sentences;

use super::escape::escape;
use crate::failure::Result;
use crate::files;
use crate::process::{Limits, MIB};
use crate::workspace::{Problem, Version};
use pieces::Resource;
use reading::{Found, Reading};
pub use sentences::{PAGE_LINK, PAGE_TITLE};
use std::path::Path;
use std::time::Duration;

const DEFAULT_SECONDS: f64 = 1.0;
const DEFAULT_MEMORY_BYTES: u64 = 256 * MIB;

#[derive(Debug, PartialEq)]
pub struct Stated {
    pub run: Limits,
    /// The source size limit, if the comment gives one. Problems on the PTA judge have such a
    /// limit.
    pub source_bytes: Option<u64>,
    /// The lines of `main.rs` that state the time and the memory limit. `None` means the default.
    pub time_line: Option<usize>,
    pub memory_line: Option<usize>,
    /// The lines that seem to state a limit that could not be read.
    unread_lines: Vec<usize>,
}

/// Also prints a warning for each limit that cannot be read, or that is in the wrong file.
pub fn of(problem: &Problem) -> Result<Stated> {
    let source = files::read_source(&problem.main_rs())?;
    let reading = Reading::of(&source);
    let stated = choose(&reading);
    for &line in &stated.unread_lines {
        eprintln!(
            "warning: {}:{line}: a limit in `{}` cannot be read, so it is not used; write the \
             limits like `//! Limits: 2 s, 64 MB`",
            files::relative(&problem.main_rs()).display(),
            escape(source.lines().nth(line - 1).unwrap_or_default().trim().as_bytes())
        );
    }
    for version in Version::of(problem).filter(|&version| version != Version::Main) {
        warn_of_misplaced_limits(&version.path(problem), &reading.found);
    }
    Ok(stated)
}

/// Only `main.rs` sets the limits, so we warn if another version's `file` states a limit. A copy of
/// a limit that `main.rs` also states is harmless.
fn warn_of_misplaced_limits(file: &Path, in_main: &[Found]) {
    // If the file cannot be read, its build reports that.
    let source = files::read_source(file).unwrap_or_default();
    let is_in_main = |limit: &Found| {
        in_main.iter().any(|it| it.resource == limit.resource && it.size == limit.size)
    };
    if let Some(misplaced) = Reading::of(&source).found.iter().find(|limit| !is_in_main(limit)) {
        eprintln!(
            "warning: {}:{}: this limit is not used, because limits are read only from main.rs; \
             move it there",
            files::relative(file).display(),
            misplaced.line
        );
    }
}

/// Takes the smallest limit of each resource, or the default if the file states no such limit.
fn choose(reading: &Reading) -> Stated {
    let least = |resource| {
        let own = reading.found.iter().filter(|it| it.resource == resource);
        own.min_by(|a, b| a.size.total_cmp(&b.size))
    };
    let bytes = |resource| least(resource).map(|it| it.size as u64);
    let seconds = least(Resource::Time).map_or(DEFAULT_SECONDS, |it| it.size);
    let memory_bytes = bytes(Resource::Memory).unwrap_or(DEFAULT_MEMORY_BYTES);
    let mut run = Limits::new(Duration::from_secs_f64(seconds), memory_bytes);
    run.stack_bytes = bytes(Resource::Stack).unwrap_or(run.stack_bytes);
    run.output_bytes = bytes(Resource::Output).unwrap_or(run.output_bytes);
    Stated {
        run,
        source_bytes: bytes(Resource::Source),
        time_line: least(Resource::Time).map(|it| it.line),
        memory_line: least(Resource::Memory).map(|it| it.line),
        unread_lines: reading.unread_lines.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(source: &str) -> Stated {
        choose(&Reading::of(source))
    }

    fn parse(stated: &str) -> Option<Limits> {
        let stated = read(&format!("//! Limits:{stated}"));
        stated.unread_lines.is_empty().then_some(stated.run)
    }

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
            ("1 s, 64 MB including the stack", 1000, 64),
            ("1 s 64 MB stack unlimited", 1000, 64),
            ("time 1 s, memory and stack 64 MB, n up to 200k", 1000, 64),
            ("１ｓ，６４ＭＢ", 1000, 64),
        ] {
            let limits = Limits::new(Duration::from_millis(millis), mib * MIB);
            assert_eq!(parse(stated), Some(limits), "{stated}");
        }
        for wrong in ["", "1,5 s, 64 MB", "1, 64", "-1 s, 64 MB", "1 h, 64 MB", "1 s, 0 MB"] {
            assert_eq!(parse(wrong), None, "{wrong}");
        }
    }

    #[test]
    fn any_comment_may_state_them() {
        for source in [
            "//! Limits：2 s, 64 MB",
            "// Limits: 2 s, 64 MB",
            "  ///limits : 2 s, 64 MB",
            "//! LIMITS 2 s, 64 MB",
            "//! Limit: 2 s, 64 MB",
            "/* Limits: 2 s, 64 MB */",
            "/*!\n * A problem.\n * **Limits:** 2 s, 64 MB\n */",
            "//! POJ 1000. Limits: 2 s, 64 MB",
            "use std::io; // Limits: 2 s, 64 MB",
            "//! Time limit: 2 s\n//! Memory limit: 64 MB",
            "// 时间限制：2秒\n// 内存限制：64MB",
            "//! Limits: 2 s, 256 MB\n// Memory limit: 64 MB",
            "//! Limits: 2 s, 64 MB\n// Limits: n <= 100",
        ] {
            let limits = Limits::new(Duration::from_secs(2), 64 * MIB);
            let stated = read(source);
            assert_eq!((stated.run, stated.unread_lines), (limits, vec![]), "{source}");
        }
    }

    #[test]
    fn what_cannot_be_obeyed_is_reported_and_prose_is_not() {
        for line in [
            "//! Limits：quick",
            "// Memory limit: 64 pages",
            "//! Limits: 1,5 s, 2 s, 64 MB",
            "//! Limits: 1 s, at most 8 MB",
        ] {
            assert_eq!(read(line).unread_lines, [1], "{line}");
        }
        for prose in [
            "// Limits: n <= 100",
            "// Limits of the array",
            "fn f() {}\n/// limits: the ends of each bucket",
            "// This stays under the limit of 64 MB.",
            "const S: &str = \"// Limits: 2 s, 64 MB\";",
        ] {
            assert_eq!(read(prose), read(""), "{prose}");
        }
    }

    #[test]
    fn the_stack_and_the_source_have_limits_of_their_own() {
        let run =
            Limits { stack_bytes: 8 * MIB, ..Limits::new(Duration::from_millis(400), 64 * MIB) };
        for stated in [
            "代码长度限制 16 KB 时间限制 400 ms 内存限制 64 MB 栈限制 8192 KB",
            "Code Size Limit 16 KB Time Limit 400 ms Memory Limit 64 MB Stack size limit 8192 KB",
            "400 ms, 64 MB (stack 8 MB), 16 KB of source",
            "400 ms 64 MB memory 8 MB stack 16 KB source",
            "400 ms, 8 MB (stack), 64 MB, 源代码 16K",
            "400ms 64MB 栈空间8MB 代码16KB",
        ] {
            let read = read(&format!("//! Limits: {stated}"));
            assert_eq!((read.run, read.source_bytes), (run, Some(16 * 1024)), "{stated}");
        }
    }
}
