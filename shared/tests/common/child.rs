//! Runs one test again in a child process, for behaviour that ends the process.

use std::env;
use std::process::{Command, Output, Stdio};

const MODE: &str = "KMP_TEST_CHILD";

/// Returns the `mode` that was passed to `run`, if this process is such a child.
pub fn mode() -> Option<String> {
    env::var(MODE).ok()
}

/// Runs the test with this full name, with backtraces turned on and with empty stdin.
pub fn run(test: &str, mode: &str) -> Output {
    command(test, mode).env("RUST_BACKTRACE", "1").stdin(Stdio::null()).output().unwrap()
}

/// The command that runs the test with this full name. Its stdout and stderr are pipes.
pub fn command(test: &str, mode: &str) -> Command {
    // A test that cargo runs under an emulator must start its child under that emulator too.
    let runner = format!("CARGO_TARGET_{}_UNKNOWN_LINUX_GNU_RUNNER", env::consts::ARCH);
    let runner = env::var_os(runner.to_uppercase());
    let program: Vec<_> = runner.into_iter().chain([env::current_exe().unwrap().into()]).collect();
    let mut command = Command::new(&program[0]);
    command.args(&program[1..]).args([test, "--exact", "--nocapture"]).env(MODE, mode);
    command.env_remove("RUST_BACKTRACE").stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}
