//! Tests `new --listen` over a real socket. Each test connects only to the listener that it has
//! started, on a port that the system chose.
#![cfg(unix)]

use crate::common::{files_under, run, tool, Checkout, Ran, OWN};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpListener, TcpStream};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ChildStderr, ChildStdout, Command, Stdio};
use std::time::Duration;

const JSON: &str = "Content-Type: application/json\r\n";
const REFUSED: &str = "HTTP/1.1 400 Bad Request";
const ONE_SAMPLE: &str = r#""tests":[{"input":"aaa aa\n","output":"2\n"}]"#;

/// A running `judge new own --listen`.
struct Listener {
    child: Child,
    stdout: BufReader<ChildStdout>,
    stderr: BufReader<ChildStderr>,
    address: SocketAddr,
}

impl Listener {
    fn start(checkout: &Checkout, options: &[&str]) -> Self {
        let mut command = checkout.command(tool());
        command.args(["new", "own", "--listen", "--port", "0"]).args(options);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut stdout = BufReader::new(child.stdout.take().unwrap());
        let stderr = BufReader::new(child.stderr.take().unwrap());
        let first_line = next_line(&mut stdout);
        let address = first_line.split(' ').find(|word| word.starts_with("127.0.0.1:")).unwrap();
        Listener { child, stdout, stderr, address: address.trim_end_matches('.').parse().unwrap() }
    }

    fn connect(&self) -> TcpStream {
        TcpStream::connect(self.address).unwrap()
    }

    /// Returns the reply. Like a browser, it keeps the connection open while it waits.
    fn send(&self, request: impl AsRef<[u8]>) -> String {
        let (mut stream, mut reply) = (self.connect(), String::new());
        // The listener may refuse the request and close the connection before we have finished.
        let _ = stream.write_all(request.as_ref());
        let _ = stream.read_to_string(&mut reply);
        reply
    }

    #[track_caller]
    fn expect_refusal(&mut self, reason: &str) {
        let line = next_line(&mut self.stderr);
        assert!(line.contains("ignored a request") && line.contains(reason), "{reason}: {line}");
    }

