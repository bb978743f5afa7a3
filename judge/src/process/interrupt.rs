//! Ctrl-C: stops the child that is running, removes our temporary folders, and ends.

use super::os;
use crate::files::Scratch;
use std::io::{self, Write};
use std::os::raw::c_int;
use std::process::{Child, Command, Output, Stdio};
use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const TICK: Duration = Duration::from_millis(20);
/// How long a child has to clean up after itself.
const GRACE: Duration = Duration::from_secs(1);

static SIGNAL: AtomicI32 = AtomicI32::new(0);

/// The running child. `end_if_pending` keeps the lock, so that no other can start.
fn running() -> MutexGuard<'static, Option<os::Group>> {
    static CHILD: Mutex<Option<os::Group>> = Mutex::new(None);
    CHILD.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on, an interrupt only makes `is_pending` true.
pub fn catch() {
    extern "C" fn note(signal: c_int) {
        SIGNAL.store(signal, Ordering::SeqCst);
    }
    os::catch_interrupts(note);
}

pub fn is_pending() -> bool {
    SIGNAL.load(Ordering::SeqCst) != 0
}

/// From now on, an interrupt ends the program cleanly, whatever it is doing.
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
            // The write fails if the program ends without reading all of its input, which is allowed.
            let _ = pipe.write_all(bytes);
        }
        child.wait_with_output()
    })
}

/// Starts a child and passes it to `wait`. Until `wait` returns, an interrupt stops the child.
pub fn spawn_and_wait<T>(
    command: &mut Command,
    wait: impl FnOnce(Child) -> io::Result<T>,
) -> io::Result<T> {
    let mut slot = running();
    let child = os::isolate(command).spawn()?;
    *slot = Some(os::Group::of(&child)?);
    drop(slot);
    let result = wait(child);
    *running() = None;
    // The result of an interrupted child must not be reported as a verdict.
    end_if_pending();
    result
}

pub fn end_if_pending() {
    if !is_pending() {
        return;
    }
    let child = running();
    if let Some(group) = &*child {
        let start = Instant::now();
        while group.ask_to_end() && start.elapsed() < GRACE {
            std::thread::sleep(TICK);
        }
        group.kill();
    }
    Scratch::remove_all();
    os::die_of(SIGNAL.load(Ordering::SeqCst))
}
