//! Runs a solution under a memory limit that is smaller than its input. The problems' tests use
//! this file to check that a long text is streamed and never held in memory.

use std::path::Path;
use std::process::Command;

/// Twice the memory limit.
pub const TEXT_LEN: usize = 64 << 20;
const MEMORY_LIMIT_KIB: usize = TEXT_LEN / 2 / 1024;

/// The input is `before`, then `TEXT_LEN` letters `A`, then `after`.
pub struct LongInput {
    pub before: &'static str,
    pub after: &'static str,
}

impl LongInput {
    /// Runs a shell `script`, in which `$0` is the solution and `$1` is the input file.
    /// Returns the output, and panics if the solution fails.
    pub fn run(&self, solution: &str, script: &str) -> String {
        let file = Path::new(solution).with_extension("long.in");
        std::fs::write(&file, [self.before, &"A".repeat(TEXT_LEN), self.after].concat()).unwrap();
        // The CPU limit is far above what is needed. It only turns a hang into a failure.
        let script = format!("ulimit -v {MEMORY_LIMIT_KIB}; ulimit -t 60; {script}");
        let ran = Command::new("sh").args(["-c", &script, solution]).arg(&file).output().unwrap();
        std::fs::remove_file(file).unwrap();
        assert!(ran.status.success(), "{}: {}", ran.status, String::from_utf8_lossy(&ran.stderr));
        String::from_utf8(ran.stdout).unwrap()
    }
}
