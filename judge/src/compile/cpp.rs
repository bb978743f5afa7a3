//! Compiles one C++ file with g++ in an empty folder, as a judge would.

use super::cache::{Build, Compilation, Shelf};
use super::cargo::Profile;
use super::poj_rules::Preprocessed;
use crate::failure::Result;
use crate::files;
use crate::process;
use crate::workspace::Workspace;
use std::fmt;
use std::path::Path;
use std::process::Command;

/// Makes a C++ program stop when g++'s sanitizer finds undefined behaviour. MinGW does not have the
/// library that prints the cause, so on Windows the program stops without a message.
const STOP_AT_AN_ERROR: &str =
    if cfg!(windows) { "-fsanitize-undefined-trap-on-error" } else { "-fno-sanitize-recover=all" };
const IN_32_BITS: &str = "-m32";
/// On Debian, a 32-bit build may not find the headers that `<cerrno>` needs without this flag.
const KERNEL_HEADERS: &str = "-idirafter /usr/include/x86_64-linux-gnu";

#[derive(Clone)]
pub struct CppCompiler {
    /// The compiler's answer to `--version`.
    identity: Vec<u8>,
    /// The command-line flags, separated by single spaces.
    flags: String,
    has_poj_rules: bool,
}

impl CppCompiler {
    /// Returns `None` if g++ is not installed.
    pub fn find() -> Option<Self> {
        let output = Command::new("g++").arg("--version").output().ok()?;
        let flags = "-O2 -DONLINE_JUDGE".into();
        let compiler = CppCompiler { identity: output.stdout, flags, has_poj_rules: false };
        output.status.success().then_some(compiler)
    }

    /// Enables the common warnings, and rejects language features that are newer than C++98.
    /// `long long` is allowed, because POJ's compilers support it. These flags do not reject a
    /// header or a function that only a newer library has.
    pub fn for_a_port(self, profile: Profile) -> Self {
        let port = self.with("-std=c++98 -pedantic-errors -Wno-long-long -Wall -Wextra");
        let checks = format!("-D_GLIBCXX_ASSERTIONS -fsanitize=undefined {STOP_AT_AN_ERROR}");
        match profile {
            Profile::Release => port,
            Profile::Checked => port.with(&checks),
        }
    }

    /// Adds the rules in `poj_rules.rs`. Also builds for 32 bits if that works on this machine,
    /// because `long` has 32 bits on POJ and HDU.
    pub fn like_poj(self, workspace: &Workspace) -> Result<Self> {
        let compiler = CppCompiler { has_poj_rules: true, ..self };
        let narrow = compiler.clone().with(IN_32_BITS).with(KERNEL_HEADERS);
        let shelf = &Shelf::named(workspace, ".32-bit-probe");
        let probe = narrow.build(shelf, "#include <new>\n#include <cerrno>\nint main() {}\n")?;
        let runs = |path| Command::new(path).output().map_or(false, |it| it.status.success());
        Ok(if probe.executable.as_ref().map_or(false, |it| runs(&it.path)) {
            narrow
        } else {
            compiler
        })
    }

    /// The flag that selects 32 bits, if it is in use.
    pub fn width_flag(&self) -> Option<&'static str> {
        self.flags.contains(IN_32_BITS).then_some(IN_32_BITS)
    }

    pub fn with(self, flags: &str) -> Self {
        CppCompiler { flags: format!("{} {flags}", self.flags), ..self }
    }

    pub fn build(&self, shelf: &Shelf, source: &str) -> Result<Build> {
        let key = (source, &self.identity, &self.flags, self.has_poj_rules);
        shelf.build(key, |folder| self.run(folder, source))
    }

    fn run(&self, folder: &Path, source: &str) -> Result<Compilation> {
        files::write(&folder.join("main.cpp"), source)?;
        let output = process::run_compiler(self.command().args(["-E", "-dI"]), folder)?;
        let preprocessed = Preprocessed::parse(&String::from_utf8_lossy(&output.stdout));
        if let Some(messages) = preprocessed.errors_on_poj().filter(|_| self.has_poj_rules) {
            return Ok(Compilation { succeeded: false, messages, is_reusable: false });
        }
        let compilation = Compilation::of(self.command().args(["-o", "main"]), folder)?;
        Ok(Compilation { is_reusable: !preprocessed.includes_a_users_file(), ..compilation })
    }

    fn command(&self) -> Command {
        let mut command = Command::new("g++");
        command.args(self.flags.split(' ')).arg("main.cpp");
        command
    }
}

impl fmt::Display for CppCompiler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "g++ {}", self.flags)
    }
}
