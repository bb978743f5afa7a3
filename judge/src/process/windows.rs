//! What `unix.rs` offers, on Windows: without colour, and without a measure of memory.

use super::reaped::Reaped;
use std::io;
use std::os::raw::c_int;
use std::os::windows::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};

const SIGINT: c_int = 2;
const SIGBREAK: c_int = 21;

extern "C" {
    fn signal(signal: c_int, handler: usize) -> usize;
}

pub fn stdout_is_terminal() -> bool {
    false
}

/// `cmd` knows no backslash escapes. With `/S` it drops the outer quotes and keeps all others.
pub fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    command.raw_arg(format!("/S /C \"{line}\""));
    command
}

pub fn isolate(command: &mut Command) -> &mut Command {
    command
}

pub fn stop_group(pid: u32) -> bool {
    kill_group(pid);
    false
}

pub fn kill_group(pid: u32) {
    let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &pid.to_string()]).output();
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

pub fn reap(mut child: Child) -> io::Result<Reaped> {
    child.wait().map(|status| Reaped { status, peak_bytes: 0 })
}

pub fn raw_status(status: ExitStatus) -> i32 {
    status.code().unwrap_or(1)
}

pub fn status_from_raw(raw: i32) -> ExitStatus {
    ExitStatus::from_raw(raw as u32)
}
