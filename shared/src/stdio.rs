// Reads stdin and writes stdout. Bad input or a failed write causes a panic.

use std::io::{self, BufRead, BufWriter, Stdout, Write};

const OUTPUT_BUFFER_BYTES: usize = 64 * 1024;
/// Some Windows programs write this byte at the end of a text file.
const CTRL_Z: u8 = 0x1a;
/// The byte order mark, which some editors write at the start of a UTF-8 file.
const BOM: &[u8] = b"\xef\xbb\xbf";

pub fn open() -> (Reader, Writer) {
    let stdout = BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout());
    (Reader::default(), Writer { stdout })
}

/// Reads stdin one line at a time, so a solution also works at a terminal.
#[derive(Default)]
pub struct Reader {
    /// Holds whole lines of stdin. `buffer[start..]` is the unread input.
    buffer: Vec<u8>,
    start: usize,
    /// The unread input starts with at least this many *blank* bytes, which are whitespace and
    /// byte order marks. `at_end` counts them here, so that it never checks them twice.
    known_blank: usize,
    /// Whether the last thing that was read is a word. Only reading a whole line needs this.
    after_word: bool,
    stdin_has_started: bool,
    stdin_has_ended: bool,
}

impl Reader {
    /// Skips whitespace and returns the next word.
    #[track_caller] // A panic then shows the line of the solution that called this method.
    pub fn word(&mut self) -> Vec<u8> {
        if self.at_end() {
            panic!("expected a word, found the end of the input");
        }
        // `at_end` has counted all the blank bytes before the word.
        self.advance(self.known_blank);
        self.after_word = true;
        let len = word_len(self.unread());
        self.take(len)
    }

    /// Parses the next word, as in `let n: usize = input.read();`.
    #[track_caller]
    pub fn read<T: std::str::FromStr>(&mut self) -> T {
        let word = self.word();
        if let Ok(text) = std::str::from_utf8(&word) {
            if let Ok(value) = text.parse() {
                return value;
            }
        }
        let shown = String::from_utf8_lossy(&word);
        panic!("cannot parse `{:.80}` as {}", shown, std::any::type_name::<T>());
    }

    /// Parses the next `n` words, as in `let numbers: Vec<i64> = input.vec(n);`.
    #[track_caller]
    pub fn vec<T: std::str::FromStr>(&mut self, n: usize) -> Vec<T> {
        // This is a loop because `#[track_caller]` does not work through a closure.
        let mut values = Vec::new();
        for _ in 0..n {
            values.push(self.read());
        }
        values
    }

    /// Returns the next line without its line ending. After a word, it returns the rest of that
    /// word's line, or the following line if that rest is blank.
    #[track_caller]
    pub fn line(&mut self) -> Vec<u8> {
        if self.after_word {
            self.after_word = false;
            let rest = self.rest_of_line();
            if blank_len(&rest) < rest.len() {
                return rest;
            }
        }
        if self.unread().is_empty() {
            self.fill_buffer();
        }
        if self.unread().starts_with(BOM) {
            self.advance(BOM.len());
        }
        self.rest_of_line()
    }

    /// Reads past the next LF, CRLF or CR, and returns the bytes before that line ending.
    #[track_caller]
    fn rest_of_line(&mut self) -> Vec<u8> {
        let len = self.unread().iter().take_while(|&&byte| byte != b'\r' && byte != b'\n').count();
        let mut line = self.take(len);
        match self.unread() {
            [b'\r', b'\n', ..] => self.advance(2),
            [b'\r' | b'\n', ..] => self.advance(1),
            // The input ends here, without a line ending.
            _ => {
                while line.last() == Some(&CTRL_Z) {
                    line.pop();
                }
                assert!(!line.is_empty(), "expected a line, found the end of the input");
            }
        }
        line
    }

    /// Returns whether only whitespace remains. It consumes no input.
    pub fn at_end(&mut self) -> bool {
        loop {
            let unchecked = &self.unread()[self.known_blank..];
            self.known_blank += blank_len(unchecked);
            if self.known_blank < self.unread().len() {
                return false;
            }
            if self.stdin_has_ended {
                return true;
            }
            self.fill_buffer();
        }
    }

    /// Reads a file instead of stdin. A checker uses this to read its three files.
    pub fn from_file(path: &str) -> Reader {
        match std::fs::read(path) {
            // The buffer holds the whole file, so the reader must never add to it from stdin.
            Ok(buffer) => Reader { buffer, stdin_has_ended: true, ..Reader::default() },
            Err(error) => panic!("cannot read {}: {}", path, error),
        }
    }

    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// Marks the next `len` bytes as read.
    fn advance(&mut self, len: usize) {
        self.start += len;
        self.known_blank = self.known_blank.saturating_sub(len);
    }

