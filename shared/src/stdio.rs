// Reads stdin and writes stdout. Bad input or a failed write causes a panic.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, ErrorKind, Read, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};

/// The number of bytes that we read or write at a time.
pub(crate) const BLOCK: usize = 64 * 1024;
/// The most bytes that a word or a line may have.
pub(crate) const LONGEST: usize = 100_000_000;
const TOO_LONG: &str = "text longer than the limit of 10^8 bytes";
/// Some Windows programs write this byte at the end of a text file.
const CTRL_Z: u8 = 0x1a;
/// The byte order mark, which some editors write at the start of a UTF-8 file.
const BOM: &[u8] = b"\xef\xbb\xbf";

#[track_caller] // A panic then shows the line of the solution that called this function.
pub fn open() -> (Reader, Writer) {
    claim_streams();
    let stdout = BufWriter::with_capacity(BLOCK, io::stdout());
    (Reader::new(io::stdin()), Writer { stdout })
}

/// A second reader would miss the input that the first one has read ahead.
#[track_caller]
pub(crate) fn claim_streams() {
    static IS_OPEN: AtomicBool = AtomicBool::new(false);
    assert!(!IS_OPEN.swap(true, Ordering::Relaxed), "open the input and output only once");
}

/// Reads the input in blocks. It waits for more only when it must, so it also works at a terminal.
pub struct Reader {
    source: Box<dyn Read + Send + Sync>,
    /// `buffer[start..end]` is the input that has arrived, but has not been used.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The unread bytes before this index are known to be blank.
    blank_end: usize,
    /// The line ending that was read last, or `None` after a word.
    line_ending: Option<u8>,
}

impl Reader {
    pub(crate) fn new(source: impl Read + Send + Sync + 'static) -> Reader {
        let (source, line_ending) = (Box::new(source), Some(b'\n'));
        Reader { source, buffer: Vec::new(), start: 0, end: 0, blank_end: 0, line_ending }
    }

    /// Reads a file instead of stdin. A checker uses this to read its three files.
    pub fn from_file(path: &str) -> Reader {
        match std::fs::File::open(path) {
            Ok(file) => Reader::new(file),
            Err(error) => panic!("cannot read {}: {}", path, error),
        }
    }

    /// Skips whitespace and returns the next word.
    #[track_caller]
    pub fn word(&mut self) -> Vec<u8> {
        or_panic(self.try_word(), "a word").to_vec()
    }

