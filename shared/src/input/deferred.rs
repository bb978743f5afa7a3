//! Supports problems in which the text comes before the pattern, so that the text cannot be
//! searched while it is first read.
//!
//! If stdin is a file, the text is skipped and read again later, which is faster than storing it.
//! This works only on Unix, and not for UTF-16. In all other cases, the text is stored in memory.

use super::reader::{Input, LONGEST};
use super::source::BLOCK;
use crate::error::{Error, Result};

/// A word that was skipped in the input, so that `stream` can deliver it later.
pub struct Deferred(Place);

enum Place {
    Held(Vec<u8>),
    InFile { expected: &'static str, offset: u64 },
}

impl Deferred {
    /// Skips the next word and remembers its place in the file. If the input cannot be read a
    /// second time, as with a pipe, the word is stored instead.
    pub fn read(input: &mut Input, expected: &'static str) -> Result<Self> {
        let error = |found| Error { expected, found };
        input.skip_to_word().map_err(error)?;
        match input.source.offset() {
            Some(offset) => {
                input.scan(LONGEST, &mut |_| {}).map_err(error)?;
                Ok(Deferred(Place::InFile { expected, offset }))
            }
            None => Ok(Deferred(Place::Held(input.word(expected)?))),
        }
    }

    /// Calls `take` with each piece of the word that `Deferred::read` skipped, in order.
    /// Afterwards, `input` continues from the same place as before this call.
    pub fn stream(&self, input: &mut Input, take: impl FnMut(&[u8])) -> Result<()> {
        match self.0 {
            Place::Held(ref word) => word.chunks(BLOCK).for_each(take),
            Place::InFile { expected, offset } => {
                let error = |found| Error { expected, found };
                let (resume, last) = (input.source.jump(offset).map_err(error)?, input.last);
                input.stream(expected, take)?;
                input.source.jump(resume).map_err(error)?;
                input.last = last;
            }
        }
        Ok(())
    }
}
