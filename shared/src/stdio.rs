// Reads stdin and writes stdout. Bad input or a failed write causes a panic.

use std::io::{self, BufWriter, Stdout, Write};

pub fn open() -> (Reader, Writer) {
    (Reader::default(), Writer(BufWriter::with_capacity(1 << 16, io::stdout())))
}

/// Reads stdin one line at a time, so a solution also works at a terminal.
#[derive(Default)]
pub struct Reader {
    /// `buffer[at..]` is the unread input, and `buffer[at..words_end]` holds all its words.
    buffer: String,
    at: usize,
    words_end: usize,
    after_word: bool,
}

impl Reader {
    /// Skips whitespace and returns the next word.
    #[track_caller]
    pub fn word(&mut self) -> Vec<u8> {
        assert!(!self.at_end(), "expected a word, found the end of the input");
        let rest = self.buffer[self.at..].trim_start();
        // Checking 32 bytes at once finds the end of a long word faster.
        let in_word = |block: &&[u8]| block.iter().fold(true, |all, b| all & b.is_ascii_graphic());
        let known = 32 * rest.as_bytes().chunks_exact(32).take_while(in_word).count();
        let len = rest[known..].find(char::is_whitespace).map_or(rest.len(), |more| known + more);
        (self.at, self.after_word) = (self.buffer.len() - rest.len() + len, true);
        rest[..len].into()
    }

    /// Parses the next word, as in `let n: usize = input.read();`.
    #[track_caller]
    pub fn read<T: std::str::FromStr>(&mut self) -> T {
        let word = String::from_utf8(self.word()).unwrap();
        match word.parse() {
            Ok(value) => value,
            Err(_) => panic!("cannot parse `{:.80}` as {}", word, std::any::type_name::<T>()),
        }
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
        let has_line = self.at < self.buffer.len() || self.fill();
        assert!(has_line, "expected a line, found the end of the input");
        let rest = &self.buffer[self.at..];
        let (line, end) = rest.split_at(rest.find(['\r', '\n']).unwrap_or(rest.len()));
        self.at += line.len() + if end.starts_with("\r\n") { 2 } else { end.len().min(1) };
        if std::mem::take(&mut self.after_word) && line.trim().is_empty() {
            return self.line();
        }
        line.into()
    }

    /// Returns whether only whitespace remains. It consumes no input.
    pub fn at_end(&mut self) -> bool {
        while self.at >= self.words_end && self.fill() {}
        self.at >= self.words_end
    }

    /// Appends one line of stdin to the unread input. Returns false if stdin has ended.
    fn fill(&mut self) -> bool {
        self.buffer.drain(..self.at);
        let len = io::stdin().read_line(&mut self.buffer).expect("cannot read the input as UTF-8");
        let line = &self.buffer[self.buffer.len() - len..];
        assert!(line.bytes().min() != Some(0), "the input has a NUL byte; use UTF-8, not UTF-16");
        self.words_end = if line.trim().is_empty() { 0 } else { self.buffer.trim_end().len() };
        // Skip a byte order mark, which takes 3 bytes.
        self.at = if self.buffer.starts_with('\u{feff}') { 3 } else { 0 };
        len > self.at
    }
}

/// Buffers the output, and writes it when the buffer is full or the `Writer` is dropped.
pub struct Writer(BufWriter<Stdout>);

impl Writer {
    /// Prints the value and a newline.
    pub fn line(&mut self, value: impl std::fmt::Display) {
        writeln!(self, "{}", value);
    }

    /// Prints the values on one line, separated by spaces.
    pub fn row(&mut self, values: impl IntoIterator<Item = impl std::fmt::Display>) {
        for (index, value) in values.into_iter().enumerate() {
            write!(self, "{}{}", if index == 0 { "" } else { " " }, value);
        }
        writeln!(self);
    }

    /// Prints a string or bytes unchanged.
    pub fn text(&mut self, text: impl AsRef<[u8]>) {
        self.0.write_all(text.as_ref()).expect("cannot write the output");
    }

    /// `write!` and `writeln!` call this method, so they need no `?`.
    pub fn write_fmt(&mut self, text: std::fmt::Arguments) {
        self.0.write_fmt(text).expect("cannot write the output");
    }

    /// Writes the buffer now.
    pub fn flush(&mut self) {
        self.0.flush().expect("cannot write the output");
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        // During a panic, `BufWriter` flushes by itself and cannot cause a second panic.
        if !std::thread::panicking() {
            self.flush();
        }
    }
}
