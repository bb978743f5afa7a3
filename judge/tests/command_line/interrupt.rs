//! Tests that Ctrl-C stops every child process and removes every temporary folder.
#![cfg(target_os = "linux")]

use crate::common::{self, run, tool, Checkout};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;

/// Runs `judge` with `args`, which must make it start the script `hang`, and then sends it
/// `signal`.
fn interrupt(checkout: &Checkout, signal: i32, args: &[&str], variables: &[(&str, &str)]) {
    let pid_file = checkout.0.join("pid");
    let _ = std::fs::remove_file(&pid_file);
    std::fs::create_dir_all(checkout.0.join("tmp")).unwrap();
    let mut judge = checkout.command(tool());
    judge.args(args).env("TMPDIR", checkout.0.join("tmp")).envs(variables.iter().copied());
    let mut judge = judge.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    while !pid_file.exists() {
        assert_eq!(judge.try_wait().unwrap(), None, "{args:?}");
        std::thread::sleep(Duration::from_millis(10));
    }
    run(Command::new("sh").args(["-c", &format!("kill -{signal} {}", judge.id())])).expect(0, &[]);
    let output = judge.wait_with_output().unwrap();
    assert_eq!(output.status.signal(), Some(signal), "{args:?}");
    assert!(!String::from_utf8(output.stdout).unwrap().contains(" ms "), "no verdict is earned");

    // The command line is empty if the process has ended, even if it has not been reaped yet.
    let command_line = format!("/proc/{}/cmdline", checkout.read("pid").trim());
    let is_gone = || std::fs::read(&command_line).unwrap_or_default().is_empty();
    let waits = (0..500).map(|_| std::thread::sleep(Duration::from_millis(10)));
    assert!(waits.into_iter().any(|()| is_gone()), "{args:?}");
    for folder in ["tmp", "moved target/scratch"] {
        assert_eq!(std::fs::read_dir(checkout.0.join(folder)).unwrap().count(), 0, "{args:?}");
    }
}

#[test]
fn in_a_brute_force_a_checker_a_solution_and_a_compiler() {
    let checkout = Checkout::new("interrupt");
    let root = checkout.0.display();
    checkout.script("hang", &format!("cd '{root}'; sleep 600 & echo $! > new; mv new pid; wait"));
    checkout.write(common::MAIN, "//! Limits: 500 s, 64 MB\nfn main() {}");
    interrupt(&checkout, 2, &["stress", "oj-3461", "--gen", "echo", "--brute", "./hang"], &[]);
    interrupt(&checkout, 2, &["test", "oj-3461", "--checker", "./hang"], &[]);
    for signal in [3, 15] {
        interrupt(&checkout, signal, &["test", "oj-3461", "--program", "hang", "--pipe"], &[]);
    }
    interrupt(&checkout, 2, &["bundle", "oj-3461"], &[("RUSTC", "./hang")]);
}

/// The mock of cargo sends the signal when it is asked to check the new manifest. It then gives the
/// tool time to act on the signal too early.
#[test]
fn a_change_to_a_problem_is_finished_or_undone_first() {
    let manifest = "problems/own/Cargo.toml";
    for (ending, is_kept) in [("exec cargo \"$@\"", true), ("exit 1", false)] {
        let checkout = Checkout::with_solution("", "");
        let old = checkout.read(manifest);
        let on_check = format!("kill -INT $PPID; sleep 0.3; touch finished; {ending}");
        let mock = format!("if grep -q checker {manifest}; then {on_check}; fi; exec cargo \"$@\"");
        checkout.script("mock", &mock);
        let mut judge = checkout.command(tool());
        judge.args(["checker", "own"]).env("CARGO", checkout.0.join("mock"));
        assert_eq!(judge.output().unwrap().status.signal(), Some(2));
        assert!(checkout.0.join("finished").exists());
        assert_eq!(checkout.0.join(common::CHECKER).exists(), is_kept);
        assert_eq!(checkout.read(manifest) != old, is_kept);
    }
}
