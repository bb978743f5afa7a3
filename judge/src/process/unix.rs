//! The Unix implementation of the `os` module. It calls the C library for features that the
//! standard library of rustc 1.63 does not have.

use super::measure::Measure;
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
const RLIMIT_CPU: c_int = 0;
const RLIMIT_STACK: c_int = 3;

/// `struct rusage`.
#[repr(C)]
#[derive(Default)]
struct Usage {
    /// The user time and the system time, each as seconds and microseconds.
    times: [[c_long; 2]; 2],
    max_resident: c_long,
    counters: [c_long; 13],
}

impl Usage {
    fn cpu_time(&self) -> Duration {
        // On macOS, the microseconds fill only the lower half of their field.
        let duration =
            |&[whole, micros]: &[c_long; 2]| Duration::new(whole as u64, micros as u32 * 1000);
        self.times.iter().map(duration).sum()
    }
}

/// `struct rlimit`.
#[repr(C)]
struct Limit {
    soft: c_ulong,
    hard: c_ulong,
}

extern "C" {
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

pub const SUPPORTS_COLOUR: bool = true;
/// The keys that end the input at a terminal.
pub const END_OF_INPUT_KEYS: &str = "Ctrl-D";

pub fn is_terminal(stream: &impl AsRawFd) -> bool {
    // SAFETY: This call takes no pointers.
    unsafe { isatty(stream.as_raw_fd()) == 1 }
}

pub fn shell(line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", line]);
    command
}

/// Quotes `text` as one word for `shell`. Only `'` has a special meaning between single quotes.
pub fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

/// Starts the child in its own process group, so that it can be stopped together with its children.
///
/// Calling `pre_exec` also makes the memory measurement more accurate, because the standard library
/// then uses `fork`. Otherwise, the child would share this tool's memory while it starts, and the
/// kernel would count this tool's peak memory as the child's.
pub fn isolate(command: &mut Command) -> &mut Command {
    // SAFETY: `setpgid` is safe to call between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| match setpgid(0, 0) {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        })
    }
}

/// The process group of a child that was started with `isolate`. It includes the child's own
/// children.
pub struct Group {
    pub id: u32,
}

impl Group {
    pub fn of(child: &Child) -> io::Result<Self> {
        Ok(Group { id: child.id() })
    }

    /// Sends SIGTERM to the group. Returns false if all its processes have already ended.
    pub fn ask_to_end(&self) -> bool {
        // SAFETY: This call takes no pointers.
        unsafe { kill(-(self.id as c_int), SIGTERM) == 0 }
    }

    /// The CPU time that the running child and its own children have used. Outside Linux, this is
    /// always zero, and `limit_cpu_time` stops a solution instead.
    pub fn cpu_time(&self) -> Duration {
        cpu_time_of(&self.id.to_string())
    }

    pub fn kill(&self) {
        // SAFETY: This call takes no pointers.
        unsafe { kill(-(self.id as c_int), SIGKILL) };
    }
}

fn cpu_time_of(id: &str) -> Duration {
    // After the program's name, these fields are the user and system times of the process, and then
    // those of its children that have ended. Linux counts them in ticks of 10 ms.
    const TIME_FIELDS: std::ops::Range<usize> = 11..15;
    let read =
        |file: &str| std::fs::read_to_string(format!("/proc/{id}/{file}")).unwrap_or_default();
    let stat = read("stat");
    let fields: Vec<&str> = stat.rsplit(") ").next().unwrap_or_default().split(' ').collect();
    let ticks: u64 =
        fields.get(TIME_FIELDS).unwrap_or_default().iter().flat_map(|it| it.parse::<u64>()).sum();
    let children = read(&format!("task/{id}/children"));
    Duration::from_millis(10 * ticks) + children.split_whitespace().map(cpu_time_of).sum()
}

