//! Converts a test file that Windows has saved as UTF-16, or with a byte order mark. No judge sends
//! such a file, so the solutions do not convert anything themselves.

use crate::failure::{Context, Result};
use crate::files::{self, Scratch};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Converts UTF-16 to UTF-8, and removes any byte order mark.
pub fn decode(bytes: Vec<u8>) -> Vec<u8> {
    let from_utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16_lossy(&units).into_bytes()
    };
    match &bytes[..] {
        [0xef, 0xbb, 0xbf, rest @ ..] => rest.to_vec(),
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => bytes,
    }
}

/// Returns `path`, or the path of a converted copy in `scratch` if the file needs one.
pub fn decoded_file(path: &Path, scratch: &Scratch) -> Result<PathBuf> {
    let mut start = Vec::new();
    File::open(path).and_then(|file| file.take(3).read_to_end(&mut start)).about(path.display())?;
    if decode(start.clone()) == start {
        return Ok(path.into());
    }
    let copy = scratch.0.join("decoded input");
    files::write(&copy, decode(files::read(path)?)).map(|()| copy)
}
