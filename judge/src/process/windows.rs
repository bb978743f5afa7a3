//! The Windows implementation of the `os` module. It has the same functions as `unix.rs`, but it
//! does not support colour, and does not measure memory.

use super::measure::Measure;
use std::io;
use std::os::raw::c_int;
use std::os::windows::io::{AsHandle, AsRawHandle, OwnedHandle, RawHandle};
use std::os::windows::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

const SIGINT: c_int = 2;
const SIGBREAK: c_int = 21;

extern "C" {
    fn signal(signal: c_int, handler: usize) -> usize;
}

extern "system" {
    fn GetConsoleMode(handle: RawHandle, mode: *mut u32) -> c_int;
    fn GetProcessTimes(
        handle: RawHandle,
        created: *mut u64,
        ended: *mut u64,
        kernel: *mut u64,
        user: *mut u64,
    ) -> c_int;
    fn TerminateProcess(handle: RawHandle, exit_code: u32) -> c_int;
    fn WaitForSingleObject(handle: RawHandle, milliseconds: u32) -> u32;
}

pub const SUPPORTS_COLOUR: bool = false;
pub const END_OF_INPUT_KEYS: &str = "Ctrl-Z and then Enter";

pub fn is_terminal(stream: &impl AsRawHandle) -> bool {
    let mut mode = 0;
    // SAFETY: The pointer refers to a valid `u32`. The call fails for any handle but a console's.
    unsafe { GetConsoleMode(stream.as_raw_handle(), &mut mode) != 0 }
}

/// The command line is passed without escaping, because `cmd` does not understand backslash
/// escapes. `/S` makes `cmd` remove only the outer quotes. `/D` skips the user's AutoRun command,
/// which could print extra output.
pub fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    command.raw_arg(format!("/D /S /C \"{line}\""));
    command
}

/// Quotes a path as one word for `shell`. A path cannot contain `"` on Windows.
pub fn quote(text: &str) -> String {
    format!("\"{text}\"")
}

pub fn isolate(command: &mut Command) -> &mut Command {
    command
}

/// A child process and its own children. We hold a handle to the child, so that Windows cannot give
/// its process ID to another process.
pub struct Group {
    pub id: u32,
    handle: OwnedHandle,
}

impl Group {
    pub fn of(child: &Child) -> io::Result<Self> {
        Ok(Group { id: child.id(), handle: child.as_handle().try_clone_to_owned()? })
    }

    /// Always returns false, because Windows has no equivalent of SIGTERM.
    pub fn ask_to_end(&self) -> bool {
        false
    }

    /// The CPU time of the child, without that of its own children.
    pub fn cpu_time(&self) -> Duration {
        let (mut created, mut ended, mut kernel, mut user) = (0, 0, 0, 0);
        let handle = self.handle.as_raw_handle();
        // SAFETY: The handle is open, and each pointer refers to 8 bytes, as a `FILETIME` needs.
        unsafe { GetProcessTimes(handle, &mut created, &mut ended, &mut kernel, &mut user) };
        // Windows counts in units of 100 nanoseconds.
        Duration::from_nanos(100 * (kernel + user))
    }

    pub fn kill(&self) {
        // SAFETY: The handle is open, because `self` owns it.
        let has_ended = unsafe { WaitForSingleObject(self.handle.as_raw_handle(), 0) } == 0;
        if !has_ended {
            let id = self.id.to_string();
            let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
            // Only taskkill can stop the child's own children, but the child must end even if
            // taskkill fails.
            // SAFETY: The handle is open, as above.
            unsafe { TerminateProcess(self.handle.as_raw_handle(), 1) };
        }
    }
}

pub fn catch_interrupts(handler: extern "C" fn(c_int)) {
    for number in [SIGINT, SIGBREAK] {
        // SAFETY: The handler only sets a flag, which is safe at any moment.
        unsafe { signal(number, handler as usize) };
    }
}

pub fn die_of(number: c_int) -> ! {
    std::process::exit(128 + number)
}

/// Does nothing, because on Windows the stack size is stored in the executable. See
/// `reserve_stack`.
pub fn allow_stack(_bytes: u64) {}

/// A 32-bit program does not have the address space for more than 1 GiB of stack.
pub fn largest_stack() -> u64 {
    1 << 30
}

/// Does nothing, because `Group::cpu_time` lets us stop a solution ourselves.
pub fn limit_cpu_time(_time: Duration) {}

/// Sets the stack size in the executable's header, as the linker's `/STACK` does.
pub fn reserve_stack(executable: &Path, bytes: u64) -> io::Result<()> {
    // `HEADER_OFFSET` is the place in the file that stores the offset of the PE header.
    // `STACK_RESERVE` is the offset of the field `SizeOfStackReserve` within that header.
    const HEADER_OFFSET: usize = 0x3c;
    const STACK_RESERVE: usize = 96;
    let mut image = std::fs::read(executable)?;
    let malformed = || io::Error::from(io::ErrorKind::InvalidData);
    let offset = image.get(HEADER_OFFSET..HEADER_OFFSET + 4).ok_or_else(malformed)?;
    let at =
        u32::from_le_bytes([offset[0], offset[1], offset[2], offset[3]]) as usize + STACK_RESERVE;
    let bytes = bytes.min(largest_stack()) as u32;
    image.get_mut(at..at + 4).ok_or_else(malformed)?.copy_from_slice(&bytes.to_le_bytes());
    std::fs::write(executable, image)
}

pub fn measure(mut child: Child, start: Instant) -> io::Result<Measure> {
    let status = child.wait()?;
    Ok(Measure::new(status, Group::of(&child)?.cpu_time(), start.elapsed(), 0))
}

pub fn status_to_number(status: ExitStatus) -> u32 {
    // Every process has an exit code on Windows.
    status.code().unwrap_or(1) as u32
}

pub fn status_from_number(number: u32) -> ExitStatus {
    ExitStatus::from_raw(number)
}

/// Windows has no signals. It ends a program that crashes with a code such as 0xC0000005, whose
/// first hexadecimal digit is C.
pub fn was_killed(status: ExitStatus) -> bool {
    status_to_number(status) >> 28 == 0xc
}

pub fn children_cpu_time() -> Duration {
    Duration::ZERO
}
