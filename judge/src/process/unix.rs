//! What the standard library of rustc 1.63 does not offer.

use std::process::ExitStatus;

pub struct Reaped {
    pub status: ExitStatus,
    pub peak_bytes: u64,
}

pub use system::*;

#[cfg(unix)]
mod system {
    use super::{ExitStatus, Reaped};
    use std::io;
    use std::os::raw::{c_int, c_long};
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::{Child, Command};

    pub const SHELL: [&str; 2] = ["sh", "-c"];
    const SIGKILL: c_int = 9;

    /// `struct rusage`.
    #[repr(C)]
    #[derive(Default)]
    struct Usage {
        times: [c_long; 4],
        max_resident: c_long,
        counters: [c_long; 13],
    }

    extern "C" {
        fn isatty(fd: c_int) -> c_int;
        fn kill(pid: c_int, signal: c_int) -> c_int;
        fn setpgid(pid: c_int, group: c_int) -> c_int;
        fn wait4(pid: c_int, status: *mut c_int, options: c_int, usage: *mut Usage) -> c_int;
    }

    pub fn stdout_is_terminal() -> bool {
        // SAFETY: takes no pointer.
        unsafe { isatty(1) == 1 }
    }

    /// Gives the child its own process group. The hook also makes std fork rather than
    /// vfork, under which the child's peak memory would start at ours.
    pub fn isolate(command: &mut Command) -> &mut Command {
        // SAFETY: `setpgid` may be called between fork and exec.
        unsafe {
            command.pre_exec(|| match setpgid(0, 0) {
                0 => Ok(()),
                _ => Err(io::Error::last_os_error()),
            })
        }
    }

    /// Kills an isolated child and all that it started.
    pub fn kill_group(pid: u32) {
        // SAFETY: takes no pointer.
        unsafe { kill(-(pid as c_int), SIGKILL) };
    }

    pub fn reap(child: Child) -> io::Result<Reaped> {
        let (mut status, mut usage) = (0, Usage::default());
        // SAFETY: both pointers are to live values of the C layout.
        if unsafe { wait4(child.id() as c_int, &mut status, 0, &mut usage) } < 0 {
            return Err(io::Error::last_os_error());
        }
        let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
        Ok(Reaped { status: status_from_raw(status), peak_bytes: usage.max_resident as u64 * unit })
    }

    pub fn raw_status(status: ExitStatus) -> i32 {
        status.into_raw()
    }

    pub fn status_from_raw(raw: i32) -> ExitStatus {
        ExitStatus::from_raw(raw)
    }
}

/// Without colour, and without a measure of memory.
#[cfg(windows)]
mod system {
    use super::{ExitStatus, Reaped};
    use std::os::windows::process::ExitStatusExt;
    use std::process::{Child, Command};

    pub const SHELL: [&str; 2] = ["cmd", "/C"];

    pub fn stdout_is_terminal() -> bool {
        false
    }

    pub fn isolate(command: &mut Command) -> &mut Command {
        command
    }

    pub fn kill_group(pid: u32) {
        let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &pid.to_string()]).output();
    }

    pub fn reap(mut child: Child) -> std::io::Result<Reaped> {
        child.wait().map(|status| Reaped { status, peak_bytes: 0 })
    }

    pub fn raw_status(status: ExitStatus) -> i32 {
        status.code().unwrap_or(1)
    }

    pub fn status_from_raw(raw: i32) -> ExitStatus {
        ExitStatus::from_raw(raw as u32)
    }
}
