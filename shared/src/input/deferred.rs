//! A text that comes before its pattern. Reading a file twice is faster than holding it.

use super::reader::{Input, LONGEST};
use super::source::BLOCK;
use crate::error::{Error, Result};

pub enum Deferred {
    Held(Vec<u8>),
    InFile { expected: &'static str, offset: u64 },
}

impl Deferred {
    /// Passes the next word, and holds it only if it cannot be read again.
    pub fn read(input: &mut Input, expected: &'static str) -> Result<Self> {
        let error = |found| Error { expected, found };
        input.skip_to_word().map_err(error)?;
        match input.source.offset() {
            Some(offset) => {
                input.scan(LONGEST, &mut |_| {}).map_err(error)?;
                Ok(Self::InFile { expected, offset })
            }
            None => Ok(Self::Held(input.word(expected)?)),
        }
    }

    /// Hands over the word in pieces, and leaves `input` where it was.
    pub fn stream(&self, input: &mut Input, take: impl FnMut(&[u8])) -> Result<()> {
        match *self {
            Self::Held(ref word) => word.chunks(BLOCK).for_each(take),
            Self::InFile { expected, offset } => {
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
