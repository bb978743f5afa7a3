//! A text that comes before its pattern. Reading it twice beats holding it.

use super::error::{Error, Found, Result};
use super::input::{Input, LONGEST};
use super::source::BLOCK;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

pub enum Deferred {
    Held(Vec<u8>),
    InFile { expected: &'static str, file: &'static File, start: u64, len: u64 },
}

impl Deferred {
    /// Passes the next word, and holds it only if it cannot be read again.
    pub fn read(input: &mut Input, expected: &'static str) -> Result<Self> {
        input.skip_spaces().map_err(|cause| Error { expected, found: Found::ReadError(cause) })?;
        Ok(match (input.source.file, input.source.offset()) {
            (Some(file), Some(start)) => {
                let len = input.scan(expected, LONGEST, |_| {})?;
                Deferred::InFile { expected, file, start, len }
            }
            _ => Deferred::Held(input.word(expected)?),
        })
    }

    /// Hands over the word in pieces.
    pub fn stream(&self, mut take: impl FnMut(&[u8])) -> Result<()> {
        match *self {
            Deferred::Held(ref word) => word.chunks(BLOCK).for_each(take),
            Deferred::InFile { expected, file, start, len } => reread(file, start, len, &mut take)
                .map_err(|cause| Error { expected, found: Found::ReadError(cause) })?,
        }
        Ok(())
    }
}

fn reread(mut file: &File, start: u64, len: u64, take: &mut dyn FnMut(&[u8])) -> io::Result<()> {
    let resume = file.stream_position()?;
    file.seek(SeekFrom::Start(start))?;
    let mut block = vec![0; BLOCK];
    for done in (0..len).step_by(BLOCK) {
        let piece = &mut block[..BLOCK.min((len - done) as usize)];
        file.read_exact(piece)?;
        take(piece);
    }
    file.seek(SeekFrom::Start(resume)).map(drop)
}
