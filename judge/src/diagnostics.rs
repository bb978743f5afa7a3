//! Prints a command's failure, and the errors and warnings of compilers.

use crate::console;
use crate::failure::Failure;
use std::sync::{Mutex, PoisonError};

const BOLD_RED: &str = "\x1b[1;31m";
const BOLD_YELLOW: &str = "\x1b[1;33m";

pub fn report(failure: &Failure) {
    if let Failure::Rejected { messages, .. } = failure {
        show(messages);
    }
    if !matches!(failure, Failure::Reported) {
        eprintln!("error: {failure}");
    }
}

/// Prints a compiler's messages, except those that were already printed. Many programs contain the
/// same library code, so they can all cause the same message.
pub fn show(messages: &str) {
    static SHOWN: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let mut shown = SHOWN.lock().unwrap_or_else(PoisonError::into_inner);
    for message in messages.split("\n\n") {
        let lines: Vec<&str> = message.lines().filter(|line| !is_summary(line)).collect();
        // The first two lines say what is wrong, and where.
        let identity: String = lines.iter().take(2).map(|line| line.trim()).collect();
        if !identity.is_empty() && !shown.contains(&identity) {
            shown.push(identity);
            lines.iter().for_each(|line| eprintln!("{}", coloured(line)));
            if lines.len() > 1 {
                eprintln!();
            }
        }
    }
}

/// Whether the line only counts the messages before it, or gives advice for another command.
fn is_summary(line: &str) -> bool {
    let starts = ["error: aborting due to", "For more information about", "Some errors have"];
    let is_count = line.ends_with(" emitted") || line.contains(") generated ");
    starts.iter().any(|start| line.starts_with(start)) || line.starts_with("warning: ") && is_count
}

fn coloured(line: &str) -> String {
    match line.split([':', '[']).next() {
        Some("error") => console::paint(BOLD_RED, line),
        Some("warning") => console::paint(BOLD_YELLOW, line),
        _ => line.into(),
    }
}
