//! Creates a temporary checkout in which a test can run `judge`. Its path contains a space.
#![allow(dead_code)] // `portability.rs` uses only some of these helpers.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

pub const MAIN: &str = "problems/oj-3461/src/main.rs";
pub const PORT: &str = "problems/oj-3461/main.cpp";
pub const OWN: &str = "problems/own/src/main.rs";
pub const CHECKER: &str = "problems/own/src/bin/checker.rs";

/// This limit is loose on purpose. It catches only a gross mistake, such as the fast library
/// appearing in a plain bundle.
pub const MOST_PLAIN_LINES: usize = 500;

pub const PROBLEMS: [&str; 7] = [
    "luogu-p3375",
    "poj-3461",
    "hihocoder-1015",
    "codevs-1204",
    "cses-1753",
    "cses-1732",
    "aoj-alds1-14-b",
];

/// Stands for rustc, and copies each bundle that it builds to the folder `alone`, with its program.
const KEEP_THE_PROGRAM: &str = r#"case $* in
    *dep-info,link) rustc "$@" && exec cp main.rs main "${0%/*}/alone";;
    *) exec rustc "$@";;
esac"#;

pub struct Checkout(pub PathBuf);

pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The path of `judge`. `cargo judge test --all` passes its own executable, which is optimised.
pub fn tool() -> String {
    std::env::var("JUDGE_UNDER_TEST").unwrap_or_else(|_| env!("CARGO_BIN_EXE_judge").into())
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn run(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Ran { status: output.status.code().unwrap_or(-1), stdout, stderr }
}

/// Whether the `probe` command succeeds. If it fails, a SKIP line is written directly to stderr, so
/// that the test harness does not hide it.
pub fn available(what: &str, probe: &mut Command) -> bool {
    let works = probe.output().map_or(false, |output| output.status.success());
    if !works {
        let line = format!("\nSKIP the checks that need {what}\n");
        std::io::stderr().write_all(line.as_bytes()).unwrap();
    }
    works
}

/// Runs a shell command on a terminal that util-linux's `script` provides, with `typed` as its
/// input. `$JUDGE` is the tool. Returns `None` if `script` is not installed.
pub fn on_terminal(checkout: &Checkout, line: &str, typed: &str) -> Option<Ran> {
    if !available("script", Command::new("script").arg("--version")) {
        return None;
    }
    checkout.write("typed", typed);
    let mut script = checkout.command("script");
    script.args(["--quiet", "--return", "--command", line, "/dev/null"]);
    script.env("JUDGE", tool()).env("SHELL", "/bin/sh");
    Some(run(script.stdin(fs::File::open(checkout.0.join("typed")).unwrap())))
}

pub fn has_cpp() -> bool {
    available("g++", Command::new("g++").arg("--version"))
}

pub fn has_edition_2024() -> bool {
    available("edition 2024", Command::new("rustc").args(["--edition=2024", "--print=sysroot"]))
}

/// The size of a bundle with CRLF line endings, as a browser submits it.
pub fn submitted_len(bundled: &str) -> usize {
    bundled.replace('\n', "\r\n").len()
}

/// Bundles `main`, checks that there is no warning under any edition, and checks what the bundle
/// prints.
#[track_caller]
pub fn bundle(checkout: &Checkout, main: &str, prints: &str) -> String {
    checkout.write(MAIN, main);
    checkout.write("alone/main.rs", "");
    checkout.compile_with(KEEP_THE_PROGRAM);
    let ran = checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]);
    assert_eq!(ran.stderr, "");
    // `bundle` has already compiled this text, alone in a folder. On Unix, we kept that program.
    if checkout.read("alone/main.rs") != ran.stdout {
        checkout.write("alone/main.rs", &ran.stdout);
        run(Command::new("rustc").arg("main.rs").current_dir(checkout.0.join("alone")))
            .expect(0, &[]);
    }
    assert_eq!(run(&mut Command::new(checkout.0.join("alone/main"))).stdout, prints);
    ran.stdout
}

impl Ran {
    /// Asserts the exit status, and that each part was printed on either stream.
    #[track_caller]
    pub fn expect(self, status: i32, parts: &[&str]) -> Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.status, status, "{all}");
        for part in parts {
            assert!(all.contains(part), "no {part:?} in:\n{all}");
        }
        self
    }
}

impl Checkout {
    /// Creates a checkout that contains one problem, oj-3461. It is a copy of poj-3461, under a name
    /// that selects no judge.
    pub fn new(name: &str) -> Self {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let number = MADE.fetch_add(1, Ordering::Relaxed);
        let root =
            std::env::temp_dir().join(format!("judge {name} {} {number}", std::process::id()));
        let checkout = Checkout(root);
        let parts =
            ["Cargo.toml", "run_tests.sh", ".cargo", "judge", "shared", "problems/poj-3461"];
        let sample = ["testdata/poj-3461/sample.in", "testdata/poj-3461/sample.out"];
        for file in
            parts.iter().chain(&sample).flat_map(|part| files_under(&repository().join(part)))
        {
            let path = file.strip_prefix(repository()).unwrap().to_str().unwrap();
            let renamed = path.replace("poj-3461", "oj-3461");
            let content = fs::read_to_string(&file).unwrap();
            let content =
                if renamed == path { content } else { content.replace("poj-3461", "oj-3461") };
            checkout.write(&renamed, content);
        }
        checkout.compile_with(
            r#"exec rustc -C debug-assertions=off "$@" -C opt-level=0 -C strip=debuginfo"#,
        );
        checkout
    }

