//! Eight bytes as the lanes of one `u64`, with the first in its lowest byte.

#[inline(always)]
pub fn load(bytes: &[u8]) -> u64 {
    let mut lanes = [0; 8];
    lanes.copy_from_slice(&bytes[..8]);
    u64::from_le_bytes(lanes)
}

/// `byte` in every lane.
#[inline(always)]
pub fn splat(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// The lowest bit of each lane. The product lines them up in its top byte.
#[inline(always)]
pub fn gather(lanes: u64) -> u64 {
    (lanes & splat(1)).wrapping_mul(0x0102_0408_1020_4080) >> 56
}

/// How many leading bytes `a` and `b` share.
#[inline(always)]
pub fn common_len(a: &[u8], b: &[u8]) -> usize {
    /// So few bytes are compared in place, without a call.
    const SMALL: usize = 32;
    /// What agrees this far may go much further, and repays a call.
    const LONG: usize = 1024;
    let end = a.len().min(b.len());
    let (a, b, mut len) = (&a[..end], &b[..end], 0);
    while len + SMALL <= end && a[len..][..SMALL] == b[len..][..SMALL] {
        len += SMALL;
        if len == LONG {
            len += equal_chunks_len(&a[len..], &b[len..]);
        }
    }
    while len + 8 <= end {
        let different = load(&a[len..]) ^ load(&b[len..]);
        if different != 0 {
            return len + different.trailing_zeros() as usize / 8;
        }
        len += 8;
    }
    len + a[len..].iter().zip(&b[len..]).take_while(|(x, y)| x == y).count()
}

/// The same in whole chunks. `==` on slices is the system's `memcmp`, which is faster than any
/// loop of ours, but does not say where they differ.
#[inline(never)]
fn equal_chunks_len(a: &[u8], b: &[u8]) -> usize {
    const CHUNK: usize = 1024;
    a.chunks(CHUNK).zip(b.chunks(CHUNK)).take_while(|(x, y)| x == y).map(|(x, _)| x.len()).sum()
}