    /// Reads the next `len` bytes and returns them.
    fn take(&mut self, len: usize) -> Vec<u8> {
        let bytes = self.unread()[..len].to_vec();
        assert!(!bytes.contains(&0), "the input has a NUL byte; use UTF-8, not UTF-16");
        self.advance(len);
        bytes
    }

    /// Discards the used part of the buffer, and appends the next line of stdin.
    fn fill_buffer(&mut self) {
        // At a terminal, reading again after the end would wait for more input.
        if self.stdin_has_ended {
            return;
        }
        self.buffer.drain(..self.start);
        self.start = 0;
        let mut stdin = io::stdin().lock();
        let added = stdin.read_until(b'\n', &mut self.buffer).expect("cannot read the input");
        // If the new bytes do not end with an LF, `read_until` has reached the end of stdin.
        self.stdin_has_ended = added == 0 || !self.buffer.ends_with(b"\n");
        if !self.stdin_has_started {
            assert!(!starts_like_utf16(&self.buffer), "the input is UTF-16; save it as UTF-8");
            self.stdin_has_started = true;
        }
    }
}

/// The length of the whitespace character that `bytes` starts with, or 0 if there is none.
fn space_len(bytes: &[u8]) -> usize {
    match bytes {
        [b' ' | CTRL_Z, ..] => 1,
        // Tab, LF, vertical tab, form feed or CR.
        [b'\t'..=b'\r', ..] => 1,
        // A no-break space.
        [0xc2, 0xa0, ..] => 2,
        // A full-width space, as in Chinese text.
        [0xe3, 0x80, 0x80, ..] => 3,
        _ => 0,
    }
}

/// Counts the bytes of whitespace and byte order marks at the start of `bytes`.
fn blank_len(bytes: &[u8]) -> usize {
    let mut len = 0;
    loop {
        let rest = &bytes[len..];
        if space_len(rest) > 0 {
            len += space_len(rest);
        } else if rest.starts_with(BOM) {
            len += BOM.len();
        } else {
            return len;
        }
    }
}

/// Counts the bytes before the first whitespace.
fn word_len(bytes: &[u8]) -> usize {
    // Most words have only visible ASCII characters, which this simpler check skips faster.
    let mut len = bytes.iter().take_while(|byte| byte.is_ascii_graphic()).count();
    while len < bytes.len() && space_len(&bytes[len..]) == 0 {
        len += 1;
    }
    len
}

/// A UTF-16 file starts with one of these two byte order marks.
fn starts_like_utf16(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff")
}

/// Buffers the output, and writes it when the buffer is full or the `Writer` is dropped.
pub struct Writer {
    stdout: BufWriter<Stdout>,
}

impl Writer {
    /// Prints the value and a newline.
    pub fn line(&mut self, value: impl std::fmt::Display) {
        writeln!(self, "{}", value);
    }

    /// Prints the values on one line, separated by spaces.
    pub fn row(&mut self, values: impl IntoIterator<Item = impl std::fmt::Display>) {
        let mut separator = "";
        for value in values {
            write!(self, "{}{}", separator, value);
            separator = " ";
        }
        writeln!(self);
    }

    /// Prints a string or bytes unchanged.
    pub fn text(&mut self, text: impl AsRef<[u8]>) {
        self.stdout.write_all(text.as_ref()).expect("cannot write the output");
    }

    /// Prints a string or bytes unchanged, and then a newline.
    pub fn text_line(&mut self, text: impl AsRef<[u8]>) {
        self.text(text);
        self.text("\n");
    }

    /// `write!` and `writeln!` call this method, so they need no `?`.
    pub fn write_fmt(&mut self, text: std::fmt::Arguments) {
        self.stdout.write_fmt(text).expect("cannot write the output");
    }

    /// Writes the buffer now.
    pub fn flush(&mut self) {
        self.stdout.flush().expect("cannot write the output");
    }
}

/// A dropped `BufWriter` writes its buffer, but ignores a failure. We call `flush` first, so that
/// the program does not report success after it has lost output.
impl Drop for Writer {
    fn drop(&mut self) {
        // A panic also drops the `Writer`. If `flush` failed then, its second panic would abort
        // the program, so we leave the writing to `BufWriter`.
        if !std::thread::panicking() {
            self.flush();
        }
    }
}
