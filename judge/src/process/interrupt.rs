//! Handles Ctrl-C and similar signals. It stops the running child processes, removes our temporary
//! folders, and then exits. Start child processes through this module so that they can be stopped.

use super::os;
use crate::files::Scratch;
use std::io::{self, Write};
use std::os::raw::c_int;
use std::process::{Child, Command, Output, Stdio};
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const TICK: Duration = Duration::from_millis(20);
/// How long an interrupted child gets to clean up before it is killed.
const GRACE: Duration = Duration::from_secs(1);

static SIGNAL: AtomicI32 = AtomicI32::new(0);
static IS_POSTPONED: AtomicBool = AtomicBool::new(false);

/// Locks and returns the record of the running child processes. After an interrupt, we hold this lock
/// until the program exits, so that no new child can start.
fn running() -> MutexGuard<'static, Vec<os::Group>> {
    static CHILDREN: Mutex<Vec<os::Group>> = Mutex::new(Vec::new());
    CHILDREN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// After this call, an interrupt does not end the program. It only makes `is_pending` return true.
pub fn catch() {
    extern "C" fn note(signal: c_int) {
        SIGNAL.store(signal, Ordering::SeqCst);
    }
    os::catch_interrupts(note);
}

pub fn is_pending() -> bool {
    SIGNAL.load(Ordering::SeqCst) != 0
}

/// After this call, a background thread handles any interrupt by cleaning up and ending the
/// program.
pub fn watch() {
    catch();
    std::thread::spawn(|| loop {
        std::thread::sleep(TICK);
        end_if_pending();
    });
}

/// Like `Command::output`, but an interrupt stops the child. `piped` is written to its stdin.
pub fn output(command: &mut Command, piped: Option<&[u8]>) -> io::Result<Output> {
    spawn_and_wait(command.stdout(Stdio::piped()).stderr(Stdio::piped()), |mut child| {
        if let Some((bytes, mut pipe)) = piped.zip(child.stdin.take()) {
            // Ignore a failed write, because a program may end without reading all its input.
            let _ = pipe.write_all(bytes);
        }
        child.wait_with_output()
    })
}

/// Starts a child and passes it to `wait`. Until `wait` returns, an interrupt stops the child,
/// unless the interrupt is postponed.
pub fn spawn_and_wait<T>(
    command: &mut Command,
    wait: impl FnOnce(Child) -> io::Result<T>,
) -> io::Result<T> {
    let mut groups = running();
    let child = os::isolate(command).spawn()?;
    let id = child.id();
    groups.push(os::Group::of(&child)?);
    drop(groups);
    let result = wait(child);
    running().retain(|group| group.id != id);
    // The result of an interrupted child must not be reported as a verdict.
    end_if_pending();
    result
}

/// Runs `task` and its child processes to their end, even if an interrupt arrives.
pub fn postponed<T>(task: impl FnOnce() -> T) -> T {
    // If an interrupt is already ending the program, this lock keeps the task from starting.
    let lock = running();
    IS_POSTPONED.store(true, Ordering::SeqCst);
    drop(lock);
    let result = task();
    IS_POSTPONED.store(false, Ordering::SeqCst);
    result
}

pub fn end_if_pending() {
    if !is_pending() {
        return;
    }
    let groups = running();
    if IS_POSTPONED.load(Ordering::SeqCst) {
        return;
    }
    let start = Instant::now();
    for group in groups.iter() {
        while group.ask_to_end() && start.elapsed() < GRACE {
            std::thread::sleep(TICK);
        }
        group.kill();
    }
    Scratch::remove_all();
    os::die_of(SIGNAL.load(Ordering::SeqCst))
}
