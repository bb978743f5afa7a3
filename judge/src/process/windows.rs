//! What `unix.rs` offers, on Windows: without colour, and without a measure of memory or CPU time.

use super::measure::Measure;
use std::fs::File;
use std::io;
use std::os::raw::c_int;
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::{AsHandle, AsRawHandle, OwnedHandle, RawHandle};
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

const SIGINT: c_int = 2;
const SIGBREAK: c_int = 21;
const ERROR_SHARING_VIOLATION: i32 = 32;

extern "C" {
    fn signal(signal: c_int, handler: usize) -> usize;
}

extern "system" {
    fn WaitForSingleObject(handle: RawHandle, milliseconds: u32) -> u32;
}

pub fn stdout_is_terminal() -> bool {
    false
}

/// Waits until no other process holds this file, then holds it until it is closed.
pub fn lock(path: &Path) -> io::Result<File> {
    loop {
        match File::options().append(true).create(true).share_mode(0).open(path) {
            Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => {
                std::thread::sleep(Duration::from_millis(50));
            }
            opened => return opened,
        }
    }
}

/// `cmd` knows no backslash escapes. With `/S` it drops the outer quotes and keeps all others.
/// With `/D` it skips the user's AutoRun command, which could print into the output.
pub fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    command.raw_arg(format!("/D /S /C \"{line}\""));
    command
}

pub fn isolate(command: &mut Command) -> &mut Command {
    command
}

/// A child and all that it has started. While the handle is open, no other process gets its id.
pub struct Group {
    id: u32,
    handle: OwnedHandle,
}

impl Group {
    pub fn of(child: &Child) -> io::Result<Self> {
        Ok(Group { id: child.id(), handle: child.as_handle().try_clone_to_owned()? })
    }

    /// There is no way to ask.
    pub fn ask_to_end(&self) -> bool {
        false
    }

    pub fn kill(&self) {
        // SAFETY: the handle is open.
        let has_ended = unsafe { WaitForSingleObject(self.handle.as_raw_handle(), 0) } == 0;
        if !has_ended {
            let id = self.id.to_string();
            let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
        }
    }
}

pub fn catch_interrupts(handler: extern "C" fn(c_int)) {
    for number in [SIGINT, SIGBREAK] {
        // SAFETY: the handler only sets a flag.
        unsafe { signal(number, handler as usize) };
    }
}

pub fn die_of(number: c_int) -> ! {
    std::process::exit(128 + number)
}

/// A parent has no say in a child's stack here: see `reserve_stack`.
pub fn allow_stack(_bytes: u64) {}

/// Sets the stack size in the executable's header, as the linker's `/STACK` does.
pub fn reserve_stack(executable: &Path, bytes: u64) -> io::Result<()> {
    // Where the PE header's own offset is, and where `SizeOfStackReserve` is within it.
    const HEADER_OFFSET: usize = 0x3c;
    const STACK_RESERVE: usize = 96;
    let mut image = std::fs::read(executable)?;
    let malformed = || io::Error::from(io::ErrorKind::InvalidData);
    let offset = image.get(HEADER_OFFSET..HEADER_OFFSET + 4).ok_or_else(malformed)?;
    let at =
        u32::from_le_bytes([offset[0], offset[1], offset[2], offset[3]]) as usize + STACK_RESERVE;
    // A 32-bit program has no room for more.
    let bytes = bytes.min(1 << 30) as u32;
    image.get_mut(at..at + 4).ok_or_else(malformed)?.copy_from_slice(&bytes.to_le_bytes());
    std::fs::write(executable, image)
}

pub fn measure(mut child: Child, start: Instant) -> io::Result<Measure> {
    let status = child.wait()?;
    let crash = (!status.success()).then(|| status.to_string());
    Ok(Measure { crash, time: start.elapsed(), peak_bytes: 0 })
}

pub fn children_cpu_time() -> Duration {
    Duration::ZERO
}