    fn finish(mut self) -> Ran {
        let (mut stdout, mut stderr) = (String::new(), String::new());
        self.stdout.read_to_string(&mut stdout).unwrap();
        self.stderr.read_to_string(&mut stderr).unwrap();
        Ran { status: self.child.wait().unwrap().code().unwrap(), stdout, stderr }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn next_line(reader: &mut impl BufRead) -> String {
    let mut line = String::new();
    reader.read_line(&mut line).unwrap();
    line
}

fn post(headers: &str, body: &str) -> String {
    format!("POST / HTTP/1.1\r\n{headers}Content-Length: {}\r\n\r\n{body}", body.len())
}

/// A valid message. A key in `fields` replaces the same key in the first part.
fn message(fields: &str) -> String {
    let usual = r#""name":"B. Pairs","url":"https://judge.example/b?x=1","memoryLimit":64"#;
    format!(r#"{{{usual},"timeLimit":2500,{fields}}}"#)
}

fn create(checkout: &Checkout, options: &[&str], fields: &str) -> Ran {
    let listener = Listener::start(checkout, options);
    assert!(listener.send(post(JSON, &message(fields))).starts_with("HTTP/1.1 200 "));
    listener.finish()
}

fn has_created_anything(checkout: &Checkout) -> bool {
    checkout.0.join("problems/own").exists() || checkout.0.join("testdata/own").exists()
}

#[test]
fn a_page_becomes_a_problem_with_either_template() {
    let tests =
        r#""tests":[{"input":"aaa\r\naa","output":"2 \n\n"},{"input":"\u4e2d 中","output":"1"}]"#;
    for (template, call) in [("--plain", "stdio::open()"), ("--fast", "shared::run(")] {
        let checkout = Checkout::new("listen");
        let printed = ["click", "Title: B. Pairs\nLimits: 2500 ms, 64 MB\nSamples: 2\n"];
        assert_eq!(create(&checkout, &[template], tests).expect(0, &printed).stderr, "");
        let main = checkout.read(OWN);
        let comment = "//! Page title: B. Pairs\n//! Page link: https://judge.example/b?x=1\n\
            //! Limits: 2500 ms, 64 MB\n";
        assert!(main.starts_with(comment) && main.contains(call), "{main}");
        assert_eq!(main.matches("//!").count(), 3);
        let read = |file| checkout.read(&format!("testdata/own/sample-{file}"));
        assert_eq!(
            ["1.in", "1.out", "2.in", "2.out"].map(read),
            ["aaa\r\naa", "2 \n\n", "中 中", "1"]
        );
        let ran = checkout.judge(&["test", "own"]);
        assert_eq!(ran.expect(0, &["own (2.5s, 64 MiB)", "2 passed, 0 failed"]).stderr, "");
    }
}

#[test]
fn null_counts_as_a_missing_key() {
    let keys =
        ["name", "url", "timeLimit", "memoryLimit", "interactive", "input", "output", "batch"];
    let outer = keys.map(|key| format!(r#""{key}":null"#)).join(",");
    let inner = r#""input":{"type":null},"output":{"type":null},"batch":{"size":null,"id":null}"#;
    for (fields, limits, warnings) in [(&*outer, "none", 2), (inner, "2500 ms, 64 MB", 0)] {
        let checkout = Checkout::small("listen");
        let ran = create(&checkout, &[], &format!("{ONE_SAMPLE},{fields}"));
        let ran = ran.expect(0, &[&format!("Limits: {limits}\n")]);
        assert_eq!(ran.stderr.lines().count(), warnings);
        assert_eq!(checkout.read("testdata/own/sample-1.in"), "aaa aa\n");
    }
}

#[test]
fn a_no_break_space_in_a_sample_becomes_a_space() {
    let checkout = Checkout::small("listen");
    let tests = "\"tests\":[{\"input\":\"abababa\\u00a0aba\",\"output\":\"1\u{a0}3\u{3000}à\"}]";
    create(&checkout, &[], tests).expect(0, &[]);
    assert_eq!(checkout.read("testdata/own/sample-1.in"), "abababa aba");
    assert_eq!(checkout.read("testdata/own/sample-1.out"), "1 3\u{3000}à");
}

#[test]
fn samples_get_the_next_free_numbers() {
    let checkout = Checkout::small("listen");
    for file in ["sample-1.in", "sample-2.out", "sample-3.ans"] {
        checkout.write(&format!("testdata/own/{file}"), "mine");
    }
    create(&checkout, &[], ONE_SAMPLE).expect(0, &["sample-4.in and sample-4.out"]);
    let mut files = files_under(&checkout.0.join("testdata/own"));
    files.sort();
    let contents = Vec::from_iter(files.iter().map(|file| std::fs::read_to_string(file).unwrap()));
    assert_eq!(contents, ["mine", "mine", "mine", "aaa aa\n", "2\n"]);
}

#[test]
fn a_name_is_taken_under_every_naming_scheme() {
    let checkout = Checkout::small("listen");
    let taken = "sample-1 sample-1.a Sample_2.IN sample3.output in/sample-4 sample-5.out/notes.md";
    for file in taken.split(' ').chain(["sample-6.in~"]) {
        checkout.write(&format!("testdata/own/{file}"), "mine");
    }
    create(&checkout, &[], ONE_SAMPLE).expect(0, &["sample-6.in and sample-6.out"]);
}

#[test]
#[cfg(target_os = "linux")]
fn ctrl_c_during_the_writing_leaves_a_complete_problem() {
    let checkout = Checkout::small("listen");
    let mut listener = Listener::start(&checkout, &[]);
    let tests = vec![r#"{"input":"","output":""}"#; 5000].join(",");
    listener.send(post(JSON, &message(&format!(r#""tests":[{tests}]"#))));
    while !checkout.0.join(OWN).exists() {
        assert_eq!(listener.child.try_wait().unwrap(), None);
        std::thread::yield_now();
    }
    checkout.shell(&format!("kill -2 {}", listener.child.id())).expect(0, &[]);
    assert_eq!(listener.child.wait().unwrap().signal(), Some(2));
    assert_eq!(files_under(&checkout.0.join("testdata/own")).len(), 10_000);
}

#[test]
fn an_unusual_problem_is_created_with_advice() {
    for (fields, advice, limits) in [
        (r#""tests":[]"#, "Add one as testdata/own/sample-1.in", "2500 ms, 64 MB"),
        (r#""tests":[],"interactive":true"#, "is interactive", "2500 ms, 64 MB"),
        (r#""tests":[],"input":{"type":"file"}"#, "only stdin and stdout", "2500 ms, 64 MB"),
        (r#""tests":[],"output":{"type":"file"}"#, "only stdin and stdout", "2500 ms, 64 MB"),
        (r#""tests":[],"timeLimit":1e99,"memoryLimit":62.5"#, "no usable time", "62.5 MB"),
        (r#""tests":[],"memoryLimit":-5"#, "no usable memory", "2500 ms"),
    ] {
        let checkout = Checkout::small("listen");
        create(&checkout, &[], fields).expect(0, &[advice]);
        assert!(checkout.read(OWN).contains(&format!("//! Limits: {limits}\n")), "{fields}");
        assert!(files_under(&checkout.0.join("testdata/own")).is_empty());
    }
}

#[test]
fn a_contest_is_reported_once_for_each_click() {
    let checkout = Checkout::small("listen");
    let listener = Listener::start(&checkout, &[]);
    let send =
        |batch| listener.send(post(JSON, &message(&format!("{ONE_SAMPLE},\"batch\":{batch}"))));
    for batch in [r#"{"id":"a","size":2}"#, r#"{"id":"b","size":2}"#] {
        send(batch);
        send(batch);
    }
    assert!(!has_created_anything(&checkout));
    send(r#"{"id":"c","size":1}"#);
    let ran = listener.finish().expect(0, &["Samples: 1"]);
    assert_eq!(ran.stdout.matches("a single problem's page").count(), 2);
}

#[test]
fn a_bad_request_creates_nothing_and_the_waiting_continues() {
    let checkout = Checkout::small("listen");
    let mut listener = Listener::start(&checkout, &[]);
    let valid = message(ONE_SAMPLE);
    let with = |fields: &str| post(JSON, &message(&format!("{ONE_SAMPLE},{fields}")));
    for (request, reason) in [
        (post(JSON, &valid).replace("POST", "OPTIONS"), "not a POST"),
        ("\r\n".into(), "not a POST"),
        (post("", &valid), "content type"),
        (post("Content-Type: text/plain; application/json\r\n", &valid), "content type"),
        (post(&format!("{JSON}oRiGiN: HTTPS://page.example\r\n"), &valid), "web page"),
        (post(&format!("{JSON}X: {}\r\n", "x".repeat(64 << 10)), &valid), "64 KiB"),
        (format!("POST / HTTP/1.1\r\n{JSON}\r\n"), "Content-Length"),
        (post(&format!("{JSON}Content-Length: {}\r\n", (16 << 20) + 1), ""), "16 MiB"),
        (post(JSON, &"[".repeat(100_000)), "128 levels"),
        (with(&format!(r#""x":[{}0]"#, "0,".repeat(100_000))), "more than 100000 values"),
        (post(JSON, &format!("{valid} more")), "JSON is not valid"),
        (post(JSON, "[]"), "`tests` is missing"),
        (post(JSON, &message(r#""other":1"#)), "`tests` is missing"),
        (with(r#""tests":{}"#), "`tests` in the message has the wrong type"),
        (with(r#""tests":[{"input":"a"}]"#), "`output` is missing"),
        (with(r#""tests":[{"input":1,"output":""}]"#), "`input` in"),
        (with(r#""tests":null"#), "`tests` is missing"),
        (with(r#""name":1"#), "`name` in"),
        (with(r#""url":[]"#), "`url` in"),
        (with(r#""timeLimit":"1000""#), "`timeLimit` in"),
        (with(r#""memoryLimit":true"#), "`memoryLimit` in"),
        (with(r#""interactive":0"#), "`interactive` in"),
        (with(r#""input":"stdin""#), "`input` in"),
        (with(r#""batch":{"size":"1"}"#), "`size` in"),
    ] {
        assert_eq!(listener.send(request).lines().next(), Some(REFUSED), "{reason}");
        listener.expect_refusal(reason);
    }
    let in_gbk = [post(JSON, "ab").trim_end_matches("ab").as_bytes(), b"\xd6\xd0"].concat();
    assert_eq!(listener.send(in_gbk).lines().next(), Some(REFUSED));
    listener.expect_refusal("not UTF-8");
    for len in [0, 20, 100] {
        let mut cut = listener.connect();
        cut.write_all(&post(JSON, &valid).as_bytes()[..len]).unwrap();
        cut.shutdown(Shutdown::Write).unwrap();
        assert_eq!(next_line(&mut BufReader::new(cut)).trim_end(), REFUSED);
        listener.expect_refusal("before it was complete");
    }
    assert!(!has_created_anything(&checkout));

    let headers = "content-type: Application/JSON; charset=utf-8\r\nORIGIN: moz-extension://a\r\n";
    let mut in_pieces = listener.connect();
    in_pieces.set_nodelay(true).unwrap();
    for piece in post(headers, &valid).as_bytes().chunks(7) {
        in_pieces.write_all(piece).unwrap();
        std::thread::sleep(Duration::from_millis(1));
    }
    assert_eq!(listener.finish().expect(0, &["Samples: 1"]).stderr, "");
}

#[test]
fn a_silent_or_slow_connection_does_not_block_the_next() {
    let checkout = Checkout::small("listen");
    let mut listener = Listener::start(&checkout, &[]);
    let (_silent, mut slow) = (listener.connect(), listener.connect());
    // The extension does not wait for its turn, but closes the connection after sending.
    listener.connect().write_all(post(JSON, &message(ONE_SAMPLE)).as_bytes()).unwrap();
    let was_closed = (0..600).any(|_| {
        std::thread::sleep(Duration::from_millis(100));
        slow.write_all(b"x").is_err()
    });
    assert!(was_closed);
    listener.expect_refusal("within 2 seconds");
    listener.expect_refusal("within 2 seconds");
    listener.finish().expect(0, &["Samples: 1"]);
}

#[test]
fn the_title_and_the_link_are_only_text() {
    let checkout = Checkout::small("listen");
    let code = r#"\ncompile_error!(\"\");\r*/ \u001b[2J\u009b\u0000\u202e\u2066\u2028"#;
    let text =
        format!("Limits: 1 ms. Memory limit: 1 MB? 时间限制：1毫秒。{{name}} ฝัน {code} Time limit");
    let ran = create(&checkout, &[], &format!(r#"{ONE_SAMPLE},"name":"{text}","url":"{text}""#));
    let printed = ran.expect(0, &["Title: Limits: 1 ms.", "{name} ฝัน "]).stdout;
    assert!(!printed.contains(|it: char| it != '\n' && it.is_control() || it == '\u{202e}'));
    assert_eq!(
        checkout.read(OWN).matches("Memory limit: 1 MB? 时间限制：1毫秒。{name}").count(),
        2
    );
    let ran = checkout.judge(&["test", "own"]);
    assert_eq!(ran.expect(0, &["own (2.5s, 64 MiB)", "1 passed"]).stderr, "");
}

#[test]
fn the_name_and_the_port_are_checked_before_waiting() {
    let checkout = Checkout::small("listen");
    let new = |line: &str| {
        let ran = checkout.judge(&Vec::from_iter(["new"].into_iter().chain(line.split(' '))));
        assert_eq!(ran.stdout, "");
        ran
    };
    new("oj-3461 --listen --port 0").expect(1, &["already exists"]);
    new("../up --listen --port 0").expect(2, &["not a valid name"]);
    new("own --port 0").expect(2, &["only with --listen"]);
    new("own --listen --port 65536").expect(2, &["--port needs a number"]);
    let busy = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = busy.local_addr().unwrap().port();
    new(&format!("own --listen --port {port}")).expect(1, &["no port is free", "--port"]);
    assert!(!has_created_anything(&checkout));
}

#[test]
fn a_name_that_is_taken_during_the_wait_is_refused() {
    let checkout = Checkout::small("listen");
    let listener = Listener::start(&checkout, &[]);
    checkout.write(OWN, "mine");
    listener.send(post(JSON, &message(ONE_SAMPLE)));
    listener.finish().expect(1, &["already exists"]);
    assert_eq!(files_under(&checkout.0.join("problems/own")).len(), 1);
    assert_eq!(checkout.read(OWN), "mine");
}

#[test]
fn ctrl_c_leaves_nothing_behind() {
    let checkout = Checkout::small("listen");
    let mut listener = Listener::start(&checkout, &[]);
    let kill = format!("kill -2 {}", listener.child.id());
    run(Command::new("sh").args(["-c", &kill])).expect(0, &[]);
    assert_eq!(listener.child.wait().unwrap().signal(), Some(2));
    assert!(!has_created_anything(&checkout));
}

#[test]
fn a_port_gets_the_pages_limits_too() {
    let checkout = Checkout::small("listen");
    create(&checkout, &["--lang", "cpp"], &format!(r#"{ONE_SAMPLE},"name":"Limits: 9 s""#))
        .expect(0, &[]);
    assert!(checkout.read("problems/own/main.cpp").contains("\n// Limits: 2500 ms, 64 MB\n"));
    if crate::common::has_cpp() {
        let ran = checkout.judge(&["test", "own"]);
        assert_eq!(ran.expect(0, &["own (2.5s, 64 MiB), main.cpp\n  AC "]).stderr, "");
    }
}
