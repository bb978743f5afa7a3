//! Converts UTF-16 input, which some Windows tools write, to UTF-8. `source.rs` uses it when the
//! input starts with a UTF-16 byte order mark.

use std::io;

/// A function that works like `Read::read`. We avoid `dyn Read`, because the judge would then have
/// to compile all the other methods of that trait too.
pub type Reader = Box<dyn FnMut(&mut [u8]) -> io::Result<usize>>;

/// The maximum number of bytes in one character, in both UTF-8 and UTF-16.
const WIDEST: usize = 4;

pub struct Utf16 {
    pub source: Reader,
    /// Combines two bytes into a UTF-16 code unit, in the byte order of the file.
    pub unit: fn([u8; 2]) -> u16,
    /// The bytes that have been read but not yet decoded.
    pub raw: Vec<u8>,
}

impl Utf16 {
    /// Decodes complete characters from `raw` into `out`, and returns the number of bytes written.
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

    /// Works like `Read::read`. `out` must have room for at least one character.
    pub fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            let len = self.decode(out);
            if len > 0 {
                return Ok(len);
            }
            // Four bytes (`WIDEST`) are enough for any UTF-16 character. If that many undecoded
            // bytes gave no character, the input is invalid, and reading more cannot help.
            let count = if self.raw.len() < WIDEST { (self.source)(out)? } else { 0 };
            self.raw.extend_from_slice(&out[..count]);
            if count == 0 {
                return match self.raw[..] {
                    // A Windows program may end the file with Ctrl-Z as one byte, even in UTF-16.
                    [] | [0x1a] => Ok(0),
                    _ => Err(io::Error::new(io::ErrorKind::InvalidData, "invalid UTF-16")),
                };
            }
        }
    }
}