    /// Parses the next word, as in `let n: usize = input.read();`.
    #[track_caller]
    pub fn read<T: std::str::FromStr>(&mut self) -> T {
        let word = or_panic(self.try_word(), "a word");
        if let Ok(Ok(value)) = std::str::from_utf8(word).map(str::parse) {
            return value;
        }
        let shown = String::from_utf8_lossy(word);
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

    /// Calls `take` with each piece of the next word, in order. The word is never stored, so it may
    /// have any length.
    #[track_caller]
    pub fn stream(&mut self, take: impl FnMut(&[u8])) {
        or_panic(self.try_stream(usize::MAX, take), "a word")
    }

    /// Returns the next line without its line ending. After a word, it returns the rest of that
    /// word's line, or the following line if that rest is blank.
    #[track_caller]
    pub fn line(&mut self) -> Vec<u8> {
        or_panic(self.try_line(), "a line").to_vec()
    }

    /// Returns whether only whitespace remains. It consumes no input.
    #[track_caller]
    pub fn at_end(&mut self) -> bool {
        or_panic(self.try_at_end(), "a word or the end of the input")
    }

    /// Like each `try_` method, this returns an error instead of panicking, for the fast API.
    #[inline(always)]
    pub(crate) fn try_word(&mut self) -> io::Result<&[u8]> {
        self.line_ending = None;
        let mut len = 0;
        loop {
            self.start += blank_len(self.unread());
            len += word_len(&self.unread()[len..]);
            // If the word reaches the end of the buffer, it may continue in the next block.
            if self.start + len < self.end || !self.fill()? {
                return self.consume(len);
            }
        }
    }

    /// Fails if the word has more than `longest` bytes, unless that number is `usize::MAX`.
    #[inline(always)]
    pub(crate) fn try_stream(
        &mut self,
        longest: usize,
        mut take: impl FnMut(&[u8]),
    ) -> io::Result<()> {
        self.skip_to_word()?;
        let mut len: usize = 0;
        loop {
            let piece = self.consume(word_len(self.unread()))?;
            len = len.saturating_add(piece.len());
            if len > longest {
                return Err(found(TOO_LONG));
            }
            if !piece.is_empty() {
                take(piece);
            }
            if self.start < self.end || !self.fill()? {
                return Ok(());
            }
        }
    }

    pub(crate) fn try_line(&mut self) -> io::Result<&[u8]> {
        let mut len = self.measure_line()?;
        if self.line_ending.is_none() && blank_len(&self.unread()[..len]) == len {
            self.consume_line(len)?;
            len = self.measure_line()?;
        }
        self.consume_line(len)
    }

    pub(crate) fn try_at_end(&mut self) -> io::Result<bool> {
        // Starting from `blank_end` keeps many calls from checking the same bytes again.
        let len = self.measure(self.blank_end.saturating_sub(self.start), blank_len)?;
        self.blank_end = self.start + len;
        Ok(self.blank_end == self.end)
    }

    /// Returns the length of the next line. It first skips a leftover LF and a byte order mark.
    fn measure_line(&mut self) -> io::Result<usize> {
        // We did not wait for the LF of a CRLF, because a line may end with CR alone.
        if self.line_ending == Some(b'\r') {
            self.skip_prefix(b"\n")?;
        }
        if self.line_ending.is_some() {
            self.skip_prefix(BOM)?;
        }
        self.measure(0, line_len)
    }

    /// Consumes a line of `len` bytes and its ending, and returns the line.
    fn consume_line(&mut self, len: usize) -> io::Result<&[u8]> {
        let line = self.start..self.start + len;
        self.consume(len)?;
        self.line_ending = self.unread().first().copied();
        if self.line_ending.is_some() {
            self.start += 1;
            return Ok(&self.buffer[line]);
        }
        // The input ends here, without a line ending.
        let line = &self.buffer[line];
        match line.iter().rposition(|&byte| byte != CTRL_Z) {
            Some(last) => Ok(&line[..=last]),
            None => Err(found("the end of the input")),
        }
    }

    fn skip_prefix(&mut self, prefix: &[u8]) -> io::Result<()> {
        if (self.start < self.end || self.fill()?) && self.unread().starts_with(prefix) {
            self.start += prefix.len();
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn skip_to_word(&mut self) -> io::Result<()> {
        self.line_ending = None;
        loop {
            self.start += blank_len(self.unread());
            if self.start < self.end {
                return Ok(());
            }
            if !self.fill()? {
                return Err(found("the end of the input"));
            }
        }
    }

    /// Reads blocks until `length_in` finds the end of the next line or run of whitespace.
    /// Returns the length of that line or run. The first `len` bytes are not checked again.
    fn measure(&mut self, mut len: usize, length_in: impl Fn(&[u8]) -> usize) -> io::Result<usize> {
        loop {
            len += length_in(&self.unread()[len..]);
            if self.start + len < self.end || !self.fill()? {
                return Ok(len);
            }
        }
    }

    /// Marks the next `len` bytes as read, and returns them.
    #[inline]
    fn consume(&mut self, len: usize) -> io::Result<&[u8]> {
        let (bytes, rest) = self.buffer[self.start..self.end].split_at(len);
        self.start += len;
        match rest {
            [] if bytes.is_empty() => Err(found("the end of the input")),
            [0, ..] => Err(found("a NUL byte; save the input as UTF-8, and not as UTF-16")),
            _ => Ok(bytes),
        }
    }

    #[inline]
    pub(crate) fn unread(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    /// Consumes a word that the caller has already found at this range of the unread input.
    #[inline]
    #[allow(dead_code)] // Only the fast API calls this method.
    pub(crate) fn take_word(&mut self, word: std::ops::Range<usize>) -> &[u8] {
        let unread = &self.buffer[self.start..];
        self.start += word.end;
        self.line_ending = None;
        &unread[word]
    }

    /// Drops the used bytes, and reads the next block. Returns false at the end of the input.
    fn fill(&mut self) -> io::Result<bool> {
        let kept = self.unread().len();
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end, self.blank_end) = (0, kept, 0);
        while self.end == kept || ends_inside_a_blank(self.unread()) {
            if self.end == self.buffer.len() {
                self.grow()?;
            }
            match self.source.read(&mut self.buffer[self.end..]) {
                Ok(0) => {
                    // At a terminal, reading again after the end would wait for more input.
                    self.source = Box::new(io::empty());
                    break;
                }
                Ok(len) => self.end += len,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(found(&format!("a read error: {}", error))),
            }
        }
        Ok(self.end > kept)
    }

    /// One byte more than `LONGEST` is enough to see the end of the longest word.
    fn grow(&mut self) -> io::Result<()> {
        let more = BLOCK.min(LONGEST + 1 - self.buffer.len());
        if more == 0 {
            return Err(found(TOO_LONG));
        }
        self.buffer.try_reserve(more).map_err(|_| found("too much text: out of memory"))?;
        self.buffer.resize(self.buffer.len() + more, 0);
        Ok(())
    }
}

/// An error that says what the input has in place of the value that we expected.
pub(crate) fn found(description: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, description)
}

#[track_caller]
fn or_panic<T>(result: io::Result<T>, expected: &str) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("expected {}, found {}", expected, error),
    }
}