    /// Like `new`, but the library contains only the snippets, so it builds quickly.
    pub fn small(name: &str) -> Self {
        let checkout = Checkout::new(name);
        checkout.write("shared/src/lib.rs", "pub mod kmp;\npub mod stdio;\n");
        checkout
    }

    /// Like `small`, with an extra problem named `own`. Its solution is `main`, and its only case
    /// expects `answer`.
    pub fn with_solution(main: &str, answer: &str) -> Self {
        let checkout = Checkout::small("solution");
        checkout.judge(&["new", "own"]).expect(0, &[]);
        checkout.write(OWN, main);
        checkout.write("testdata/own/sample.out", answer);
        checkout
    }

    /// Like `with_solution`, but `own` is the only problem.
    pub fn with_only_solution(main: &str, answer: &str) -> Self {
        let checkout = Checkout::with_solution(main, answer);
        fs::remove_dir_all(checkout.0.join("problems/oj-3461")).unwrap();
        checkout
    }

    /// Turns optimisation on, for programs that would otherwise exceed their time limit.
    pub fn optimised(self) -> Self {
        self.compile_with(r#"exec rustc "$@""#);
        self
    }

    /// On Unix, sets the script that is used as rustc. The default script runs rustc without
    /// optimisation and without debug information, which is quicker.
    fn compile_with(&self, _script: &str) {
        #[cfg(unix)]
        self.script("rustc", _script);
    }

    /// Skips compiling bundles, for a test that checks only the text of a bundle.
    pub fn unchecked(self) -> Self {
        self.compile_with(
            r#"case $* in *main.rs\ --emit*) : > main.d; : > main;; *) exec rustc "$@";; esac"#,
        );
        self
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// Writes a file whose modification time is older than any build, as `mv` and `unzip` can.
    pub fn write_old(&self, path: &str, content: impl AsRef<[u8]>) {
        self.write(path, content);
        run(self.command("touch").args(["-t", "200101010000", path])).expect(0, &[]);
    }

    pub fn add_to_library(&self, module: &str, source: &str) {
        self.write(
            "shared/src/lib.rs",
            self.read("shared/src/lib.rs") + &format!("pub mod {module};\n"),
        );
        self.write(&format!("shared/src/{module}.rs"), source);
    }

    /// Runs `judge` in one of the checkout's folders.
    pub fn judge_in(&self, folder: &str, args: &[&str]) -> Ran {
        run(self.command(tool()).current_dir(self.0.join(folder)).args(args))
    }

    /// Runs a shell command, in which `$JUDGE` is the tool.
    pub fn shell(&self, line: &str) -> Ran {
        run(self.command("sh").args(["-c", line]).env("JUDGE", tool()))
    }

    /// Runs `judge` with the arguments in `line`, which the shell splits.
    pub fn judge_line(&self, line: &str) -> Ran {
        self.shell(&format!("\"$JUDGE\" {line}"))
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.0.join(path)).unwrap()
    }

    #[cfg(unix)]
    pub fn script(&self, path: &str, body: &str) {
        use std::os::unix::fs::PermissionsExt;
        self.write(path, format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(self.0.join(path), fs::Permissions::from_mode(0o755)).unwrap();
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CARGO_MANIFEST_DIR");
        command.env("CARGO_TARGET_DIR", self.0.join("moved target"));
        command.env_remove("CARGO_BUILD_BUILD_DIR");
        command.envs(cfg!(unix).then(|| ("RUSTC", self.0.join("rustc"))));
        // Cargo's own folder holds the real rustc, which starts faster than rustup's proxy for it.
        let toolchain = Path::new(env!("CARGO")).with_file_name("");
        let path = std::env::var_os("PATH").unwrap_or_default();
        let folders = [toolchain].into_iter().chain(std::env::split_paths(&path));
        command.env("PATH", std::env::join_paths(folders).unwrap());
        // These two variables must not affect a verdict, or whether a bundle compiles.
        command.env("CARGO_PKG_NAME", "judge");
        command.env("RUST_BACKTRACE", "1");
        command
    }

    pub fn judge(&self, args: &[&str]) -> Ran {
        run(self.command(tool()).args(args))
    }
}

impl Drop for Checkout {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// Lists the files at any depth in a folder. If `path` is a file, it lists only that file.
pub fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flatten().flat_map(|entry| files_under(&entry.path())).collect(),
        Err(_) => vec![path.to_path_buf()],
    }
}
