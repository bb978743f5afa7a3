//! Public names from earlier releases. Our solutions no longer need them, but users' programs may,
//! so they remain as thin wrappers around the current code.

use crate::input::Input;
use crate::kmp;

pub mod deferred {
    pub use crate::input::Deferred;
}

impl Input {
    /// Returns whether another word is available without waiting for a pipe or a terminal.
    #[doc(hidden)]
    #[deprecated(note = "use `!input.at_end()?`, because this can wrongly return false for a pipe")]
    pub fn has_leftover(&mut self) -> bool {
        self.word_has_arrived()
    }

    /// If the buffer already holds a short pattern followed by a short text, this consumes both
    /// words and counts the matches. Otherwise it consumes nothing and returns `None`.
    #[doc(hidden)]
    pub fn count_short_case(&mut self) -> Option<u64> {
        let arrived = self.arrived();
        let (pattern, rest) = plain_word(&arrived[..arrived.len().min(SHORT_CASE)])?;
        let count = kmp::count(plain_word(rest)?.0, pattern);
        for _ in 0..2 {
            self.stream("a word that has arrived", |_| {}).ok()?;
        }
        Some(count as u64)
    }
}

/// The maximum number of input bytes in a case that `count_short_case` accepts.
const SHORT_CASE: usize = 1100;

/// Splits `bytes` into the first word and the bytes after it. Returns `None` unless the word is
/// printable ASCII and is followed by whitespace.
fn plain_word(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let bytes = &bytes[bytes.iter().position(|byte| !byte.is_ascii_whitespace())?..];
    let len = bytes.iter().position(|byte| !byte.is_ascii_graphic())?;
    bytes[len].is_ascii_whitespace().then(|| bytes.split_at(len))
}