/// The length of the whitespace character that `bytes` starts with, or 0 if there is none.
#[inline]
pub(crate) fn space_len(bytes: &[u8]) -> usize {
    match bytes {
        // The range has tab, LF, vertical tab, form feed and CR.
        [b' ' | b'\t'..=b'\r' | CTRL_Z, ..] => 1,
        [0xc2, 0xa0, ..] => 2,       // A no-break space.
        [0xe3, 0x80, 0x80, ..] => 3, // A full-width space, as in Chinese text.
        _ => 0,
    }
}

/// Whether the next block may complete one of those spaces, or a byte order mark.
fn ends_inside_a_blank(bytes: &[u8]) -> bool {
    matches!(bytes, [.., 0xc2 | 0xe3 | 0xef] | [.., 0xe3, 0x80] | [.., 0xef, 0xbb])
}

/// Counts the *blank* bytes at the start of `bytes`, which are whitespace and byte order marks.
#[inline]
pub(crate) fn blank_len(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    while !rest.first().map_or(true, u8::is_ascii_graphic) {
        match space_len(rest) {
            0 if rest.starts_with(BOM) => rest = &rest[BOM.len()..],
            0 => break,
            len => rest = &rest[len..],
        }
    }
    bytes.len() - rest.len()
}

/// Counts the bytes before the first whitespace or NUL.
#[inline(always)]
fn word_len(bytes: &[u8]) -> usize {
    // Most words have only visible ASCII characters, which these two simpler checks skip faster.
    let mut len = chunks_above(bytes, b' ');
    len += bytes[len..].iter().take_while(|byte| byte.is_ascii_graphic()).count();
    while len < bytes.len() && space_len(&bytes[len..]) == 0 && bytes[len] != 0 {
        len += 1;
    }
    len
}

/// Counts the bytes before the first line ending or NUL.
fn line_len(bytes: &[u8]) -> usize {
    let len = chunks_above(bytes, b'\r');
    len + bytes[len..].iter().take_while(|byte| !matches!(byte, b'\n' | b'\r' | 0)).count()
}

/// Skips whole chunks of ASCII bytes that are all above `limit`, and returns their total length.
#[inline(always)]
pub(crate) fn chunks_above(bytes: &[u8], limit: u8) -> usize {
    const CHUNK: usize = 64;
    // As an `i8`, a byte that is not ASCII is negative.
    let is_other = |byte: &u8| *byte as i8 <= limit as i8;
    // Unlike `any`, `fold` never stops early, so the CPU can test a whole chunk at once.
    let has_other = |chunk: &[u8]| chunk.iter().fold(false, |any, byte| any | is_other(byte));
    CHUNK * bytes.chunks_exact(CHUNK).take_while(|chunk| !has_other(chunk)).count()
}

/// Buffers the output, and writes it when the buffer is full or the `Writer` is dropped.
pub struct Writer {
    stdout: BufWriter<Stdout>,
}

impl Writer {
    /// Prints the value and a newline.
    pub fn line(&mut self, value: impl Display) {
        write!(self, "{}", value);
        self.text("\n");
    }

    /// Prints the values on one line, separated by spaces.
    pub fn row(&mut self, values: impl IntoIterator<Item = impl Display>) {
        for (index, value) in values.into_iter().enumerate() {
            if index > 0 {
                self.text(" ");
            }
            write!(self, "{}", value);
        }
        self.text("\n");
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
    pub fn write_fmt(&mut self, text: fmt::Arguments) {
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
