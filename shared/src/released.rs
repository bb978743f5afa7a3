//! Names from earlier releases that no solution needs today, as thin wrappers.

use crate::input::Input;
use crate::kmp;

pub mod deferred {
    pub use crate::input::Deferred;
}

impl Input {
    /// Whether another word has arrived. Never waits: only a file is read on.
    #[doc(hidden)]
    #[deprecated(note = "use `!input.at_end()?`: from a pipe, this is false before the input ends")]
    pub fn has_leftover(&mut self) -> bool {
        self.word_has_arrived()
    }

    /// If a short pattern and a short text come next and have arrived, takes them and
    /// counts the matches. Otherwise takes nothing.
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

/// The most bytes that a short case takes up.
const SHORT_CASE: usize = 1100;

/// The first word and what follows it, if the word is plain ASCII and a space ends it.
fn plain_word(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let bytes = &bytes[bytes.iter().position(|byte| !byte.is_ascii_whitespace())?..];
    let len = bytes.iter().position(|byte| !byte.is_ascii_graphic())?;
    bytes[len].is_ascii_whitespace().then(|| bytes.split_at(len))
}