/// Calls `handler` on Ctrl-C, on Ctrl-\, on `kill`, and when the terminal closes. The handler must
/// do nothing except set a flag.
pub fn catch_interrupts(handler: extern "C" fn(c_int)) {
    for number in [SIGINT, SIGQUIT, SIGTERM, SIGHUP] {
        // SAFETY: The handler only sets a flag, which is safe at any moment.
        unsafe {
            // If SIGHUP was ignored before, as it is under `nohup`, keep ignoring it.
            if signal(number, handler as usize) == SIG_IGN && number == SIGHUP {
                signal(number, SIG_IGN);
            }
        }
    }
}

/// Ends the program with this signal, as if we had not caught it. A shell loop that runs this
/// program then stops too.
pub fn die_of(number: c_int) -> ! {
    // SAFETY: These calls take no pointers.
    unsafe {
        signal(number, SIG_DFL);
        raise(number);
    }
    std::process::exit(128 + number)
}

/// Sets the stack limit for the children that we start from now on. If the system does not allow
/// this many bytes, its maximum is used.
pub fn allow_stack(bytes: u64) {
    set_limit(RLIMIT_STACK, bytes);
}

/// The most bytes of stack that the system allows.
#[allow(clippy::useless_conversion)] // `c_ulong` has 32 bits on some systems.
pub fn largest_stack() -> u64 {
    hard_limit(RLIMIT_STACK).into()
}

/// Makes the system stop this process, or any later child, soon after it has used this much time.
pub fn limit_cpu_time(time: Duration) {
    set_limit(RLIMIT_CPU, time.as_secs() + 2);
}

fn hard_limit(resource: c_int) -> c_ulong {
    let mut limit = Limit { soft: 0, hard: c_ulong::MAX };
    // SAFETY: The pointer refers to a valid `Limit`, which has the C layout.
    unsafe { getrlimit(resource, &mut limit) };
    limit.hard
}

fn set_limit(resource: c_int, wanted: u64) {
    let hard = hard_limit(resource);
    let limit = Limit { soft: c_ulong::try_from(wanted).unwrap_or(hard).min(hard), hard };
    // SAFETY: The pointer refers to a valid `Limit`, which has the C layout.
    unsafe { setrlimit(resource, &limit) };
}

/// Does nothing, because on Unix the parent process sets the stack size. See `allow_stack`.
pub fn reserve_stack(_executable: &Path, _bytes: u64) -> io::Result<()> {
    Ok(())
}

/// Waits for the child to end, and measures it. `start` is the time at which it was started.
pub fn measure(child: Child, start: Instant) -> io::Result<Measure> {
    let (mut status, mut usage) = (0, Usage::default());
    // SAFETY: Both pointers refer to valid values that have the C layout.
    if unsafe { wait4(child.id() as c_int, &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error());
    }
    let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
    let peak_bytes = usage.max_resident as u64 * unit;
    Ok(Measure::new(ExitStatus::from_raw(status), usage.cpu_time(), start.elapsed(), peak_bytes))
}

/// The supervisor reports a status as a number, and `status_from_number` converts it back.
pub fn status_to_number(status: ExitStatus) -> u32 {
    status.into_raw() as u32
}

pub fn status_from_number(number: u32) -> ExitStatus {
    ExitStatus::from_raw(number as c_int)
}

/// Whether a signal ended the program. A shell reports that its command was ended by signal N with
/// the exit status 128 + N, so those statuses count too.
pub fn was_killed(status: ExitStatus) -> bool {
    const LAST_SIGNAL: c_int = 64;
    status.code().map_or(true, |code| (128 + 1..=128 + LAST_SIGNAL).contains(&code))
}

/// The total CPU time of all the child processes that have ended.
pub fn children_cpu_time() -> Duration {
    let mut usage = Usage::default();
    // SAFETY: The pointer refers to a valid `Usage`, which has the C layout.
    unsafe { getrusage(RUSAGE_CHILDREN, &mut usage) };
    usage.cpu_time()
}
