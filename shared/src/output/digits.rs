//! A number's decimal digits, eight at a time in a `u64`: the first is its lowest byte.

/// The room that `write` may use: 20 digits, and a last store of 8 bytes may pass them.
pub const ROOM: usize = 32;

const TEN_TO_8: u64 = 100_000_000;
/// Turns eight digits into their ASCII.
const ZEROS: u64 = u64::from_le_bytes(*b"00000000");

/// Writes `number` at the start of `room`, and returns its length.
#[inline(always)]
pub fn write(room: &mut [u8], number: u64) -> usize {
    if number < TEN_TO_8 {
        return write_short(room, number);
    }
    let head = number / TEN_TO_8;
    let len = if head < TEN_TO_8 { write_short(room, head) } else { write_long(room, head) };
    store(&mut room[len..], eight_digits(number % TEN_TO_8) + ZEROS);
    len + 8
}

#[inline(never)]
fn write_long(room: &mut [u8], number: u64) -> usize {
    write(room, number)
}

#[inline(always)]
fn write_short(room: &mut [u8], number: u64) -> usize {
    if let Some(&triple) = TRIPLES.get(number as usize) {
        let leading_zeros = (number < 100) as usize + (number < 10) as usize;
        store(room, triple as u64 >> (8 * leading_zeros));
        return 3 - leading_zeros;
    }
    let digits = eight_digits(number);
    let leading_zeros = digits.trailing_zeros() as usize / 8;
    store(room, (digits + ZEROS) >> (8 * leading_zeros));
    8 - leading_zeros
}

/// Splits a number below 10^8 into two of 4 digits, four of 2, then eight of 1.
#[inline(always)]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    // Below 10^4, `n * 10486 >> 20` is n / 100: one product divides both parts.
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    // Below 100, `n * 103 >> 10` is n / 10.
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}

#[inline(always)]
pub fn store(room: &mut [u8], bytes: u64) {
    room[..8].copy_from_slice(&bytes.to_le_bytes());
}

/// The ASCII of `000` to `999`, first digit in the lowest byte.
pub static TRIPLES: [u32; 1000] = {
    let mut triples = [0; 1000];
    let mut n = 0;
    while n < 1000 {
        let (hundreds, tens, ones) = ((n / 100) as u8, (n / 10 % 10) as u8, (n % 10) as u8);
        triples[n] = u32::from_le_bytes([b'0' + hundreds, b'0' + tens, b'0' + ones, 0]);
        n += 1;
    }
    triples
};
