//! What the standard library of rustc 1.63 does not offer, on Unix.

use super::measure::Measure;
use std::fs::File;
use std::io;
use std::os::raw::{c_int, c_long, c_ulong};
use std::os::unix::io::AsRawFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

const SIGHUP: c_int = 1;
const SIGINT: c_int = 2;
const SIGQUIT: c_int = 3;
const SIGKILL: c_int = 9;
const SIGTERM: c_int = 15;
const SIG_DFL: usize = 0;
const SIG_IGN: usize = 1;
const RUSAGE_CHILDREN: c_int = -1;
const RLIMIT_STACK: c_int = 3;
const LOCK_EX: c_int = 2;

/// `struct rusage`.
#[repr(C)]
#[derive(Default)]
struct Usage {
    /// Seconds and microseconds, in the program and then in the system.
    times: [[c_long; 2]; 2],
    max_resident: c_long,
    counters: [c_long; 13],
}

/// `struct rlimit`.
#[repr(C)]
#[derive(Default)]
struct Limit {
    soft: c_ulong,
    hard: c_ulong,
}

extern "C" {
    fn flock(fd: c_int, operation: c_int) -> c_int;
    fn getrlimit(resource: c_int, limit: *mut Limit) -> c_int;
    fn getrusage(whose: c_int, usage: *mut Usage) -> c_int;
    fn isatty(fd: c_int) -> c_int;
    fn kill(pid: c_int, signal: c_int) -> c_int;
    fn raise(signal: c_int) -> c_int;
    fn setpgid(pid: c_int, group: c_int) -> c_int;
    fn setrlimit(resource: c_int, limit: *const Limit) -> c_int;
    fn signal(signal: c_int, handler: usize) -> usize;
    fn wait4(pid: c_int, status: *mut c_int, options: c_int, usage: *mut Usage) -> c_int;
}

pub fn stdout_is_terminal() -> bool {
    // SAFETY: takes no pointer.
    unsafe { isatty(1) == 1 }
}

/// Waits until no other process holds this file, then holds it until it is closed.
/// On a file system that has no locks we go on without one, as cargo does.
pub fn lock(path: &Path) -> io::Result<File> {
    let file = File::create(path)?;
    // SAFETY: takes no pointer.
    unsafe { flock(file.as_raw_fd(), LOCK_EX) };
    Ok(file)
}

pub fn shell(line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", line]);
    command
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

/// An isolated child and all that it has started.
pub struct Group(c_int);

impl Group {
    pub fn of(child: &Child) -> io::Result<Self> {
        Ok(Group(child.id() as c_int))
    }

    /// False once they have ended.
    pub fn ask_to_end(&self) -> bool {
        // SAFETY: takes no pointer.
        unsafe { kill(-self.0, SIGTERM) == 0 }
    }

    pub fn kill(&self) {
        // SAFETY: takes no pointer.
        unsafe { kill(-self.0, SIGKILL) };
    }
}

/// Calls `handler`, which may only set a flag, on Ctrl-C, Ctrl-\, `kill` or a closed terminal.
pub fn catch_interrupts(handler: extern "C" fn(c_int)) {
    for number in [SIGINT, SIGQUIT, SIGTERM, SIGHUP] {
        // SAFETY: the handler is safe to run at any moment.
        unsafe {
            // Under `nohup`, a closed terminal stays ignored.
            if signal(number, handler as usize) == SIG_IGN && number == SIGHUP {
                signal(number, SIG_IGN);
            }
        }
    }
}

/// Ends as if the signal had not been caught, so that a shell's loop stops too.
pub fn die_of(number: c_int) -> ! {
    // SAFETY: takes no pointer.
    unsafe {
        signal(number, SIG_DFL);
        raise(number);
    }
    std::process::exit(128 + number)
}

/// Lets our later children have this much stack, or as much as the system allows.
pub fn allow_stack(bytes: u64) {
    let mut limit = Limit::default();
    // SAFETY: both pointers are to a live value of the C layout.
    unsafe {
        if getrlimit(RLIMIT_STACK, &mut limit) == 0 {
            let wanted = c_ulong::try_from(bytes).unwrap_or(c_ulong::MAX);
            limit.soft = wanted.min(limit.hard);
            setrlimit(RLIMIT_STACK, &limit);
        }
    }
}

/// An executable has no say in its stack here: see `allow_stack`.
pub fn reserve_stack(_executable: &Path, _bytes: u64) -> io::Result<()> {
    Ok(())
}

/// Waits for a child that began at `start`.
pub fn measure(child: Child, start: Instant) -> io::Result<Measure> {
    let (mut status, mut usage) = (0, Usage::default());
    // SAFETY: both pointers are to live values of the C layout.
    if unsafe { wait4(child.id() as c_int, &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error());
    }
    let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
    let peak_bytes = usage.max_resident as u64 * unit;
    let crash = (status != 0).then(|| ExitStatus::from_raw(status).to_string());
    Ok(Measure { crash, time: start.elapsed(), peak_bytes })
}

/// Of all the children that have ended.
pub fn children_cpu_time() -> Duration {
    let mut usage = Usage::default();
    // SAFETY: the pointer is to a live value of the C layout.
    unsafe { getrusage(RUSAGE_CHILDREN, &mut usage) };
    usage
        .times
        .iter()
        .map(|&[whole, micros]| Duration::new(whole as u64, micros as u32 * 1000))
        .sum()
}
