//! Helpers that process eight bytes at a time in one `u64`. Each byte of the `u64` is called a
//! *lane*, and the first byte in memory is the lowest lane.

#[inline(always)]
pub fn load(bytes: &[u8]) -> u64 {
    let mut lanes = [0; 8];
    lanes.copy_from_slice(&bytes[..8]);
    u64::from_le_bytes(lanes)
}

/// Returns a value that has `byte` in every lane.
#[inline(always)]
pub fn splat(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// Collects the lowest bit of each lane into one byte, so that bit `i` comes from lane `i`. The
/// multiplication moves all eight bits into the top byte of the product.
#[inline(always)]
pub fn gather(lanes: u64) -> u64 {
    (lanes & splat(1)).wrapping_mul(0x0102_0408_1020_4080) >> 56
}

/// Returns the length of the longest common prefix of `a` and `b`.
#[inline(always)]
pub fn common_len(a: &[u8], b: &[u8]) -> usize {
    /// The compiler compares this many bytes inline, without a function call.
    const SMALL: usize = 32;
    /// After this many equal bytes, many more are likely to follow, so a call to `memcmp` is worth
    /// its cost.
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

/// Like `common_len`, but counts only chunks that are completely equal. `==` on slices calls the
/// system's `memcmp`, which is faster than our own loop but does not tell us where the slices
/// differ.
#[inline(never)]
fn equal_chunks_len(a: &[u8], b: &[u8]) -> usize {
    const CHUNK: usize = 1024;
    a.chunks(CHUNK).zip(b.chunks(CHUNK)).take_while(|(x, y)| x == y).map(|(x, _)| x.len()).sum()
}
