//! Ctrl-C: stops the child that is running, removes our temporary folders, and ends.

use super::os;
use crate::files::Scratch;
use std::io::{self, Write};
use std::os::raw::c_int;
use std::process::{Command, Output, Stdio};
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

/// `Command::output`, for a child that an interrupt stops. `piped` is written to its stdin.
pub fn output(command: &mut Command, piped: Option<&[u8]>) -> io::Result<Output> {
    let mut slot = running();
    let mut child = os::isolate(command).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    *slot = Some(os::Group::of(&child)?);
    drop(slot);
    if let Some((bytes, mut pipe)) = piped.zip(child.stdin.take()) {
        // A program may end without reading it all.
        let _ = pipe.write_all(bytes);
    }
    let output = child.wait_with_output();
    *running() = None;
    // A child that was interrupted has earned no verdict.
    end_if_pending();
    output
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
