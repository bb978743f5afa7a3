//! Reads UTF-16, as Windows saves it, as UTF-8.

use std::io;

/// `Read::read`. A `dyn Read` would make a judge compile all of that trait's other methods too.
pub type Reader = Box<dyn FnMut(&mut [u8]) -> io::Result<usize>>;

/// The most bytes that a letter takes, in either encoding.
const WIDEST: usize = 4;

pub struct Utf16 {
    pub source: Reader,
    /// Joins two bytes in the file's byte order.
    pub unit: fn([u8; 2]) -> u16,
    /// Read but not yet decoded.
    pub raw: Vec<u8>,
}

impl Utf16 {
    /// Moves whole letters from `raw` to `out`, and returns their length there.
    fn decode(&mut self, out: &mut [u8]) -> usize {
        let units = self.raw.chunks_exact(2).map(|pair| (self.unit)([pair[0], pair[1]]));
        let (mut used, mut len) = (0, 0);
        for letter in char::decode_utf16(units).map_while(Result::ok) {
            if len + WIDEST > out.len() {
                break;
            }
            used += 2 * letter.len_utf16();
            len += letter.encode_utf8(&mut out[len..]).len();
        }
        self.raw.drain(..used);
        len
    }

    /// `out` must have room for a letter.
    pub fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            let len = self.decode(out);
            if len > 0 {
                return Ok(len);
            }
            // If that many bytes hold no letter, more input cannot mend them.
            let count = if self.raw.len() < WIDEST { (self.source)(out)? } else { 0 };
            self.raw.extend_from_slice(&out[..count]);
            if count == 0 {
                return match self.raw[..] {
                    // Ctrl-Z, which ends a text file on Windows, may come as a single byte.
                    [] | [0x1a] => Ok(0),
                    _ => Err(io::Error::new(io::ErrorKind::InvalidData, "invalid UTF-16")),
                };
            }
        }
    }
}
