//! Supports problems in which the text comes before the pattern, so that the text cannot be
//! searched while it is first read.
//!
//! If stdin is a file, the text is skipped and read again later, which is faster than storing it.
//! This works only on Unix. In all other cases, the text is stored in memory.

use super::reader::Input;
use crate::error::{Error, Result};
use crate::stdio::{self, BLOCK, LONGEST};
use std::fs::File;
use std::io::{Seek, SeekFrom};

/// A word that was skipped in the input, so that `stream` can deliver it later.
pub struct Deferred(Place);

enum Place {
    Held(Vec<u8>),
    InFile { expected: &'static str, file: &'static File, offset: u64 },
}

impl Deferred {
    /// Skips the next word and remembers its place in the file. If the input cannot be read a
    /// second time, as with a pipe, the word is stored instead.
    pub fn read(input: &mut Input, expected: &'static str) -> Result<Self> {
        let file = match input.file {
            Some(file) => file,
            None => return Ok(Deferred(Place::Held(input.word(expected)?))),
        };
        let offset =
            seek(file, SeekFrom::Current(0), expected)? - input.reader.unread().len() as u64;
        input.scan(expected, LONGEST, &mut |_| {})?;
        Ok(Deferred(Place::InFile { expected, file, offset }))
    }

    /// Calls `take` with each piece of the word that `Deferred::read` skipped, in order.
    /// Afterwards, the input continues from the same place as before this call.
    pub fn stream(&self, _input: &mut Input, take: impl FnMut(&[u8])) -> Result<()> {
        match self.0 {
            Place::Held(ref word) => word.chunks(BLOCK).for_each(take),
            Place::InFile { expected, file, offset } => {
                let resume = seek(file, SeekFrom::Current(0), expected)?;
                seek(file, SeekFrom::Start(offset), expected)?;
                Input::new(file).stream(expected, take)?;
                seek(file, SeekFrom::Start(resume), expected)?;
            }
        }
        Ok(())
    }
}

/// Moves to a place in the file, and returns the offset of that place.
fn seek(mut file: &File, place: SeekFrom, expected: &'static str) -> Result<u64> {
    let found = |error| stdio::found(&format!("a read error: {error}"));
    file.seek(place).map_err(found).map_err(Error::about(expected))
}
