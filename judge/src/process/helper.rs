//! A *helper* is a user's program that takes part in judging a solution: a generator, a brute force
//! or a checker. It is either a shell command or an executable that we have built.

use super::executable::Executable;
use super::limits::{Limits, MIB};
use super::os;
use super::run::{run_helper, Run};
use crate::failure::Result;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

const TIME_LIMIT: Duration = Duration::from_secs(30);

pub enum Helper {
    Shell(String),
    Built(Executable),
}

impl Helper {
    /// Every thread of a helper may reserve memory for a full stack. The stack limit is therefore
    /// much lower than the memory limit, so that a helper can start several threads.
    pub const LIMITS: Limits = Limits {
        stack_bytes: 512 * MIB,
        blocked_time: TIME_LIMIT,
        ..Limits::new(TIME_LIMIT, 4096 * MIB)
    };

    /// A shell command gets the `arguments` at its end. `stdin` is the file that the helper reads.
    pub fn run(&self, arguments: &[String], stdin: Option<&Path>) -> Result<Run> {
        match self {
            Helper::Built(executable) => {
                run_helper(Command::new(&executable.path).args(arguments), stdin, Helper::LIMITS)
            }
            Helper::Shell(command) => {
                let mut words = vec![command.clone()];
                words.extend(arguments.iter().map(|argument| shell_word(argument)));
                run_helper(&mut os::shell(&words.join(" ")), stdin, Helper::LIMITS)
            }
        }
    }
}

/// A number, such as a seed, gets no quotes, because `echo` on Windows would print them.
fn shell_word(argument: &str) -> String {
    if argument.parse::<usize>().is_ok() {
        argument.into()
    } else {
        os::quote(argument)
    }
}
