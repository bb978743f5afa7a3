//! Reads UTF-16 as UTF-8.

use std::io::{self, Read};

pub struct Utf16 {
    pub source: Box<dyn Read>,
    pub unit: fn([u8; 2]) -> u16,
    /// Read but not yet decoded.
    pub raw: Vec<u8>,
}

impl Read for Utf16 {
    /// `out` must hold at least 4 bytes.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            let units = self.raw.chunks_exact(2).map(|pair| (self.unit)([pair[0], pair[1]]));
            let (mut used, mut len) = (0, 0);
            for letter in char::decode_utf16(units).map_while(Result::ok) {
                if len + 4 > out.len() {
                    break;
                }
                used += 2 * letter.len_utf16();
                len += letter.encode_utf8(&mut out[len..]).len();
            }
            self.raw.drain(..used);
            if len > 0 {
                return Ok(len);
            }
            // Four bytes always hold a letter, so more input cannot mend them.
            let count = if self.raw.len() < 4 { self.source.read(out)? } else { 0 };
            self.raw.extend_from_slice(&out[..count]);
            match (count, &self.raw[..]) {
                (0, [] | [0x1a]) => return Ok(0),
                (0, _) => return Err(io::Error::new(io::ErrorKind::InvalidData, "invalid UTF-16")),
                _ => {}
            }
        }
    }
}
