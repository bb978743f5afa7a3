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
    const SMALL: usize = 16;
    const LARGE: usize = 1024;
    let end = a.len().min(b.len());
    let (a, b, mut len) = (&a[..end], &b[..end], 0);
    while let (Some(x), Some(y)) = (a.get(len..len + SMALL), b.get(len..len + SMALL)) {
        let [low, high] = [load(x) ^ load(y), load(&x[8..]) ^ load(&y[8..])];
        let different = low as u128 | (high as u128) << 64;
        if different != 0 {
            return len + different.trailing_zeros() as usize / 8;
        }
        len += SMALL;
        // A run this long may go much further, and large slices are compared faster.
        if len == LARGE / 4 {
            let chunks = a[len..].chunks_exact(LARGE).zip(b[len..].chunks_exact(LARGE));
            len += LARGE * chunks.take_while(|(x, y)| x == y).count();
        }
    }
    len + a[len..].iter().zip(&b[len..]).take_while(|(x, y)| x == y).count()
}
