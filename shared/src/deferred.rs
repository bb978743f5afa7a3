//! A text that comes before its pattern. Reading a file twice is faster than holding it.

use super::error::{Error, Found, Result};
use super::input::{Input, LONGEST};

pub enum Deferred {
    Held(Vec<u8>),
    InFile { expected: &'static str, offset: u64 },
}

impl Deferred {
    /// Passes the next word, and holds it only if it cannot be read again.
    pub fn read(input: &mut Input, expected: &'static str) -> Result<Self> {
        input.skip_spaces().map_err(|cause| Error { expected, found: Found::ReadError(cause) })?;
        match input.source.offset() {
            Ok(offset) => {
                input.scan(expected, LONGEST, |_| {}).map(|_| Self::InFile { expected, offset })
            }
            Err(_) => input.word(expected).map(Self::Held),
        }
    }

    /// Hands over the word in pieces, and leaves `input` where it was.
    pub fn stream(&self, input: &mut Input, take: impl FnMut(&[u8])) -> Result<()> {
        match *self {
            Self::Held(ref word) => word.chunks(super::source::BLOCK).for_each(take),
            Self::InFile { expected, offset } => {
                let error = |cause| Error { expected, found: Found::ReadError(cause) };
                let resume = input.source.jump(offset).map_err(error)?;
                input.stream(expected, take)?;
                input.source.jump(resume).map_err(error)?;
            }
        }
        Ok(())
    }
}
